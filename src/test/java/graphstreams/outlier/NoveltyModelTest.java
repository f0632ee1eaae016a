package graphstreams.outlier;

import static graphstreams.outlier.OutlierStreams.graph;
import static graphstreams.testing.Ranges.assertEdge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.graph.Graph;
import graphstreams.sketch.Names;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class NoveltyModelTest {
  private static OutlierScorer trained(boolean byMean, int halfLife, String... graphs) {
    OutlierScorer scorer = new NoveltySettings(byMean, halfLife, 100, 100, 0.01, 0).newScorer();
    Stream.of(graphs).forEach(edges -> scorer.observe(graph(edges)));
    return scorer;
  }

  @Test
  void givesTheSurprisesOfAnExampleWorkedByHand() {
    String[] past = {"ab ac", "ab dc", "ef"};
    double met = Math.log((Math.sqrt(3 * 2) + 1) / 2.01);
    double shared = Math.log((Math.sqrt(3) + 1) / 0.51);
    double strangers = Math.log((Math.sqrt(3) + 1) / 0.01);
    OutlierScore score = trained(false, 0, past).score(graph("ab ad ae"));
    assertThat(score.strangest().stream().mapToDouble(edge -> edge.score()).toArray())
        .containsExactly(new double[] {strangers, shared, met}, within(1e-12));
    assertThat(score.score()).isCloseTo(strangers, within(1e-12));
    assertThat(score.description())
        .isEqualTo(
            "a -- e (first meeting, 0% of neighbours shared); a -- d (first meeting, 50% of"
                + " neighbours shared); a -- b (met 2 times before)");
    assertThat(trained(true, 0, past).score(graph("ab ad ae ba")).score())
        .isCloseTo((met + shared + strangers) / 3, within(1e-12));
  }

  @Test
  void theSketchEstimatesTheOverlap() {
    SummaryStatistics estimates = new SummaryStatistics();
    for (int round = 0; round < 200; round++) {
      Neighbours one = new Neighbours(false);
      Neighbours other = new Neighbours(false);
      for (int i = 0; i < 400; i++) {
        one.add(Names.hash(round + "v" + i), 0);
        other.add(Names.hash(round + "v" + (i + 200)), 0);
      }
      estimates.addValue(one.overlap(other, 0));
    }
    assertThat(estimates.getMean()).isCloseTo(1.0 / 3, within(0.015));
    assertThat(estimates.getStandardDeviation()).isLessThan(0.07);
  }

  @Test
  void countsHalveAndNeighboursFade() {
    OutlierScorer scorer = trained(false, 2, "ab ac", "xy");
    assertThat(scorer.score(graph("ab")).score())
        .isCloseTo(Math.log((Math.sqrt(0.5) + 1) / 0.51), within(1e-12));
    assertThat(scorer.score(graph("bc")).description()).contains("100% of neighbours");
    double count = 1 / (Math.sqrt(2) - 1);
    // The weight of a new edge is rescaled twice on the way.
    for (int i = 0; i < 4000; i++) {
      double score = scorer.observe(graph("xy")).score();
      if (i > 100) {
        assertThat(score).isCloseTo(Math.log((count + 1) / (count + 0.01)), within(1e-9));
      }
    }
    assertThat(scorer.score(graph("bc")).description()).contains(" 0% of neighbours");
  }

  @Test
  void theCapsForgetWhatWasUnseenForLongest() {
    OutlierScorer scorer = trained(false, 0, "ab", "cd");
    for (int i = 0; i < 1000; i++) {
      scorer.observe(i % 20 == 0 ? graph("ab") : Graph.edge("u" + i, "v" + i, "", false));
    }
    assertThat(scorer.score(graph("ab cd")).description())
        .isEqualTo("c -- d (a new vertex); a -- b (met 51 times before)");
    assertThat(StateWriter.bytesOf(scorer)).hasSizeLessThan(20_000);
    assertThat(scorer.notes()).hasSize(2).allMatch(note -> note.contains("more than 100"));
  }

  @Test
  void aRestoredScorerKnowsTheSameVerticesAndPairs() {
    OutlierScorer saved = trained(false, 2, "ab ac", "ab dc", "ef");
    OutlierScorer restored = StateReader.restore(trained(false, 2), StateWriter.bytesOf(saved));
    assertThat(restored.score(graph("ab ad ae"))).isEqualTo(saved.score(graph("ab ad ae")));
  }

  @Test
  void namesTheThreeStrangestOfManyEdgesAndHowOftenTheyMet() {
    assertThat(
            trained(false, 0, "ab ac ad", "ab ac", "ab")
                .score(graph("ab ac ad ab ax"))
                .description())
        .isEqualTo("a -- x (a new vertex); a -- d (met once before); a -- c (met 2 times before)");
    assertThat(trained(false, 2, "ab", "xy").score(graph("ab")).description())
        .endsWith("(not met lately)");
  }

  @Test
  void neighboursLastFourHalfLivesAfterTheirOwn() {
    OutlierScorer scorer = trained(false, 1, "xy", "ab ac", "xy", "xy", "xy");
    assertThat(scorer.score(graph("bc")).description()).contains("100% of neighbours");
    scorer.observe(graph("xy"));
    assertThat(scorer.score(graph("bc")).description()).contains(" 0% of neighbours");
  }

  @Test
  void theCapsAreReachedOnlyWhenPassed() {
    OutlierScorer scorer = new NoveltySettings(false, 0, 3, 2, 0.5, 0).newScorer();
    Stream.of("ab", "bc").forEach(edges -> scorer.observe(graph(edges)));
    assertThat(scorer.notes()).isEmpty();
    scorer.observe(graph("ac"));
    assertThat(scorer.notes()).singleElement().asString().contains("-maxPairs");
  }

  @Test
  void aNeighbourWhoIsMetAgainStaysFresh() {
    OutlierScorer scorer = trained(false, 1, "ab ac", "xy", "xy", "ab ac", "xy", "xy", "xy");
    assertThat(scorer.score(graph("bc")).description()).contains("100% of neighbours");
    assertEdge("-halfLife", 0, -1, x -> trained(false, (int) x));
  }

  @Test
  void aBinKeepsItsLowestHashInAnyOrder() {
    long low = 1L << 40;
    long high = 1L << 50;
    Neighbours lowest = new Neighbours(false);
    lowest.add(low, 0);
    for (long[] order : new long[][] {{low, high}, {high, low}}) {
      Neighbours both = new Neighbours(false);
      Arrays.stream(order).forEach(neighbour -> both.add(neighbour, 0));
      assertThat(both.overlap(lowest, 0)).isOne();
    }
  }
}
