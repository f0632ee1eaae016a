package graphstreams.output;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.drift.ChangedNetwork;
import graphstreams.drift.Evidence.LinkShift;
import graphstreams.drift.VertexTable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * The network of one alarm as GEXF 1.2 or GraphML. An edge's weight is the greater of its two
 * figures, as Gephi drops an edge of weight 0.
 */
@Internal
public final class GephiFile implements OutputFile.Content {
  /** A format, whose name in lower case is its extension. */
  public enum Format {
    GEXF,
    GRAPHML;

    /** The file of an alarm, such as {@code event-36.gexf}. */
    public String fileOf(Change alarm) {
      return alarm.kind() + "-" + alarm.index() + "." + extension();
    }

    /** A regular expression for the files of all alarms. */
    public String files() {
      return "(drift|event)-\\d+\\." + extension();
    }

    private String extension() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Column<T>(String title, String type, Function<T, Object> value) {}

  private static final List<Column<LinkShift>> OF_EDGES =
      List.of(
          new Column<>("before", "double", LinkShift::before),
          new Column<>("after", "double", LinkShift::after),
          new Column<>("change", "double", link -> link.after() - link.before()));

  private final Format format;
  private final String description;
  private final ChangedNetwork network;
  private final VertexTable table;
  private final List<Column<ChangedNetwork.Vertex>> ofNodes = new ArrayList<>();
  private final Map<String, Integer> ids = new HashMap<>();
  private final StringBuilder xml = new StringBuilder();

  public GephiFile(Format format, Change alarm, ChangedNetwork network, VertexTable table) {
    this.format = format;
    this.description = alarm.description();
    this.network = network;
    this.table = table;
    network.vertices().forEach(vertex -> ids.put(vertex.label(), ids.size()));
    ofNodes.add(new Column<>("vertex", "string", ChangedNetwork.Vertex::label));
    ofNodes.add(new Column<>("before", "double", ChangedNetwork.Vertex::before));
    ofNodes.add(new Column<>("after", "double", ChangedNetwork.Vertex::after));
    ofNodes.add(new Column<>("change", "double", vertex -> vertex.after() - vertex.before()));
    if (network.vertices().stream().anyMatch(vertex -> vertex.blockAfter() > 0)) {
      ofNodes.add(new Column<>("block before", "long", ChangedNetwork.Vertex::blockBefore));
      ofNodes.add(new Column<>("block after", "long", ChangedNetwork.Vertex::blockAfter));
    }
    for (int a = 0; a < table.attributes().size(); a++) {
      int attribute = a;
      String title = table.attributes().get(a);
      boolean taken =
          title.equalsIgnoreCase("label")
              || ofNodes.stream().anyMatch(column -> column.title.equalsIgnoreCase(title));
      ofNodes.add(
          new Column<>(
              taken ? title + " (table)" : title,
              "string",
              vertex -> table.values(vertex.label()).get(attribute)));
    }
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    xml.setLength(0);
    line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    if (format == Format.GEXF) {
      gexf();
    } else {
      graphMl();
    }
    out.write(xml.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void gexf() {
    line("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">");
    line("<meta><description>%s</description></meta>", description);
    line("<graph mode=\"static\" defaultedgetype=\"%s\">", direction());
    declareForGexf("node", ofNodes);
    declareForGexf("edge", OF_EDGES);
    line("<nodes>");
    for (ChangedNetwork.Vertex vertex : network.vertices()) {
      line("<node id=\"%s\" label=\"%s\">", id(vertex.label()), table.name(vertex.label()));
      valuesForGexf("node", ofNodes, vertex);
    }
    line("</nodes>\n<edges>");
    int id = 0;
    for (LinkShift link : network.links()) {
      line(
          "<edge id=\"e%s\" source=\"%s\" target=\"%s\" weight=\"%s\">",
          id++, id(link.source()), id(link.target()), weight(link));
      valuesForGexf("edge", OF_EDGES, link);
    }
    line("</edges>\n</graph>\n</gexf>");
  }

  private <T> void declareForGexf(String owner, List<Column<T>> columns) {
    line("<attributes class=\"%s\">", owner);
    for (int c = 0; c < columns.size(); c++) {
      Column<T> column = columns.get(c);
      line(
          "<attribute id=\"%s%s\" title=\"%s\" type=\"%s\"/>", owner, c, column.title, column.type);
    }
    line("</attributes>");
  }

  private <T> void valuesForGexf(String owner, List<Column<T>> columns, T of) {
    line("<attvalues>");
    for (int c = 0; c < columns.size(); c++) {
      line("<attvalue for=\"%s%s\" value=\"%s\"/>", owner, c, columns.get(c).value.apply(of));
    }
    line("</attvalues></%s>", owner);
  }

  private void graphMl() {
    line("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">");
    line("<desc>%s</desc>", description);
    line("<key id=\"label\" for=\"node\" attr.name=\"label\" attr.type=\"string\"/>");
    line("<key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>");
    declareForGraphMl("node", ofNodes);
    declareForGraphMl("edge", OF_EDGES);
    line("<graph edgedefault=\"%s\">", direction());
    for (ChangedNetwork.Vertex vertex : network.vertices()) {
      line("<node id=\"%s\">", id(vertex.label()));
      line("<data key=\"label\">%s</data>", table.name(vertex.label()));
      valuesForGraphMl("node", ofNodes, vertex);
    }
    for (LinkShift link : network.links()) {
      line("<edge source=\"%s\" target=\"%s\">", id(link.source()), id(link.target()));
      line("<data key=\"weight\">%s</data>", weight(link));
      valuesForGraphMl("edge", OF_EDGES, link);
    }
    line("</graph>\n</graphml>");
  }

  private <T> void declareForGraphMl(String owner, List<Column<T>> columns) {
    for (int c = 0; c < columns.size(); c++) {
      line(
          "<key id=\"%s%s\" for=\"%1$s\" attr.name=\"%s\" attr.type=\"%s\"/>",
          owner, c, columns.get(c).title, columns.get(c).type);
    }
  }

  private <T> void valuesForGraphMl(String owner, List<Column<T>> columns, T of) {
    for (int c = 0; c < columns.size(); c++) {
      line("<data key=\"%s%s\">%s</data>", owner, c, columns.get(c).value.apply(of));
    }
    line("</%s>", owner);
  }

  private String direction() {
    return network.directed() ? "directed" : "undirected";
  }

  private String id(String label) {
    return "n" + Objects.requireNonNull(ids.get(label));
  }

  private static double weight(LinkShift link) {
    return Math.max(link.before(), link.after());
  }

  /** Adds a line, in which the values stay text. */
  private void line(String pattern, Object... values) {
    Object[] escaped = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      escaped[i] = escape(values[i].toString());
    }
    xml.append(String.format(Locale.ROOT, pattern, escaped)).append('\n');
  }

  /** A character that XML forbids becomes the replacement character. */
  private static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("&<>\"\t\n\r".indexOf(c) >= 0) {
        safe.append("&#").append((int) c).append(';');
      } else {
        safe.append(c < ' ' || c >= 0xfffe ? '\uFFFD' : c);
      }
    }
    return safe.toString();
  }
}
