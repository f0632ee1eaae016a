package graphstreams.report.draw;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          00    | 01                | A pair of joined vertices (both labelled 0)
          010   | 01 12             | A path of 3 vertices (two labelled 0, one labelled 1)
          1000  | 01 02 03          | A star of 4 vertices (three labelled 0, one labelled 1)
          _____ | 01 02 03 34       | A tree of 5 vertices
          5555  | 01 12 23 30       | A ring of 4 vertices (all labelled 5)
          ____  | 01 12 20 23       | A pattern of 4 vertices with one ring
          ____  | 01 12 20 23 30    | A pattern of 4 vertices and 5 edges
          ____  | 01 12 20 23 30 31 | A clique of 4 vertices
          """)
  void namesTheShapeAndTheLabels(String labels, String edges, String name) {
    GraphBuilder pattern = Graph.builder(Graph.Kind.UNDIRECTED);
    labels.chars().forEach(c -> pattern.addVertex(c == '_' ? "" : Character.toString(c)));
    for (String edge : edges.split(" ", -1)) {
      pattern.addEdge(edge.charAt(0) - '0', edge.charAt(1) - '0', "");
    }
    assertThat(FragmentText.name(pattern.build())).isEqualTo(name);
  }
}
