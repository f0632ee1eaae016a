package graphstreams.mining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Graphs of up to 64 vertices are mined and matched as bit masks, and larger ones as lists. */
class GraphSizeTest {
  private static final int[] SIZES = {0, 64, 65, 90};

  @Test
  void verticesThatNoPatternHasChangeNothing() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed * 17L + 3);
      List<Graph> graphs = RandomGraphs.set(random, 8, 10);
      List<Graph> padded = new ArrayList<>();
      for (Graph graph : graphs) {
        padded.add(padded(graph, SIZES[random.nextInt(SIZES.length)], "only " + padded.size()));
      }
      SubgraphMiner miner =
          new SubgraphMiner("2")
              .kind(seed % 2 == 0 ? SubgraphMiner.Kind.FREQUENT : SubgraphMiner.Kind.CLOSED)
              .threads(1);
      List<Pattern> patterns = miner.mine(graphs);
      assertThat(miner.mine(padded)).as("seed %d", seed).isEqualTo(patterns);
      PatternMatcher matcher = new PatternMatcher(patterns.stream().map(Pattern::graph).toList());
      for (int g = 0; g < graphs.size(); g++) {
        assertThat(matcher.match(padded.get(g))).isEqualTo(matcher.match(graphs.get(g)));
      }
    }
  }

  /** The graph's own vertices come last, so that they reach the highest numbers. */
  private static Graph padded(Graph graph, int size, String label) {
    GraphBuilder builder = Graph.builder(graph.kind());
    int first = Math.max(0, size - graph.vertexCount());
    for (int v = -first; v < graph.vertexCount(); v++) {
      builder.addVertex(v < 0 ? label : graph.vertexLabel(v));
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      builder.addEdge(first + graph.source(e), first + graph.target(e), graph.edgeLabel(e));
    }
    return builder.build();
  }

  @Test
  void tooManyKindsOfEdgeAreRefusedByName() {
    GraphBuilder star = Graph.builder(Graph.Kind.UNDIRECTED);
    int hub = star.addVertex("a");
    IntStream.rangeClosed(0, 32_768).forEach(i -> star.addEdge(hub, star.addVertex("a"), "l" + i));
    assertThatThrownBy(() -> new SubgraphMiner("2").mine(List.of(star.build(), star.build())))
        .hasMessageContaining("32768 kinds of edge");
  }
}
