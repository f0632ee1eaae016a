package graphstreams.mining.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.Graph.Kind;
import graphstreams.graph.GraphBuilder;
import graphstreams.mining.SubgraphMiner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SetMinerTest {
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  private record Found(List<Integer> holders, int superSupport) {}

  @Test
  void equalsBruteForceOnRandomSets() {
    for (int seed = 0; seed < Integer.getInteger("sets", 4000); seed++) {
      Random random = new Random(seed);
      List<Graph> graphs = BruteForceSets.randomGraphs(random);
      int focus = random.nextBoolean() ? graphs.size() : random.nextInt(graphs.size() + 1);
      int minCount = 1 + random.nextInt(3);
      int maxEdges = random.nextBoolean() ? NO_LIMIT : random.nextInt(6);
      boolean all = random.nextInt(4) == 0;
      Map<Set<List<String>>, Found> mined = new HashMap<>();
      SetMiner.mine(
          graphs,
          focus,
          minCount,
          maxEdges,
          all,
          Long.MAX_VALUE,
          (pattern, holders, superSupport) -> {
            Found found = new Found(Arrays.stream(holders).boxed().toList(), superSupport);
            assertThat(mined.put(BruteForceSets.items(pattern), found)).isNull();
            assertThat(SetMiner.fits(List.of(pattern))).as("each vertex once").isTrue();
          });
      assertThat(mined)
          .as("seed %d", seed)
          .isEqualTo(bruteForce(graphs, focus, minCount, maxEdges, all));
    }
  }

  @Test
  void patternsAreEqualGraphsInAnyOrderOfTheInput() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      List<Graph> graphs = BruteForceSets.randomGraphs(random);
      List<Graph> first = closed(graphs, 1, NO_LIMIT);
      Collections.shuffle(graphs, random);
      assertThat(Set.copyOf(closed(graphs, 1, NO_LIMIT))).isEqualTo(Set.copyOf(first));
    }
  }

  @Test
  void aRepeatedStarIsOneStepAlsoUnderALimitThatItDoesNotReach() {
    List<Graph> graphs = Collections.nCopies(50, star(30));
    assertThat(closed(graphs, 2, NO_LIMIT)).singleElement().returns(30, Graph::edgeCount);
    assertThat(closed(graphs, 2, 31)).hasSize(1);
    assertThatThrownBy(() -> closed(graphs, 2, 15))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("budget of 1000 patterns");
    assertThatThrownBy(() -> new SubgraphMiner("2").maxEdges(15).budget(1000).mine(graphs))
        .hasMessageContaining("support");
  }

  @Test
  void largeCommunitiesStayMemberListsBesideOrdinaryGraphs() {
    List<Graph> graphs = List.of(members(0, 20_000), members(5_000, 25_000), star(3));
    assertThat(closed(graphs, 2, NO_LIMIT))
        .filteredOn(pattern -> pattern.vertexCount() > 3)
        .singleElement()
        .returns(Kind.CLIQUE, Graph::kind)
        .returns(15_000, Graph::vertexCount);
    assertThatThrownBy(() -> closed(graphs, 2, 1)).hasMessageContaining("budget of 1000 patterns");
  }

  @Test
  void refusesRepeatedLabelsAndMixedKinds() {
    GraphBuilder twins = Graph.builder(Kind.UNDIRECTED);
    twins.addEdge(twins.addVertex("a"), twins.addVertex("a"), "");
    assertThat(SetMiner.fits(List.of(star(3), members(0, 3)))).isTrue();
    assertThat(SetMiner.fits(List.of(star(3), twins.build()))).isFalse();
    assertThatThrownBy(() -> closed(List.of(star(3), Graph.edge("a", "b", "", true)), 1, 2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("undirected, directed");
  }

  private static List<Graph> closed(List<Graph> graphs, int minCount, int maxEdges) {
    List<Graph> patterns = new ArrayList<>();
    SetMiner.mine(
        graphs, graphs.size(), minCount, maxEdges, false, 1000, (p, holders, s) -> patterns.add(p));
    return patterns;
  }

  private static Graph star(int leaves) {
    GraphBuilder builder = Graph.builder(Kind.UNDIRECTED);
    IntStream.rangeClosed(1, leaves).forEach(leaf -> builder.addEdge("hub", "m" + leaf, ""));
    return builder.build();
  }

  private static Graph members(int from, int to) {
    return Graph.clique(IntStream.range(from, to).mapToObj(i -> "m" + i).toList());
  }

  private static Map<Set<List<String>>, Found> bruteForce(
      List<Graph> graphs, int focus, int minCount, int maxEdges, boolean all) {
    List<Set<List<String>>> sets = graphs.stream().map(BruteForceSets::items).toList();
    Map<Set<List<String>>, List<Integer>> frequent = new HashMap<>();
    for (Set<List<String>> pattern : BruteForceSets.connectedSubsets(graphs)) {
      List<Integer> holders =
          IntStream.range(0, sets.size())
              .filter(g -> sets.get(g).containsAll(pattern))
              .boxed()
              .toList();
      if (BruteForceSets.edgeCount(pattern) <= maxEdges
          && holders.stream().filter(g -> g < focus).count() >= minCount) {
        frequent.put(pattern, holders);
      }
    }
    Map<Set<List<String>>, Found> expected = new HashMap<>();
    frequent.forEach(
        (pattern, holders) -> {
          int superSupport = 0;
          for (var other : frequent.entrySet()) {
            if (other.getKey().size() > pattern.size() && other.getKey().containsAll(pattern)) {
              superSupport = Math.max(superSupport, other.getValue().size());
            }
          }
          if (all || superSupport < holders.size()) {
            expected.put(pattern, new Found(holders, superSupport));
          }
        });
    return expected;
  }
}
