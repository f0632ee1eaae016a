package graphstreams.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.Time;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writing and then reading gives the same graphs. */
class RoundTripTest extends FileCase {
  private static final List<String> TEXTS =
      List.of(
          "a",
          "B",
          "007",
          "7",
          "-1",
          "two words",
          "#tag",
          "%x",
          "x,y",
          "p;q",
          "\"q\"",
          "é→𝛑",
          "<&>",
          "@ann",
          "-",
          "t",
          "a\tb",
          "a|b",
          "CCO");

  private List<String> losses = List.of();

  private static String text(Random random) {
    return TEXTS.get(random.nextInt(TEXTS.size()));
  }

  private static List<Graph> randomGraphs(Random random, boolean directed) {
    List<Graph> graphs = new ArrayList<>();
    for (int i = random.nextInt(5); i >= 0; i--) {
      GraphBuilder graph = Graph.builder(directed ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED);
      int vertices = random.nextInt(6);
      for (int v = 0; v < vertices; v++) {
        graph.addVertex(random.nextInt(9) == 0 ? "" : text(random));
      }
      for (int e = random.nextInt(2 * vertices + 1); e > 0; e--) {
        graph.addEdge(
            random.nextInt(vertices),
            random.nextInt(vertices),
            random.nextBoolean() ? "" : text(random));
      }
      graphs.add(
          graph.build().with(null, text(random), random.nextBoolean() ? null : text(random)));
    }
    return graphs;
  }

  private String write(List<Graph> graphs, OutputFormat format) throws IOException {
    StringWriter text = new StringWriter();
    GraphWriter writer = GraphWriter.to(text, format);
    for (Graph graph : graphs) {
      writer.write(graph);
    }
    writer.finish();
    losses = writer.notes();
    return file("data." + format, text.toString().getBytes(UTF_8));
  }

  private static List<Graph> bare(List<Graph> graphs) {
    return graphs.stream().map(graph -> graph.with(null, null, null)).toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"GSPAN", "NEL", "GRAPHML"})
  void randomGraphsComeBack(OutputFormat format) throws Exception {
    Random random = new Random(11);
    for (int round = 0; round < 150; round++) {
      boolean directed = random.nextBoolean();
      List<Graph> graphs = randomGraphs(random, directed);
      String file = write(graphs, format);
      List<Graph> read =
          format == OutputFormat.GRAPHML
              ? readGraphMl(file)
              : GraphFiles.open(file, graphSettings.strict(true).directed(directed)).toList();
      assertThat(format == OutputFormat.NEL ? read : bare(read))
          .isEqualTo(format == OutputFormat.NEL ? graphs : bare(graphs));
    }
  }

  private static List<Graph> readGraphMl(String file) throws Exception {
    List<Graph> graphs = new ArrayList<>();
    var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new File(file));
    for (Element element : children(document.getDocumentElement(), "graph")) {
      boolean directed = element.getAttribute("edgedefault").equals("directed");
      GraphBuilder graph = Graph.builder(directed ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED);
      List<String> ids = new ArrayList<>();
      for (Element node : children(element, "node")) {
        ids.add(node.getAttribute("id"));
        graph.addVertex(node.getTextContent());
      }
      for (Element edge : children(element, "edge")) {
        graph.addEdge(
            ids.indexOf(edge.getAttribute("source")),
            ids.indexOf(edge.getAttribute("target")),
            edge.getTextContent());
      }
      graphs.add(graph.build());
    }
    return graphs;
  }

  private static List<Element> children(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  @Test
  void randomEdgesAndTheirSnapshotsComeBack() throws IOException {
    Random random = new Random(12);
    for (int round = 0; round < 200; round++) {
      List<Graph> edges = new ArrayList<>();
      for (int i = random.nextInt(12); i >= 0; i--) {
        double value = random.nextInt(40) / 4.0;
        Time time = round % 2 == 0 ? Time.ticks(value) : Time.epochSeconds(1e9 + value);
        edges.add(
            Graph.edge(text(random), text(random), text(random), true)
                .with(time, null, text(random)));
      }
      String file = write(edges, OutputFormat.CSV);
      assertThat(EdgeFiles.read(file, edgeSettings.strict(true).directed(true).width("")))
          .isEqualTo(edges);
      List<Graph> snapshots = EdgeFiles.read(file, edgeSettings.width("2"));
      assertThat(EdgeFiles.read(write(snapshots, OutputFormat.CSV), edgeSettings))
          .isEqualTo(snapshots);
    }
  }

  @ParameterizedTest
  @CsvSource({"example:nci.smi.gz, false", "example:wehi.csv.gz, true"})
  @Tag("slow")
  void realMoleculesComeBack(String example, boolean detailed) throws IOException {
    graphSettings.charges(detailed).aromaticAtoms(detailed).strict(true);
    List<Graph> molecules = GraphFiles.open(example, graphSettings).toList();
    List<Graph> read =
        GraphFiles.open(write(molecules, OutputFormat.SMILES), graphSettings).toList();
    assertThat(read).hasSameSizeAs(molecules);
    for (int i = 0; i < read.size(); i++) {
      assertThat(Shapes.of(read.get(i)))
          .as("%s", molecules.get(i))
          .isEqualTo(Shapes.of(molecules.get(i)));
      assertThat(read.get(i).name()).isEqualTo(molecules.get(i).name());
    }
  }

  @Test
  void aMoleculeKeepsItsClassAndTime() throws IOException {
    List<Graph> molecules = graphs(Samples.SMILES_TABLE.lines);
    List<Graph> read = GraphFiles.read(write(molecules, OutputFormat.SMILES));
    assertThat(read).extracting(Graph::classLabel).containsExactly("0", "1");
    assertThat(times(read)).isEqualTo(times(molecules));
  }

  @Test
  void whatAFormatCannotHoldIsSaid() throws IOException {
    List<Graph> odd =
        List.of(Graph.edge("two\nlines", "=cmd()", "", true).with(Time.ticks(1), "n", "c"));
    write(odd, OutputFormat.GSPAN);
    assertThat(String.join("; ", losses))
        .contains("names", "classes", "times", "-directed", "line breaks");
    assertThat(EdgeFiles.open(write(odd, OutputFormat.CSV)).next().vertexLabel(1))
        .isEqualTo("'=cmd()");
    assertThat(String.join("; ", losses)).contains("apostrophe");
    write(graphs("C1=CC=C[O+]1"), OutputFormat.SMILES);
    assertThat(String.join("; ", losses)).contains("read back otherwise");
    assertRefused(() -> write(odd, OutputFormat.SMILES), "graph 1 is no molecule");
    assertRefused(() -> write(graphs("CCO"), OutputFormat.CSV), "not distinct");
  }

  @Test
  void weightsAreWrittenOrCounted() throws IOException {
    Graph plain = Graph.edge("a", "b", "", false);
    Graph heavy = plain.weighted(2.5);
    assertThat(EdgeFiles.read(write(List.of(heavy, plain), OutputFormat.CSV), edgeSettings))
        .extracting(graph -> graph.weight(0))
        .containsExactly(2.5, 1.0);
    assertThat(GraphFiles.read(write(List.of(heavy), OutputFormat.GRAPHML)).get(0).weight(0))
        .isEqualTo(2.5);
    for (OutputFormat format : List.of(OutputFormat.CSV, OutputFormat.NEL, OutputFormat.GSPAN)) {
      write(List.of(plain, heavy), format);
      assertThat(losses).anyMatch(loss -> loss.startsWith("weights left out"));
    }
  }

  @Test
  void onlyWhatASpreadsheetWouldRunGetsAnApostrophe() throws IOException {
    List<Graph> edges =
        List.of(Graph.edge("-2+3", "+A1", "", false), Graph.edge("-1.5", "@ann", "-", false));
    assertThat(Path.of(write(edges, OutputFormat.CSV)))
        .content()
        .contains("'-2+3,'+A1,", "\n-1.5,@ann,");
  }

  @Test
  void aMoleculeKeepsAClassOrATimeAlone() throws IOException {
    Graph ethanol = GraphFiles.smiles("CCO");
    for (Graph graph :
        List.of(ethanol.with(null, "e", "1"), ethanol.with(Time.ticks(5), "e", null))) {
      assertThat(GraphFiles.read(write(List.of(graph), OutputFormat.SMILES)))
          .containsExactly(graph);
      assertThat(losses).hasSize(1);
      write(List.of(ethanol, ethanol, graph), OutputFormat.SMILES);
      assertThat(losses)
          .hasSize(2)
          .anyMatch(loss -> loss.matches("classes or times left out.*: 1"));
    }
    GraphBuilder odd = Graph.builder(Graph.Kind.MOLECULE);
    odd.addVertex("Xx");
    write(List.of(odd.build()), OutputFormat.SMILES);
    assertThat(losses).anyMatch(loss -> loss.contains("read back otherwise"));
  }

  @Test
  void graphMlHoldsAGraphsNameClassAndTime() throws Exception {
    Graph graph = Graph.edge("a", "b", "", false).with(Time.ticks(5), "<n>\u0001", "c");
    File file = new File(write(List.of(graph), OutputFormat.GRAPHML));
    var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file);
    assertThat(children(document.getDocumentElement(), "data"))
        .map(data -> data.getAttribute("key") + "=" + data.getTextContent())
        .containsExactly("name=<n> ", "class=c", "time=5", "v=a", "v=b");
    assertThat(losses).singleElement().asString().contains("XML forbids");
  }

  @Test
  void onlyNelistMarksAnArc() throws IOException {
    List<Graph> arc = List.of(Graph.edge("a", "b", "", true));
    assertThat(Files.readAllLines(Path.of(write(arc, OutputFormat.NEL)))).contains("d 1 2");
    assertThat(Files.readString(Path.of(write(arc, OutputFormat.GSPAN)))).contains("\ne 0 1");
  }

  @Test
  void anEdgeListCountsTheGraphsAndVerticesThatItLeavesOut() throws IOException {
    Graph edge = Graph.edge("a", "b", "", false).at(Time.ticks(1));
    write(List.of(edge, edge), OutputFormat.CSV);
    assertThat(losses).isEmpty();
    GraphBuilder loner = Graph.builder(Graph.Kind.UNDIRECTED);
    loner.addVertex("c");
    write(List.of(edge, edge, loner.build().at(Time.ticks(2))), OutputFormat.CSV);
    assertThat(losses).singleElement().asString().contains("without an edge").endsWith(": 1");
    write(
        List.of(edge, edge, loner.addEdge("a", "b", "").build().at(Time.ticks(2))),
        OutputFormat.CSV);
    assertThat(losses).singleElement().asString().contains("vertices").endsWith(": 1");
  }
}
