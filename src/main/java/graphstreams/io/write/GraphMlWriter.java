package graphstreams.io.write;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Writes one GraphML document with a {@code graph} element for each graph. */
@Internal
public final class GraphMlWriter extends FormatWriter {
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="name" for="graph" attr.name="name" attr.type="string"/>
        <key id="class" for="graph" attr.name="class" attr.type="string"/>
        <key id="time" for="graph" attr.name="time" attr.type="string"/>
        <key id="v" for="node" attr.name="label" attr.type="string"><default/></key>
        <key id="e" for="edge" attr.name="label" attr.type="string"/>
        <key id="w" for="edge" attr.name="weight" attr.type="double"/>
      """;

  private final Writer text;

  public GraphMlWriter(Writer text) {
    this.text = text;
  }

  @Override
  public void write(Graph graph, long number) throws IOException {
    String id = "g" + number;
    String edges = graph.isDirected() ? "directed" : "undirected";
    text.write(
        (number == 1 ? HEAD : "") + "  <graph id=\"" + id + "\" edgedefault=\"" + edges + "\">");
    text.write(
        data("name", graph.name())
            + data("class", graph.classLabel())
            + data("time", graph.time())
            + "\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      text.write(
          "    <node id=\"" + id + "n" + v + "\">" + data("v", graph.vertexLabel(v)) + "</node>\n");
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      String source = id + "n" + graph.source(e);
      String target = id + "n" + graph.target(e);
      text.write("    <edge source=\"" + source + "\" target=\"" + target + "\">");
      text.write(data("e", graph.edgeLabel(e)));
      text.write(data("w", graph.isWeighted() ? weight(graph, e) : null) + "</edge>\n");
    }
    text.write("  </graph>\n");
  }

  @Override
  public void finish() throws IOException {
    text.write((written() == 0 ? HEAD : "") + "</graphml>\n");
  }

  private String data(String key, @Nullable Object value) {
    String content = value == null ? "" : value.toString();
    if (content.isEmpty()) {
      return "";
    }
    StringBuilder xml = new StringBuilder("<data key=\"" + key + "\">");
    for (int i = 0; i < content.length(); i++) {
      char c = content.charAt(i);
      if (c == '&' || c == '<' || c == '>' || c == '\r') {
        xml.append("&#").append((int) c).append(';');
      } else {
        boolean forbidden = (c < ' ' && c != '\t' && c != '\n') || c >= 0xfffe;
        countIf(forbidden, "characters that XML forbids, written as blanks");
        xml.append(forbidden ? ' ' : c);
      }
    }
    return xml.append("</data>").toString();
  }
}
