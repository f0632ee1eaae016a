package graphstreams.drift.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import graphstreams.drift.blocks.Networks.Chance;
import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;

/** The window and what is worked out from it, on networks small enough to count by hand. */
class BlockWindowTest {
  private final BlockWindow window = new BlockWindow("test");

  @Test
  void repeatsEqualACountOfEveryEdgeAfterSnapshotsHaveLeft() {
    List<Graph> graphs = new ArrayList<>(Networks.stream(7, 9, 1, t -> (a, b) -> 0.1 * t + 0.2));
    graphs.forEach(window::add);
    window.remove(1, 3);
    graphs.subList(1, 3).clear();
    Map<String, Integer> copies = new HashMap<>();
    for (Graph graph : graphs) {
      for (int e = 0; e < graph.edgeCount(); e++) {
        String ends =
            Stream.of(graph.source(e), graph.target(e))
                .map(graph::vertexLabel)
                .sorted()
                .toList()
                .toString();
        copies.merge(ends, 1, Integer::sum);
      }
    }
    int edges = copies.values().stream().mapToInt(n -> n).sum();
    double repeats = copies.values().stream().mapToDouble(n -> n * n).sum() / edges;
    Pool pool = window.pool(0, 5);
    assertThat(pool.repeats).isCloseTo(repeats, within(1e-12));
    assertThat(pool.edgeCount()).isEqualTo(edges);
    Pool newest = pool.newest(graphs.get(4).edgeCount() + graphs.get(3).edgeCount());
    assertThat(newest.snapshots).extracting(snapshot -> snapshot.index).containsExactly(6L, 7L);
    assertThat(newest.repeats).isCloseTo(1 + (repeats - 1) / 4, within(1e-12));
    assertThat(pool.newest(edges)).isSameAs(pool);
  }

  @Test
  void aJumpInVolumeIsReportedOnceAgainstTheLatestCounts() {
    Volume volume = new Volume(4, 0.0025);
    window.add(Graph.edge("a", "b", "", false));
    List<String> said = new ArrayList<>();
    for (int edges : new int[] {90, 90, 90, 100, 100, 100, 100, 900, 900, 900, 100}) {
      volume.observe(window, edges).forEach(change -> said.add(change.description()));
    }
    assertThat(said)
        .map(text -> text.substring(0, text.indexOf(',')))
        .containsExactly(
            "volume rose from about 100 to 900 edges", "volume fell from about 900 to 100 edges");
  }

  /** Two cliques of 10; then 40 of the 100 pairs between them are joined. */
  @Test
  void aChangeOfDensityIsDescribedWithItsBlocksBusiestMembers() {
    add(20, (a, b) -> a / 10 == b / 10 || (a == 9 && b == 19) ? 1 : 0);
    add(
        20,
        (a, b) ->
            a / 10 == b / 10 || (a >= 8 && b >= 10) || (b >= 18) || (a < 2 && b >= 16) ? 1 : 0);
    int[] blocks = partition(v -> v / 10);
    Pool before = window.pool(window.get(0));
    Pool after = window.pool(window.get(1));
    assertThat(new BlockChangeStory(window, before, blocks, after, blocks).change(1).description())
        .isEqualTo(
            "densities changed: 1% -> 40% between blocks 1 and 2; overall +43%. Now block 1 has"
                + " 10 members (n9, n8, ...); block 2 has 10 members (n19, n18, ...)");
  }

  /** With two pairs in use the test has one degree of freedom. */
  @Test
  void theChanceOfNewDensitiesIsThatOfABinomialGTest() {
    add(60, (a, b) -> a / 30 == b / 30 && b - a <= (a < 30 ? 1 : 3) ? 1 : 0);
    add(60, (a, b) -> a / 30 == b / 30 && b - a <= (a < 30 ? 3 : 2) ? 1 : 0);
    window.setBlocks(partition(v -> v / 30));
    Densities densities = new Densities(window, window.pool(0, 2).count(window.blocks()));
    double[] before = {29, 84};
    double[] after = {84, 57};
    // Each pair has 435 cells; its variance is below Poisson's by its density, taken over 445.
    double[] weights = {1 / (1 - 56.5 / 445), 1 / (1 - 70.5 / 445)};
    double deviance = Densities.deviance(before, after, new double[] {1, 1}, weights);
    assertThat(densities.chanceInModel(1))
        .isCloseTo(
            1 - new ChiSquaredDistribution(1).cumulativeProbability(deviance),
            withinPercentage(0.01));
    // Half of 113 is expected in the first pair, scaled by the snapshot's 113 of 127 edges.
    double mean = 56.5 * 113 / 127;
    assertThat(densities.departures()[0][0])
        .isCloseTo((float) ((29 - mean) / Math.sqrt(mean + 1)), within(1e-5f));
  }

  /** Two cliques of 10, of which n0 changes sides in the last of five snapshots. */
  @Test
  void theOneWhoMovedLeansAwayAndSavesItsMarginLessItsName() {
    for (int t = 1; t <= 5; t++) {
      int first = t < 5 ? 0 : 1;
      add(20, (a, b) -> (a == 0 ? first : a / 10) == b / 10 ? 1 : 0);
    }
    int[] blocks = partition(v -> v / 10);
    window.setBlocks(blocks);
    BlockCounts whole = window.pool(0, 5).count(blocks);
    Members members = new Members(window, whole);
    double stayed = marginOfFirst(whole.smoothedDensities(), 45, 0, 9, 0);
    double moved = marginOfFirst(whole.smoothedDensities(), 36, 10, 0, 10);
    double leaning = moved / (2 + moved) - stayed / (2 - stayed);
    assertThat((double) members.departures()[4][0]).isCloseTo(0.8 * leaning, within(1e-5));
    // The four copies before hold the evidence of one.
    assertThat(Math.log(members.chanceInModel(4)))
        .isCloseTo(Math.log(20 * 2) - Math.min(-stayed, moved), within(1e-4));
    assertThat(members.chanceOfNewest())
        .isEqualTo(Variation.chanceOfLast(new double[] {0, 0, 0, 0, Math.log(2)}, 0.5));
  }

  @Test
  void theVerticesThatStayKeepTheirNamesAndBlocks() {
    Stream.of("ab", "cd", "db")
        .forEach(e -> window.add(Graph.edge(e.substring(0, 1), e.substring(1), "", false)));
    window.setBlocks(new int[] {0, 1, 2, 3});
    window.remove(0, 1);
    assertThat(IntStream.range(0, 3).mapToObj(v -> window.name(v) + window.blocks()[v]))
        .containsExactly("b1", "c2", "d3");
  }

  /** The log-likelihood of n0's edges in the second block, less that in the first. */
  private static double marginOfFirst(
      double[][] usual, int inFirst, int between, int toFirst, int toSecond) {
    double first = shrunk(inFirst, 45, usual[0][0]);
    double across = shrunk(between, 100, usual[0][1]);
    double second = shrunk(45, 45, usual[1][1]);
    return (binomial(toFirst, 9, across) + binomial(toSecond, 10, second))
        - (binomial(toFirst, 9, first) + binomial(toSecond, 10, across));
  }

  /** The usual density counts for as many cells as give one of its rarer outcome. */
  private static double shrunk(int edges, int cells, double usual) {
    double prior = Math.max(1 / usual, 1 / (1 - usual));
    return (edges + prior * usual) / (cells + prior);
  }

  private static double binomial(int hits, int trials, double chance) {
    return hits * Math.log(chance) + (trials - hits) * Math.log(1 - chance);
  }

  private void add(int vertices, Chance chance) {
    window.add(Networks.draw(vertices, false, new Random(1), chance));
  }

  private int[] partition(IntUnaryOperator blockOf) {
    return IntStream.range(0, window.blocks().length)
        .map(v -> blockOf.applyAsInt(Integer.parseInt(window.name(v).substring(1))))
        .toArray();
  }
}
