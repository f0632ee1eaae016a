package graphstreams.io.graphs;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads GraphML and GEXF, which differ in little but where an element keeps its values. Each
 * outermost {@code graph} is one graph, with those nested in it.
 */
@Internal
public final class XmlSource extends FileSource {
  private static final List<String> TIMES = List.of("start", "end", "timestamp", "time", "date");

  /** A graph, node or edge that is open, with its values by name in lower case. */
  private record Element(String kind, long line, Map<String, String> values) {
    String value(String... names) {
      for (String name : names) {
        if (values.containsKey(name)) {
          return values.get(name);
        }
      }
      return "";
    }
  }

  private final XmlEvents xml;
  private final boolean directed;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, Map<String, String>> defaults = new HashMap<>();
  private final Deque<Element> open = new ArrayDeque<>();
  private DeclaredGraph declared;
  private String keyOwner = "";
  private String keyName = "";

  public XmlSource(Lines lines, String format, ReadOptions options) {
    super(lines, new ReadLog(lines, format, options));
    xml = new XmlEvents(lines);
    directed = options.directed();
    declared = new DeclaredGraph(log, directed);
    log.note("read as " + format);
  }

  @Override
  protected @Nullable Graph read() {
    while (xml.next()) {
      if (xml.isStart()) {
        start(xml.name());
      } else if (!open.isEmpty() && xml.name().equals(open.element().kind)) {
        Element element = open.pop();
        if (open.isEmpty()) {
          return finish(element);
        }
        add(element);
      }
    }
    return null;
  }

  private void start(String name) {
    switch (name) {
      case "graph", "node", "edge" -> {
        if (open.isEmpty() && !name.equals("graph")) {
          throw new InputException(
              lines.name() + ", line " + xml.line() + ": the " + name + " is in no graph element");
        }
        Map<String, String> values = new HashMap<>(defaults.getOrDefault(name, Map.of()));
        xml.addAttributes(values);
        open.push(new Element(name, xml.line(), values));
      }
      case "attributes" -> keyOwner = xml.attribute("class");
      case "key" -> declare(xml.attribute("for"), xml.attribute("attr.name"));
      case "attribute" -> declare(keyOwner, xml.attribute("title"));
      case "default" ->
          defaults.computeIfAbsent(keyOwner, any -> new HashMap<>()).put(keyName, xml.text());
      case "data" -> put(nameOf(xml.attribute("key")), xml.text());
      case "attvalue" -> put(nameOf(xml.attribute("for")), xml.attribute("value"));
      case "spell" -> put("start", "");
      case "hyperedge" -> log.warn(xml.line(), "a hyperedge is not read");
      default -> {}
    }
  }

  private void declare(String owner, String title) {
    String id = xml.attribute("id");
    keyOwner = owner.equals("all") ? "" : owner;
    // yEd keeps the label of a vertex in its graphics, where it is the only text.
    boolean graphics = xml.attribute("yfiles.type").matches("(node|edge)graphics");
    keyName = graphics ? "shown" : (title.isEmpty() ? id : title).toLowerCase(Locale.ROOT);
    keyNames.put(keyOwner + " " + id, keyName);
  }

  private String nameOf(String key) {
    String owner = open.isEmpty() ? "" : open.element().kind;
    return keyNames.getOrDefault(owner + " " + key, keyNames.getOrDefault(" " + key, key));
  }

  /** A value never replaces the attributes that tie the graph together. */
  private void put(String name, String value) {
    if (!open.isEmpty() && !List.of("id", "source", "target", "type", "directed").contains(name)) {
      open.element().values.put(name, value);
    }
  }

  private void add(Element element) {
    try {
      if (element.kind.equals("node")) {
        declared.vertex(required(element, "id"), element.value("label", "name", "shown", "id"));
      } else if (element.kind.equals("edge")) {
        declared.edge(
            required(element, "source"),
            required(element, "target"),
            element.value("label", "relation", "shown"),
            element.value("weight"),
            isDirected(element));
        if (TIMES.stream().anyMatch(element.values::containsKey)) {
          log.tally("edges whose times are not used (EdgeFileStream reads a table of them)");
        }
      }
      log.accept();
    } catch (BadRecord e) {
      log.skip(element.line, e.reason());
    }
  }

  private boolean isDirected(Element edge) {
    String own = edge.value("directed", "type");
    return own.isEmpty()
        ? open.getLast().value("edgedefault", "defaultedgetype").equals("directed")
        : own.equals("true") || own.equals("directed");
  }

  private static String required(Element element, String attribute) {
    if (element.value(attribute).isEmpty()) {
      throw new BadRecord("the " + element.kind + " has no " + attribute);
    }
    return element.value(attribute);
  }

  private Graph finish(Element element) {
    Graph graph = declared.build();
    declared = new DeclaredGraph(log, directed);
    log.accept();
    return graph.with(
        time(element.value("time")), orNull(element.value("name")), orNull(element.value("class")));
  }

  private @Nullable Time time(String text) {
    if (text.isEmpty()) {
      return null;
    }
    TimeFormat format = TimeFormat.of(lines.name(), "", List.of(text), any -> null);
    if (Double.isNaN(format.parse(text))) {
      log.tally("graphs whose time cannot be read, kept without one");
      return null;
    }
    return format.time(format.parse(text));
  }
}
