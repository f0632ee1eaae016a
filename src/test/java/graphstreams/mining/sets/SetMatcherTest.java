package graphstreams.mining.sets;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SetMatcherTest {
  @Test
  void findsThePatternsThatAreSubsetsOfTheGraph() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      List<Graph> mined = BruteForceSets.randomGraphs(random);
      List<Graph> patterns = new ArrayList<>();
      SetMiner.mine(mined, mined.size(), 1, 6, true, 10_000, (p, holders, s) -> patterns.add(p));
      SetMatcher matcher = new SetMatcher(patterns);
      List<Graph> graphs = new ArrayList<>(mined);
      graphs.addAll(BruteForceSets.randomGraphs(random));
      for (Graph graph : graphs) {
        Set<List<String>> items = BruteForceSets.items(graph);
        List<Integer> expected = new ArrayList<>();
        for (int p = 0; p < patterns.size(); p++) {
          Graph pattern = patterns.get(p);
          boolean comparable =
              pattern.edgeCount() == 0 || pattern.isDirected() == graph.isDirected();
          if (comparable && items.containsAll(BruteForceSets.items(pattern))) {
            expected.add(p);
          }
        }
        List<Integer> found = new ArrayList<>();
        matcher.match(graph, found::add);
        found.sort(null);
        assertThat(found).as("seed %d, %s", seed, graph).isEqualTo(expected);
      }
    }
  }

  @Test
  void matchesLargeCommunitiesByTheirMembers() {
    List<String> names = IntStream.range(0, 30_000).mapToObj(i -> "m" + i).toList();
    List<Graph> patterns = List.of(Graph.clique(names), Graph.clique(names.subList(2, 30_000)));
    List<Integer> found = new ArrayList<>();
    new SetMatcher(patterns).match(Graph.clique(names.subList(1, 30_000)), found::add);
    assertThat(found).containsExactly(1);
  }
}
