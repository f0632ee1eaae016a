package graphstreams.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphTest {
  @Test
  void aRepeatedEdgeIsOneEdge() {
    for (Graph.Kind kind : List.of(Graph.Kind.UNDIRECTED, Graph.Kind.DIRECTED)) {
      Random random = new Random(1);
      GraphBuilder builder = Graph.builder(kind);
      Set<String> distinct = new HashSet<>();
      for (int i = 0; i < 3000; i++) {
        int a = random.nextInt(40);
        int b = random.nextInt(40);
        String label = "l" + random.nextInt(2);
        builder.addEdge("v" + a, "v" + b, label);
        boolean swap = kind == Graph.Kind.UNDIRECTED && a > b;
        distinct.add((swap ? b + " " + a : a + " " + b) + label);
      }
      assertThat(builder.build().edgeCount()).isEqualTo(distinct.size());
      assertThat(builder.clear().addEdge("v1", "v2", "l0").build())
          .isEqualTo(Graph.edge("v1", "v2", "l0", kind == Graph.Kind.DIRECTED));
    }
  }

  @Test
  void aCliqueNumbersEveryPairOnce() {
    Graph clique = Graph.clique(IntStream.range(0, 65_536).mapToObj(i -> "m" + i).toList());
    int edge = 0;
    for (int b = 1; b < 100; b++) {
      for (int a = 0; a < b; a++, edge++) {
        assertThat(List.of(clique.source(edge), clique.target(edge))).containsExactly(a, b);
      }
    }
    int last = clique.edgeCount() - 1;
    assertThat(List.of(clique.source(last), clique.target(last))).containsExactly(65_534, 65_535);
  }

  @Test
  void describesNetworks() {
    assertThat(Graph.clique(List.of("c", "a", "b", "a"))).hasToString("{a, b, c}");
    assertThat(Graph.clique(List.of("b", "a"))).hasToString("a -- b");
    assertThat(Graph.edge("b", "a; c", "x", true)).hasToString("b -x-> 'a; c'");
    GraphBuilder twins = Graph.builder(Graph.Kind.UNDIRECTED);
    twins.addEdge(twins.addVertex("a"), twins.addVertex("a"), "");
    assertThat(twins.build()).hasToString("0:a -- 1:a");
  }

  @Test
  void describesMoleculesWithEveryBond() {
    GraphBuilder molecule = Graph.builder(Graph.Kind.MOLECULE);
    List.of("C", "C", "N", "O", "Na+").forEach(molecule::addVertex);
    molecule.addEdge(0, 1, "-").addEdge(1, 2, "-").addEdge(2, 0, "-").addEdge(0, 3, "=");
    assertThat(molecule.build()).hasToString("O=C1-C-N-1.[Na+]");
  }

  @Test
  void writesTimes() {
    assertThat(Time.ticks(1_600_000_000_000L)).hasToString("1600000000000");
    assertThat(Time.epochSeconds(86_400.25)).hasToString("1970-01-02T00:00:00.250Z");
  }

  @Test
  void weightsTravelWithAGraphAndLeaveItsShapeAlone() {
    Graph plain = Graph.edge("a", "b", "", false);
    Graph heavy = plain.weighted(2.5).at(Time.ticks(3)).with(null, null, null);
    assertThat(plain.weight(0)).isEqualTo(1);
    assertThat(heavy.weight(0)).isEqualTo(2.5);
    assertThat(heavy).isEqualTo(plain);
    assertThatThrownBy(() -> plain.weighted(1, 2)).hasMessageContaining("2 weights");
    assertThatThrownBy(() -> plain.weighted(Double.NaN)).hasMessageContaining("finite");
  }
}
