package graphstreams.outlier;

import static graphstreams.testing.Ranges.assertEdge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlarmRuleTest {
  private static int flagged(AlarmRule rule, DoubleStream scores) {
    int flagged = 0;
    for (double score : scores.toArray()) {
      flagged += score > rule.threshold() ? 1 : 0;
      rule.add(score);
    }
    return flagged;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.01, 0.05, 0.5})
  void theShareAskedForIsFlagged(double share) {
    DoubleStream skewed = new Random(1).doubles(200_000).map(x -> 1 / x);
    assertThat(flagged(new ShareRule(share), skewed) / 200_000.0)
        .isCloseTo(share, withinPercentage(10));
  }

  @Test
  void equalScoresAreNeverFlagged() {
    for (double score : new Random(1).doubles(50, 0, 9).toArray()) {
      double[] equal = DoubleStream.generate(() -> score).limit(200).toArray();
      assertThat(flagged(new ShareRule(0.05), DoubleStream.of(equal))).isZero();
      assertThat(flagged(new DeviationRule(1), DoubleStream.of(equal))).isZero();
    }
  }

  @Test
  void thePapersRuleWorksOnFitsAndCanGoSilent() {
    AlarmRule rule = new DeviationRule(1);
    DoubleStream.of(0.2, 0.4, 0.6).forEach(fit -> rule.add(-Math.log(fit)));
    assertThat(Math.exp(-rule.threshold())).isCloseTo(0.2, within(1e-9));
    DoubleStream.generate(() -> 20).limit(10).forEach(rule::add);
    assertThat(rule.threshold()).isInfinite();
  }

  @Test
  void refusesNegativeCountsOfGraphs() {
    assertThatThrownBy(() -> new NoveltySettings(false, 0, 9, 9, 0.1, -1).newScorer())
        .hasMessageContaining("-warmUp");
    assertThatThrownBy(() -> new GOutlierSettings(10, 70, 3, 0.1, 9, -1, 1, 0, 0, 1))
        .hasMessageContaining("-rebuildEvery");
  }

  @Test
  void aShareNeedsItsInverseLessOneOfScoresAndThenFlagsAboveTheHighest() {
    AlarmRule used = new ShareRule(0.1);
    IntStream.rangeClosed(1, 8).forEach(used::add);
    assertThat(used.threshold()).isInfinite();
    assertThat(used.advice()).contains("needs 9 scores");
    AlarmRule rule = StateReader.restore(new ShareRule(0.1), StateWriter.bytesOf(used));
    rule.add(9);
    assertThat(rule.threshold()).isEqualTo(9);
    IntStream.rangeClosed(10, 2000).forEach(rule::add);
    assertThat(rule.threshold()).as("the 100th of the latest 999").isEqualTo(1901);
    assertThat(new OutlierScore(9, 9, List.of()).isOutlier()).isFalse();
  }

  @Test
  void theRuleSeesNoScoreOfTheWarmUp() {
    OutlierScorer scorer = new NoveltySettings(false, 0, 9, 9, 0.5, 2).newScorer();
    Graph edge = Graph.edge("a", "b", "", false);
    List<OutlierScore> scores = Stream.generate(() -> scorer.observe(edge)).limit(5).toList();
    assertThat(scores.get(2).threshold()).isInfinite();
    assertThat(scores.get(3).threshold()).isEqualTo(scores.get(2).score());
    assertThat(scorer.notes()).singleElement().asString().contains("only 2 of 5");
    scorer.observe(edge);
    assertThat(scorer.notes()).isEmpty();
  }

  @Test
  void takesTheEndsOfEachRangeAndNothingBeyond() {
    assertEdge("-share", 0.0001, 0.00009, ShareRule::new);
    assertEdge("-share", 0.99, 1, ShareRule::new);
    assertEdge("-deviations", 0, -1, DeviationRule::new);
    assertEdge("-maxVertices", 2, 1, x -> new NoveltySettings(false, 0, (int) x, 1, 0.1, 0));
    assertEdge(
        "-reservoirs", 64, 65, x -> new GOutlierSettings((int) x, 3, 2, 1, 1, 0, 1, 0, 0, 1));
    assertEdge("-minPart", 2, 3, x -> new GOutlierSettings(2, 3, (int) x, 1, 1, 0, 1, 0, 0, 1));
    assertEdge("-lambda", 1e-9, 0, x -> new GOutlierSettings(2, 3, 2, x, 1, 0, 1, 0, 0, 1));
  }

  @Test
  void aSmallShareIsTenPlacesOfALongerWindow() {
    AlarmRule rule = new ShareRule(0.002);
    IntStream.rangeClosed(1, 6000).forEach(score -> rule.add(-score));
    assertThat(rule.threshold()).as("the 10th of the latest 4,999").isEqualTo(-1011);
  }

  @Test
  void thePapersRuleStartsWithTwoScores() {
    AlarmRule rule = new DeviationRule(1);
    DoubleStream.of(0.5, 0.7).forEach(fit -> rule.add(-Math.log(fit)));
    assertThat(Math.exp(-rule.threshold())).isCloseTo(0.6 - Math.sqrt(0.02), within(1e-9));
  }
}
