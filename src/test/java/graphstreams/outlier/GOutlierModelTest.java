package graphstreams.outlier;

import static graphstreams.outlier.OutlierStreams.graph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.sketch.Names;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GOutlierModelTest {
  private static long key(String edge) {
    return Names.pair(Names.hash(edge.substring(0, 1)), Names.hash(edge.substring(1)));
  }

  private static List<Long> keys(String edges) {
    return Stream.of(edges.split(" ")).map(GOutlierModelTest::key).toList();
  }

  @Test
  void givesTheFitsOfAnExampleWorkedByHand() {
    List<List<Long>> orders = List.of(keys("ab de bc fg cd ac"), keys("ac cd de ab fg bc"));
    var settings = new GOutlierSettings(2, 4, 2, 0.1, 100, 1, 1, 0, 0, 1);
    var model = new PartitionModel(settings, (m, edge) -> orders.get(m).indexOf(edge));
    OutlierScorer scorer = new EdgeScorer(model, true, new DeviationRule(1), 0);
    Stream.of("ab ac de", "ba bc cd fg aa", "ab ca de").forEach(g -> scorer.observe(graph(g)));
    OutlierScore score = scorer.score(graph("ab df"));
    assertThat(score.strangest().get(0).source()).isEqualTo("d");
    assertThat(Math.exp(-score.strangest().get(0).score()))
        .isCloseTo((2.0 / 105 + 29.0 / 35) / 2, within(1e-12));
    assertThat(Math.exp(-score.strangest().get(1).score()))
        .isCloseTo((43.0 / 70 + 29.0 / 35) / 2, within(1e-12));
    assertThat(Math.exp(-score.score())).isCloseTo(0.55295, within(5e-6));
  }

  @Test
  void reservoirsEqualSortingEverythingFromScratch() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      int cap = 3 + random.nextInt(40);
      var settings =
          new GOutlierSettings(3, 3 + random.nextInt(12), 2, 0.1, cap, 1, 1, 0, 0, round);
      Reservoirs.Order order = Reservoirs.hashOrder(settings);
      Reservoirs reservoirs = new Reservoirs(settings, order);
      Set<List<Long>> seen = new HashSet<>();
      for (int step = 0; step < 150; step++) {
        long one = random.nextInt(50);
        long other = one + 1 + random.nextInt(6);
        seen.add(List.of(one, other));
        reservoirs.add(other, one);
        if (random.nextInt(15) == 0) {
          reservoirs.rebuild();
          for (int m = 0; m < 3; m++) {
            int reservoir = m;
            List<List<Long>> sorted = new ArrayList<>(seen);
            sorted.sort(
                Comparator.comparingLong(e -> order.of(reservoir, Names.pair(e.get(0), e.get(1)))));
            assertThat(sorted.stream().filter(e -> reservoirs.holds(reservoir, e.get(0), e.get(1))))
                .isEqualTo(longestPrefix(sorted, settings));
          }
        }
      }
    }
  }

  private static List<List<Long>> longestPrefix(List<List<Long>> edges, GOutlierSettings settings) {
    Map<Long, Set<Long>> components = new HashMap<>();
    int size = 0;
    for (; size < Math.min(edges.size(), settings.maxEdges()); size++) {
      Set<Long> joined = new HashSet<>();
      edges.get(size).forEach(end -> joined.addAll(components.getOrDefault(end, Set.of(end))));
      if (joined.size() >= settings.componentLimit()) {
        break;
      }
      joined.forEach(vertex -> components.put(vertex, joined));
    }
    return edges.subList(0, size);
  }

  @Test
  void theCapHoldsOnOneHugeGraph() {
    OutlierScorer scorer = new GOutlierSettings(4, 1000, 3, 0.1, 50, 0, 1, 0, 0, 1).newScorer();
    scorer.observe(Graph.clique(IntStream.range(0, 300).mapToObj(i -> "v" + i).toList()));
    assertThat(StateWriter.bytesOf(scorer)).hasSizeLessThan(5 * 50 * 25 + 300 * 10 + 200);
    assertThat(scorer.notes()).anyMatch(note -> note.contains("-maxEdges (50)"));
  }

  @Test
  void verticesAreCountedExactlyAndThenNearly() {
    VertexCounter counter = new VertexCounter();
    for (int i = 1; i <= 500_000; i++) {
      counter.add(Names.hash("v" + i));
      if (i == VertexCounter.CAPACITY) {
        assertThat(counter.countWith(new long[] {Names.hash("v1"), 7})).isEqualTo(i + 1);
      }
    }
    assertThat(counter.countWith(new long[0])).isCloseTo(500_000, withinPercentage(3));
    assertThat(counter.byteSize()).isLessThanOrEqualTo(16L * VertexCounter.CAPACITY);
  }

  /** Both reservoirs hold everything, so the parts are abc and def, and gh is too small for one. */
  @Test
  void anEdgeIsPlacedByThePartsOfItsEndsOnceTheyAreRebuilt() {
    OutlierScorer scorer = new GOutlierSettings(2, 70, 3, 0.1, 100, 2, 1, 0, 0, 1).newScorer();
    scorer.observe(graph("ab bc de ef gh"));
    assertThat(scorer.score(graph("ac")).description()).endsWith("(mostly outside all parts)");
    scorer.observe(graph("ab"));
    assertThat(Stream.of("ac", "ad", "ag", "gh"))
        .map(edge -> scorer.score(graph(edge)).strangest().get(0))
        .map(edge -> edge.reason() + " " + Math.round(28 * Math.exp(-edge.score())))
        .as("the pairs of that kind, among the 28")
        .containsExactly(
            "mostly inside one part 3",
            "mostly between two parts 9",
            "mostly between two parts 6",
            "mostly outside all parts 1");
  }

  /** After a rebuild with three edges, the next is due when three more have come. */
  @Test
  void byDefaultTheGapBetweenRebuildsIsTheSizeOfTheSamples() {
    OutlierScorer scorer = new GOutlierSettings(2, 70, 3, 0.1, 100, 0, 1, 0, 0, 1).newScorer();
    Stream.of("ab bc cd", "xy yz").forEach(edges -> scorer.observe(graph(edges)));
    assertThat(scorer.score(graph("xz")).description()).contains("outside all parts");
    scorer.observe(graph("ab"));
    assertThat(scorer.score(graph("xz")).description()).contains("inside one part");
  }

  @Test
  void verticesOfOneNameAreOneWhereverTheyStand() {
    GraphBuilder graph = Graph.builder(Graph.Kind.UNDIRECTED);
    Stream.of("a", "b", "a", "c", "b").forEach(graph::addVertex);
    assertThat(new SimpleEdges(graph.build()).vertices()).hasSize(3);
  }
}
