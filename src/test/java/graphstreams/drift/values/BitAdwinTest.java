package graphstreams.drift.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.Random;
import moa.classifiers.core.driftdetection.ADWIN;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitAdwinTest {
  private static final double[] MEANS = {0, 0.002, 0.05, 0.1, 0.3, 0.35, 0.5, 0.55, 0.9, 0.99, 1};

  /** Many short regimes are for the cuts that only the small buckets show. */
  @ParameterizedTest
  @CsvSource({
    "1, 300, 12",
    "0.3, 300, 12",
    "0.002, 300, 12",
    "1e-6, 300, 12",
    "1e-12, 300, 12",
    "0.1, 10000, 8",
    "0.001, 10000, 8"
  })
  void hasTheWindowOfMoasAdwinAfterEveryWord(double confidence, int regimes, int doublings) {
    Random random = new Random(Double.hashCode(confidence));
    ADWIN theirs = new ADWIN(confidence);
    BitAdwin ours = new BitAdwin(confidence);
    int rises = 0;
    int falls = 0;
    for (int regime = 0; regime < regimes; regime++) {
      double mean = MEANS[random.nextInt(MEANS.length)];
      double trend = random.nextInt(4) == 0 ? random.nextGaussian() * 1e-4 : 0;
      for (int left = 1 + random.nextInt(8 << random.nextInt(doublings)); left > 0; left -= 32) {
        double before = theirs.getEstimation();
        int bits = 0;
        boolean cut = false;
        for (int i = 0; i < 32; i++, mean += trend) {
          int bit = random.nextDouble() < mean ? 1 : 0;
          bits |= bit << i;
          cut |= theirs.setInput(bit);
        }
        if (ours.observe(bits) != cut
            || ours.width() != theirs.getWidth()
            || ours.total() != (long) theirs.getTotal()) {
          fail("regime %d: width %d, not %d", regime, ours.width(), theirs.getWidth());
        }
        rises += cut && theirs.getEstimation() > before ? 1 : 0;
        falls += cut && theirs.getEstimation() < before ? 1 : 0;
        if (random.nextInt(100) == 0) {
          ours = StateReader.restore(new BitAdwin(confidence), StateWriter.bytesOf(ours));
        }
      }
    }
    assertThat(Math.min(rises, falls)).isGreaterThan(100);
  }
}
