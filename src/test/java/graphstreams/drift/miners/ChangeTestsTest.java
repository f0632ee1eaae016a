package graphstreams.drift.miners;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.drift.ValueDetector;
import graphstreams.drift.values.BitAdwin;
import graphstreams.drift.values.SeqDriftDetector;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.inference.GTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When each kind of test raises an alarm, on bits made by hand. */
class ChangeTestsTest {
  private static final int HALF = 0x5555_5555;

  /** A million graphs are 31,250 blocks, with 16 tests of each pattern after each. */
  @ParameterizedTest
  @CsvSource({"0.05, 1", "0.05, 300", "20, 4"})
  void theThresholdIsTheChiSquareQuantileOfEachTestsShare(double falseAlarms, int patterns) {
    double chance = falseAlarms / (31_250.0 * 16 * patterns);
    double quantile = new ChiSquaredDistribution(1).inverseCumulativeProbability(1 - chance);
    LikelihoodTest test = new LikelihoodTest(falseAlarms, 0);
    for (int count = 3000; count < 3600; count += 3) {
      double g = g(3000, 10_000, count, 10_000);
      if (Math.abs(g - quantile) > 0.2) {
        assertThat(test.isNews(new Share(3000, 10_000), new Share(count, 10_000), patterns))
            .as("%d", count)
            .isEqualTo(g > quantile);
      }
    }
  }

  @Test
  void aGapOfExactlyTheLeastShiftCounts() {
    LikelihoodTest test = new LikelihoodTest(0.05, 0.25);
    assertThat(test.isNews(new Share(5000, 10_000), new Share(2500, 10_000), 1)).isTrue();
    assertThat(test.isNews(new Share(5000, 10_000), new Share(2501, 10_000), 1)).isFalse();
  }

  /** The quantile for one pattern at 0.05 false alarms is 28.37. */
  @Test
  void alarmsAtTheFirstBlockThatTheGTestRejects() {
    for (int ones : new int[] {0, 3, 5, 7, 25, 27, 32}) {
      int blocks = 1;
      while (g(1024, 2048, ones * blocks, 32 * blocks) < 28.4) {
        blocks++;
      }
      LikelihoodTest test = new LikelihoodTest(0.05, 0);
      History history = watching(test, 1);
      assertThat(blocksToAlarm(test, history, 64, b -> HALF)).isZero();
      assertThat(blocksToAlarm(test, history, 9, b -> withOnes(ones))).isEqualTo(blocks);
      assertThat(test.confirms(history, 32L * blocks)).isTrue();
      assertThat(test.confirms(history, 32L * blocks + 32))
          .isEqualTo(g(1008, 2016, ones * blocks + 16, 32 * blocks + 32) > 28.4);
    }
  }

  /** Blocks of 10 and 22 differ by 144, where chance gives 32 * 32 / 63: 8.86 times as much. */
  @Test
  void seriesOfLikeGraphsRaiseTheThresholdByTheirExcess() {
    LikelihoodTest used = new LikelihoodTest(0.05, 0);
    History history = watching(used, 1);
    assertThat(blocksToAlarm(used, history, 50, b -> withOnes(b % 2 == 0 ? 10 : 22))).isZero();
    LikelihoodTest test =
        StateReader.restore(new LikelihoodTest(0.05, 0), StateWriter.bytesOf(used));
    assertThat(g(3000, 10_000, 4050, 10_000) / 28.37).isBetween(8.4, 8.7);
    assertThat(test.isNews(new Share(3000, 10_000), new Share(4050, 10_000), 1)).isFalse();
    assertThat(g(3000, 10_000, 4090, 10_000) / 28.37).isBetween(9.0, 9.3);
    assertThat(test.isNews(new Share(3000, 10_000), new Share(4090, 10_000), 1)).isTrue();
  }

  @Test
  void eachPatternsAdwinGetsAnEqualShareOfTheFalseAlarms() {
    ChangeTest test = PatternTests.adwin(new MinerSettings("10%").falseAlarms(2));
    BitAdwin alone = new BitAdwin(2 / 31_250.0 / 5);
    assertAlarmsAs(test, alone::observe);
  }

  @Test
  void eachPatternsSeqDriftGetsAnEqualShareOfTheFalseAlarms() {
    var stock = new SeqDriftDetector.Settings(1, 1, 150, 8, SeqDriftDetector.Direction.BOTH);
    ChangeTest test = PatternTests.seqDrift(new MinerSettings("10%").falseAlarms(2), stock);
    double perTest = 2 / (1e6 / stock.blockSize()) / 5;
    var settings =
        new SeqDriftDetector.Settings(
            4 * Math.sqrt(perTest), 1, stock.blockSize(), stock.blocks(), stock.direction());
    SeqDriftDetector alone = new SeqDriftDetector(settings, 1);
    assertAlarmsAs(
        test,
        bits ->
            IntStream.range(0, 32)
                .mapToObj(i -> alone.observe((bits >> i) & 1))
                .toList()
                .contains(ValueDetector.Signal.DRIFT));
  }

  @Test
  void aStrangeDetectorGetsTheBitsInOrderAndAlarmsOnlyIfTheLikelihoodAgrees() {
    List<Double> values = new ArrayList<>();
    ChangeTest test = PatternTests.of(new MinerSettings("10%"), () -> new Jumpy(values));
    History history = watching(test, 1);
    assertThat(blocksToAlarm(test, history, 64, b -> HALF)).isZero();
    assertThat(values).hasSize(2048).startsWith(1.0, 0.0, 1.0).endsWith(1.0, 0.0);
    assertThat(blocksToAlarm(test, history, 1, b -> -1)).isOne();
  }

  @Test
  void theSingleDetectorGetsTheNumberOfClosedPatternsAndIsRenewedAfterADrift() {
    List<Double> values = new ArrayList<>();
    ChangeTest used = new PatternCountTest(() -> new Jumpy(values), 100);
    assertThat(used.onBatch(() -> 7)).isFalse();
    assertThat(used.onBatch(() -> 7)).isFalse();
    ChangeTest test =
        StateReader.restore(
            new PatternCountTest(() -> new Jumpy(values), 100), StateWriter.bytesOf(used));
    assertThat(test.onBatch(() -> 9)).isTrue();
    test.restart();
    assertThat(test.onBatch(() -> 3)).isFalse();
    assertThat(values).containsExactly(7.0, 7.0, 9.0, 3.0);
    assertThat(test.isNews(new Share(0, 1000), new Share(1000, 1000), 1)).isFalse();
    assertThat(test.onBlock(new int[] {-1}, new History())).isFalse();
    assertThat(test.confirms(new History(), 200)).isTrue();
  }

  @Test
  void aPatternKeepsItsDetectorWhenOthersComeAndGo() {
    ChangeTest test = PatternTests.adwin(new MinerSettings("10%"));
    History history = watching(test, 1);
    assertThat(blocksToAlarm(test, history, 50, b -> 0)).isZero();
    int[] previous = {-1, 0};
    history.repattern(previous, history.now);
    test.repattern(previous);
    assertThat(blocksToAlarm(test, history, 5, b -> -1)).isOne();
  }

  /** Alarms at every value that differs from the one before. */
  static final class Jumpy implements ValueDetector {
    private final List<Double> values;
    private double last = -1;

    Jumpy(List<Double> values) {
      this.values = values;
    }

    @Override
    public Signal observe(double value) {
      values.add(value);
      boolean jump = last >= 0 && value != last;
      last = value;
      return jump ? Signal.DRIFT : Signal.NONE;
    }

    @Override
    public void save(StateWriter out) {
      out.writeDouble(last);
    }

    @Override
    public void restore(StateReader in) {
      last = in.readDouble();
    }
  }

  /** The last of five patterns rises; after a restart, its new level is no news. */
  private static void assertAlarmsAs(ChangeTest test, IntPredicate alone) {
    IntUnaryOperator rising = b -> withOnes(b < 100 ? 8 : Math.min(30, 8 + (b - 100) / 3));
    int expected =
        1
            + IntStream.range(0, 2000)
                .filter(b -> alone.test(rising.applyAsInt(b)))
                .findFirst()
                .orElseThrow();
    History history = watching(test, 5);
    assertThat(blocksToAlarm(test, history, 2000, rising)).isEqualTo(expected);
    test.restart();
    assertThat(blocksToAlarm(test, history, 50, b -> -1)).isZero();
  }

  private static History watching(ChangeTest test, int patterns) {
    int[] fresh = IntStream.generate(() -> -1).limit(patterns).toArray();
    History history = new History();
    history.repattern(fresh, 0);
    test.repattern(fresh);
    return history;
  }

  /** Gives the last pattern these bits, and says which block raised the alarm, or 0. */
  private static int blocksToAlarm(
      ChangeTest test, History history, int blocks, IntUnaryOperator bits) {
    for (int b = 0; b < blocks; b++) {
      int[] block = new int[history.totals.length];
      block[block.length - 1] = bits.applyAsInt(b);
      history.add(block, history.now + 32);
      if (test.onBlock(block, history)) {
        return b + 1;
      }
    }
    return 0;
  }

  private static int withOnes(int count) {
    return (int) ((1L << count) - 1);
  }

  private static double g(int count, int graphs, int otherCount, int otherGraphs) {
    return new GTest()
        .gDataSetsComparison(
            new long[] {count, graphs - count}, new long[] {otherCount, otherGraphs - otherCount});
  }
}
