package graphstreams.mining.contrast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FisherTest {
  private static final Fisher FISHER = new Fisher(50_000);

  private static BigInteger choose(int n, int k) {
    BigInteger ways = k < 0 || k > n ? BigInteger.ZERO : BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      ways = ways.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
    }
    return ways;
  }

  private static BigInteger ways(int total, int focus, int held, int hits) {
    return choose(focus, hits).multiply(choose(total - focus, held - hits));
  }

  /** The definition, in whole numbers. */
  static double exactP(int total, int focus, int held, int hits) {
    BigInteger seen = ways(total, focus, held, hits);
    return IntStream.rangeClosed(0, held)
            .mapToObj(other -> ways(total, focus, held, other))
            .filter(ways -> ways.compareTo(seen) <= 0)
            .reduce(BigInteger.ZERO, BigInteger::add)
            .doubleValue()
        / choose(total, held).doubleValue();
  }

  @Test
  void equalsTheDefinitionOnEverySmallTable() {
    for (int total : new int[] {2, 7, 20}) {
      for (int focus = 1; focus < total; focus++) {
        for (int held = 0; held <= total; held++) {
          double least = 1;
          for (int hits = Math.max(0, held + focus - total);
              hits <= Math.min(held, focus);
              hits++) {
            double exact = exactP(total, focus, held, hits);
            assertThat(FISHER.logP(total, focus, held, hits))
                .isCloseTo(Math.log(exact), within(1e-9));
            least = Math.min(least, exact);
          }
          assertThat(FISHER.leastLogP(total, focus, held)).isCloseTo(Math.log(least), within(1e-9));
        }
      }
    }
  }

  /** The values of SciPy's fisher_exact. */
  @ParameterizedTest
  @CsvSource({
    "41127, 1443, 245, 79, 2.3780546567e-53",
    "41127, 1443, 20000, 600, 5.0217977497e-08",
    "10000, 5000, 3000, 1400, 1.4011792320e-05",
    "50000, 10, 40, 3, 5.6691479216e-08"
  })
  void equalsSciPyOnLargeTables(int total, int focus, int held, int hits, double p) {
    assertThat(FISHER.logP(total, focus, held, hits)).isCloseTo(Math.log(p), within(1e-7));
  }

  /** By the union bound, the chances of all tests to pass a level add up to that level at most. */
  @Test
  void taronesCorrectionKeepsEveryLevel() {
    int[] supports = new Random(1).ints(60, 1, 25).toArray();
    Tarone tarone = new Tarone(FISHER, 40, 12, supports);
    for (double level : new double[] {0.3, 0.05, 0.001}) {
      double chance = 0;
      for (int held : supports) {
        for (int hits = 0; hits <= Math.min(held, 12); hits++) {
          if (tarone.adjust(FISHER.logP(40, 12, held, hits)) <= Math.log(level)) {
            chance += ways(40, 12, held, hits).doubleValue() / choose(40, held).doubleValue();
          }
        }
      }
      assertThat(chance).isBetween(level / 10, level);
    }
  }
}
