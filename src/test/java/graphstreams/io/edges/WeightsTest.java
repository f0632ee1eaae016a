package graphstreams.io.edges;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.io.FileCase;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightsTest extends FileCase {
  static List<Double> weights(List<Graph> graphs) {
    return graphs.stream()
        .flatMap(graph -> IntStream.range(0, graph.edgeCount()).mapToObj(graph::weight))
        .toList();
  }

  @Test
  void aSnapshotSumsTheWeightsOfItsRowsOrCountsThem() {
    Random random = new Random(3);
    StringBuilder lines = new StringBuilder("from,to,time,amount");
    Map<String, Double> sums = new HashMap<>();
    Map<String, Double> counts = new HashMap<>();
    for (int i = 0; i < 900; i++) {
      int a = random.nextInt(10);
      int b = random.nextInt(10);
      double amount = random.nextInt(40) / 4.0 - 2;
      lines.append("\n" + a + "," + b + ",1," + amount);
      sums.merge(Math.min(a, b) + " " + Math.max(a, b), amount, Double::sum);
      counts.merge(Math.min(a, b) + " " + Math.max(a, b), 1.0, Double::sum);
    }
    edgeSettings.width("1");
    assertThat(byEnds(edges(lines.toString()).get(0))).isEqualTo(sums);
    edgeSettings.weightColumn("none");
    assertThat(byEnds(edges(lines.toString()).get(0))).isEqualTo(counts);
  }

  private static Map<String, Double> byEnds(Graph graph) {
    Map<String, Double> weights = new HashMap<>();
    for (int e = 0; e < graph.edgeCount(); e++) {
      weights.put(
          graph.vertexLabel(graph.source(e)) + " " + graph.vertexLabel(graph.target(e)),
          graph.weight(e));
    }
    return weights;
  }

  @Test
  void aWeightThatNobodyAskedForCostsNoRow() {
    assertThat(weights(edges("from,to,time,weight / a,b,1,2.5 / a,b,2, / a,b,3,-4")))
        .containsExactly(2.5, 1.0, -4.0);
    assertThat(notes).anyMatch(note -> note.endsWith("counted as 1: 1"));
  }

  @Test
  void moneyIsReadAsItsColumnWritesIt() {
    assertThat(weights(edges("from;to;time;amount / a;b;1;$1,234.50 / a;b;2;1,234")))
        .containsExactly(1234.5, 1234.0);
    assertThat(weights(edges("from;to;time;amount / a;b;1;1.234,50 € / a;b;2;1,234 / a;b;3;1.234")))
        .containsExactly(1234.5, 1.234, 1234.0);
    edgeSettings.weightColumn("4");
    assertThat(weights(edges("a,b,1,7 / a,b,2,NA / a,b,3,much"))).containsExactly(7.0, 1.0);
    assertThat(warnings).singleElement().asString().contains("line 3", "'much' is no weight");
  }

  @Test
  void weightsAreStoredOnlyWhenAskedFor() {
    Graph plain = Graph.edge("a", "b", "", true);
    StateWriter out = new StateWriter();
    out.writeWeightedGraph(plain.weighted(2.5));
    out.writeWeightedGraph(plain);
    out.writeGraph(plain.weighted(7));
    StateReader in = new StateReader(out.toBytes());
    List<Graph> read = List.of(in.readWeightedGraph(), in.readWeightedGraph(), in.readGraph());
    assertThat(read)
        .containsOnly(plain)
        .extracting(Graph::isWeighted)
        .containsExactly(true, false, false);
    assertThat(read.get(0).weight(0)).isEqualTo(2.5);
  }
}
