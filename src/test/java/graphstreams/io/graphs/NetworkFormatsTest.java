package graphstreams.io.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.io.FileCase;
import graphstreams.io.GraphFiles;
import graphstreams.io.GraphWriter;
import graphstreams.io.OutputFormat;
import graphstreams.io.Samples;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GraphML, GEXF, Pajek, Matrix Market and GIN's text. */
class NetworkFormatsTest extends FileCase {
  private static final String BANNER = "%%MatrixMarket matrix ";

  private Graph only(String lines) {
    List<Graph> read = graphs(lines);
    assertThat(read).hasSize(1);
    return read.get(0);
  }

  private static List<String> arcs(Graph graph) {
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(
            e ->
                String.join(
                    " ",
                    graph.vertexLabel(graph.source(e)),
                    graph.vertexLabel(graph.target(e)),
                    graph.edgeLabel(e) + graph.weight(e)))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"GRAPHML", "GEXF", "PAJEK"})
  void oneNetworkIsOneGraphInEachFormat(Samples sample) {
    Graph graph = only(sample.lines);
    assertThat(graph.vertexCount()).isEqualTo(4);
    assertThat(arcs(graph)).containsExactly("zoé b c likes2.5", "b c 3 1.0");
    assertThat(notes).anyMatch(note -> note.contains("-directed keeps") && note.endsWith(": 1"));
    graphSettings.directed(true);
    assertThat(arcs(only(sample.lines)))
        .containsExactly("zoé b c likes2.5", "b c 3 1.0", "3 b c 1.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        BANNER + "coordinate real symmetric / % comment / 3 3 2 / 2 1 5e0 / 3 2 6.",
        "%MatrixMarket matrix coordinate integer general / 3 3 2 / 2 1 5 / 3 2 6",
        BANNER + "array integer symmetric / 3 3 / 0 / 5 / 0 / 0 / 6 / 0",
        BANNER + "array real skew-symmetric / 3 3 / 5 / 0 / 6",
        BANNER + "array real general / 3 3 / 0 / 5 / 0 / 0 / 0 / 6 / 0 / 0 / 0",
        "*Vertices 3 / *Matrix / 0 0 0 / 5 0 0 / 0 6 0",
        "*network n / *vertices 3 / *edges / 2 1 2 / 2 1 3 c Red / 3 2 6 / *Partition p / *Vertices 3 / 1 / 1 / 2"
      })
  void aMatrixHasManySpellings(String lines) {
    graphSettings.strict(true);
    assertThat(arcs(only(lines))).containsExactly("2 1 5.0", "3 2 6.0");
  }

  @Test
  void twoKindsOfVertexStayApart() {
    assertThat(arcs(only(BANNER + "coordinate pattern general / 2 3 1 / 1 1")))
        .containsExactly("from:1 to:1 1.0");
    assertThat(arcs(only("*Vertices 3 1 / *Matrix / 0 4"))).containsExactly("1 3 4.0");
    assertThat(arcs(only("*Vertices 3 / *Arcslist :1 \"cites\" / 1 2 3")))
        .containsExactly("1 2 cites1.0", "1 3 cites1.0");
  }

  @Test
  void aFileThatIsCutOrContradictsItselfIsRefused() {
    assertRefused(
        () -> graphs(BANNER + "coordinate pattern general / 3 3 3 / 1 2 / 2 3"),
        "2 entries",
        "says 3");
    assertRefused(() -> graphs(Samples.GIN.lines.replaceFirst("2", "3")), "2 graphs", "says 3");
    assertRefused(() -> graphs(Samples.GIN.lines + " / 1 0 / 0 1 7"), "line 11", "neighbours");
    assertRefused(() -> graphs(Samples.GEXF.lines.replace("</gexf>", "")), "XML is malformed");
    graphSettings.strict(true);
    assertRefused(() -> graphs("*Vertices 2 / *Edges / 1 2 / 1 3"), "line 4", "no vertex 3");
  }

  @Test
  void ginTextHasLabelsAndClasses() {
    List<Graph> read = graphs(Samples.GIN.lines);
    assertThat(shapes(read)).containsExactly("7 -- 8", "4 -- 5; 5 -- 6");
    assertThat(read).extracting(Graph::classLabel).containsExactly("1", "-1");
  }

  @Test
  void yedKeepsItsLabelsInTheGraphics() {
    assertThat(
            only("<graphml xmlns:y='y'><key for='node' id='d' yfiles.type='nodegraphics'/><graph>"
                    + "<node id='n0'><data key='d'><y:ShapeNode> / <y:NodeLabel>a &amp; b</y:NodeLabel>"
                    + "</y:ShapeNode></data><graph><node id='n0::n0'/></graph></node></graph></graphml>")
                .vertexLabel(1))
        .isEqualTo("a & b");
  }

  @Test
  void anEntityIsNeverResolved() {
    Path other = Path.of(file("other.txt", "private".getBytes(UTF_8)));
    String lines =
        "<!DOCTYPE graphml [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]> / <graphml><graph><node id='a'><data key='label'>&e;</data></node></graph></graphml>";
    assertRefused(() -> graphs(lines), "line 2", "\"e\"");
  }

  @Test
  void ourOwnGraphmlReadsBack() throws IOException {
    var plain = Graph.builder(Graph.Kind.UNDIRECTED);
    plain.addEdge(plain.addVertex(""), plain.addVertex(""), "");
    List<Graph> graphs =
        List.of(
            Graph.edge("<a>", "é", "x & y", false).with(Time.epochSeconds(86_400), "first", "1"),
            plain.build());
    StringWriter text = new StringWriter();
    GraphWriter writer = GraphWriter.to(text, OutputFormat.GRAPHML);
    for (Graph graph : graphs) {
      writer.write(graph);
    }
    writer.finish();
    assertThat(GraphFiles.read(file("a", text.toString().getBytes(UTF_8)))).isEqualTo(graphs);
  }
}
