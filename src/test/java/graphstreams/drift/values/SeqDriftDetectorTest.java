package graphstreams.drift.values;

import static graphstreams.testing.Ranges.assertEdge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import graphstreams.InputException;
import graphstreams.drift.ValueDetector.Signal;
import graphstreams.drift.values.SeqDriftDetector.Direction;
import graphstreams.drift.values.SeqDriftDetector.Settings;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeqDriftDetectorTest {
  /** The signal at the end of each block of 200 values with this many ones. */
  private static List<Signal> blocks(SeqDriftDetector detector, int... ones) {
    List<Signal> signals = new ArrayList<>();
    for (int count : ones) {
      for (int i = 0; i < 199; i++) {
        detector.observe(i < count ? 1 : 0);
      }
      signals.add(detector.observe(count == 200 ? 1 : 0));
    }
    return signals;
  }

  private static List<Integer> drifts(Settings settings, long seed, DoubleUnaryOperator scale) {
    Random random = new Random(seed);
    SeqDriftDetector detector = new SeqDriftDetector(settings, seed);
    List<Integer> drifts = new ArrayList<>();
    for (int i = 1; i <= 15_000; i++) {
      double bit = random.nextDouble() < (i > 5050 && i <= 10_130 ? 0.65 : 0.2) ? 1 : 0;
      if (detector.observe(scale.applyAsDouble(bit)) == Signal.DRIFT) {
        drifts.add(i);
      }
    }
    return drifts;
  }

  /** Two blocks are compared whole, so the gap is exact and the inequality can be evaluated. */
  @Test
  void decidesAsBernsteinsInequalityDoes() {
    for (int ones = 40; ones <= 200; ones++) {
      double mean = (40 + ones) / 400.0;
      double variance = mean * (1 - mean) * 400 / 399;
      double half = (ones - 40) / 400.0;
      double chance = 4 * Math.exp(-200 * half * half / (2 * variance + 2 * half / 3));
      assertThat(blocks(new SeqDriftDetector(Settings.DEFAULT, 1), 40, ones).get(1))
          .isEqualTo(chance <= 0.01 ? Signal.DRIFT : chance <= 0.1 ? Signal.WARNING : Signal.NONE);
    }
  }

  @Test
  void aWarningGrowsTheRightSideUntilTheGapIsCertain() {
    SeqDriftDetector detector = new SeqDriftDetector(Settings.DEFAULT.withConfidence(1e-10), 1);
    assertThat(blocks(detector, 0, 0, 0, 0, 0, 0, 0)).containsOnly(Signal.NONE);
    // The drift bound is 0.27 for samples of 200, and 0.198 for samples of 400.
    assertThat(blocks(detector, 40, 40)).containsExactly(Signal.WARNING, Signal.DRIFT);
    assertThat(detector.rightOfCut()).isEqualTo(400);
    assertThat(detector.mean()).isEqualTo(0.2);
  }

  @Test
  void aMoveTheOtherWayIsInternal() {
    var rise = new SeqDriftDetector(new Settings(0.01, 0.1, 200, 6, Direction.RISE), 1);
    var fall = new SeqDriftDetector(new Settings(0.01, 0.1, 200, 6, Direction.FALL), 1);
    assertThat(blocks(rise, 0, 200, 0)).containsExactly(Signal.NONE, Signal.DRIFT, Signal.INTERNAL);
    assertThat(blocks(fall, 0, 200, 0)).containsExactly(Signal.NONE, Signal.INTERNAL, Signal.DRIFT);
  }

  @Test
  void findsARiseAndAFallAtAnyScaleAndAtATinyConfidence() {
    Settings settings = Settings.DEFAULT.withConfidence(1e-10);
    for (int seed = 1; seed <= 10; seed++) {
      for (DoubleUnaryOperator scale :
          List.<DoubleUnaryOperator>of(x -> x, x -> x / 1000, x -> 1e6 - 50 * x)) {
        assertThat(drifts(settings, seed, scale))
            .satisfiesExactly(
                first -> assertThat(first).isBetween(5051, 6050),
                second -> assertThat(second).isBetween(10_131, 11_130));
      }
    }
  }

  @Test
  void isSilentOnSteadyValuesAndStaysSmallOnBits() {
    Random random = new Random(1);
    SeqDriftDetector bits = new SeqDriftDetector(Settings.DEFAULT, 1);
    SeqDriftDetector skewed = new SeqDriftDetector(Settings.DEFAULT, 1);
    SeqDriftDetector constant = new SeqDriftDetector(Settings.DEFAULT, 1);
    boolean drift = false;
    for (int i = 0; i < 500_000; i++) {
      drift |= bits.observe(random.nextInt(2)) == Signal.DRIFT;
      drift |= skewed.observe(Math.exp(random.nextGaussian())) == Signal.DRIFT;
      drift |= constant.observe(0.1) != Signal.NONE;
    }
    assertThat(drift).isFalse();
    assertThat(StateWriter.bytesOf(bits)).hasSizeLessThan(150);
  }

  @Test
  void goesOnExactlyAfterARestoreAlsoWhenBitsGiveWayToOtherValues() {
    Settings settings = new Settings(0.05, 1, 20, 3, Direction.BOTH);
    SeqDriftDetector unbroken = new SeqDriftDetector(settings, 7);
    SeqDriftDetector resumed = new SeqDriftDetector(settings, 7);
    Random random = new Random(1);
    List<Signal> seen = new ArrayList<>();
    for (int i = 0; i < 4000; i++) {
      double value = random.nextDouble() < (i / 310 % 2 == 0 ? 0.1 : 0.85) ? 1 : 0;
      value += i > 2005 ? random.nextDouble() / 10 : 0;
      seen.add(unbroken.observe(value));
      assertThat(resumed.observe(value)).isEqualTo(seen.get(i));
      resumed =
          StateReader.restore(new SeqDriftDetector(settings, 7), StateWriter.bytesOf(resumed));
    }
    assertThat(resumed.mean()).isEqualTo(unbroken.mean());
    assertThat(seen).contains(Signal.WARNING, Signal.DRIFT);
  }

  @Test
  void refusesWhatIsNoNumberAndConfidencesOutOfOrder() {
    assertThatThrownBy(() -> new SeqDriftDetector(Settings.DEFAULT, 1).observe(Double.NaN))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> new Settings(0.2, 0.1, 200, 6, Direction.BOTH))
        .hasMessageContaining("-warningConfidence");
  }

  /** Adding 2 to every value changes no test, and leaves the short cut for bits unused. */
  @Test
  void bitsThatGiveWayToOtherValuesAreTestedLikeAnyValues() {
    Settings settings = new Settings(1e-6, 0.5, 100, 1, Direction.BOTH);
    Random random = new Random(1);
    Set<Signal> seen = new HashSet<>();
    for (int run = 0; run < 300; run++) {
      SeqDriftDetector bits = new SeqDriftDetector(settings, 1);
      SeqDriftDetector moved = new SeqDriftDetector(settings, 1);
      int[] ones = random.ints(6, 1, 70).toArray();
      for (int i = 0; i < 600; i++) {
        double value = i == 599 ? 0.5 : i % 100 < ones[i / 100] ? 1 : 0;
        Signal signal = bits.observe(value);
        if (signal != moved.observe(value + 2)) {
          fail("run %d, value %d", run, i);
        }
        seen.add(signal);
      }
    }
    assertThat(seen).contains(Signal.NONE, Signal.WARNING, Signal.DRIFT);
  }

  /** Any 200 of 1,200 values with a share p of ones hold about 200 p of them. */
  @ParameterizedTest
  @CsvSource({"20, 0", "180, 0", "20, 2"})
  void aSampleOfTheLongerSideIsFair(int ones, double offset) {
    int warnings = 0;
    int step = ones < 100 ? 1 : -1;
    for (int seed = 0; seed < 100; seed++) {
      SeqDriftDetector detector = new SeqDriftDetector(Settings.DEFAULT, seed);
      Signal signal = Signal.NONE;
      for (int i = 0; i < 1400; i++) {
        signal =
            detector.observe(offset + (i % 200 < (i < 1200 ? ones : ones + 28 * step) ? 1 : 0));
      }
      warnings += signal == Signal.NONE ? 0 : 1;
    }
    // The variance of all 1,400 is 0.106, which puts the warning bound at a gap of 27.6 ones. The
    // gap is 28 less the sample's error, so it passes when that is 0 or less: 56 times in 100.
    assertThat(warnings).isBetween(41, 71);
  }

  @Test
  void takesTheEndsOfEachRangeAndNothingBeyond() {
    assertEdge("-confidence", 1e-99, 0, Settings.DEFAULT::withConfidence);
    assertEdge("-confidence", 1, 1.01, Settings.DEFAULT::withConfidence);
    assertEdge("values on a side", 1, 0, x -> new Settings(1, 1, (int) x, 1, Direction.BOTH));
    assertEdge(
        "values on a side", 1e7, 1e7 + 1, x -> new Settings(1, 1, 1, (int) x, Direction.BOTH));
  }
}
