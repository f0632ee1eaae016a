package graphstreams.io.graphs;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Labels;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads gSpan and NEList, whose lines start with a letter. They share vertex and edge lines, in
 * which the label is the rest of the line. A gSpan graph starts with a {@code t} line; an NEList
 * graph ends with its name, its value and a blank line. A graph with a bad line is skipped whole.
 */
@Internal
public final class TaggedSource extends FileSource {
  private final boolean gspan;
  private final boolean directed;
  private final GraphBuilder builder;
  private final Labels labels = new Labels();

  /** Vertex ids that do not simply count up from the first one. */
  private Long2IntOpenHashMap scattered = new Long2IntOpenHashMap();

  private long firstId;
  private int counted;
  private boolean open;
  private boolean trailer;
  private boolean arcsNoted;
  private @Nullable String name;
  private @Nullable String classLabel;
  private @Nullable String fault;
  private long faultLine;
  private String line = "";
  private int at;
  private int end;

  public TaggedSource(Lines lines, boolean gspan, ReadOptions options) {
    super(lines, new ReadLog(lines, gspan ? "gSpan" : "NEList", options));
    this.gspan = gspan;
    directed = options.directed();
    builder = Graph.builder(directed ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED);
    log.note("read as " + (gspan ? "gSpan" : "NEList") + (directed ? ", directed" : ""));
  }

  @Override
  protected @Nullable Graph read() {
    for (String text = lines.next(); text != null; text = lines.next()) {
      Graph graph = take(text);
      if (graph != null) {
        return graph;
      }
    }
    return finishGraph();
  }

  /** Takes in one line, and returns the graph that it ends, if any. */
  private @Nullable Graph take(String text) {
    line = text;
    at = 0;
    end = text.length();
    while (end > 0 && Lines.isBlank(text.charAt(end - 1))) {
      end--;
    }
    skipBlanks();
    if (at == end) {
      return gspan || continuesAfterBlank() ? null : finishGraph();
    }
    char tag = Character.toLowerCase(text.charAt(at++));
    if (tag == '#' || tag == '%') {
      return null;
    }
    boolean alone = at == end || Lines.isBlank(text.charAt(at)) || text.charAt(at) == '#';
    skipBlanks();
    boolean starts = gspan ? tag == 't' : trailer && (tag == 'v' || tag == 'n');
    Graph finished = alone && starts ? finishGraph() : null;
    try {
      parse(alone ? tag : '?');
    } catch (BadRecord e) {
      if (!open) {
        log.skip(lines.number(), e.reason());
      } else if (fault == null) {
        fault = e.reason();
        faultLine = lines.number();
      }
    }
    return finished;
  }

  /** A blank line inside an NEList graph, as in a double-spaced file, does not end the graph. */
  private boolean continuesAfterBlank() {
    if (!open || (lines.isLive() && (trailer || builder.edgeCount() > 0))) {
      return false;
    }
    String next = lines.peek(0);
    if (next == null || Lines.firstMark(next) < 0) {
      return next != null;
    }
    String[] words = next.strip().split("\\s+", 3);
    return switch (words[0]) {
      case "v", "n" ->
          !trailer
              && words.length > 1
              && firstId <= 1
              && Numbers.whole(words[1]) == firstId + counted;
      case "e", "a", "d" -> !trailer;
      case "g" -> name == null;
      case "x" -> classLabel == null;
      default -> false;
    };
  }

  private void parse(char tag) {
    switch (tag) {
      case 'v', 'n' -> vertex();
      case 'e', 'a', 'd', 'u' -> edge(tag);
      case 't' -> title();
      case 'g', 'x', 's' -> {
        // In gSpan's output these lines list the graphs that hold a pattern.
        if (!gspan) {
          trailer(tag);
        }
      }
      default -> throw new BadRecord(BadRecord.quote(line) + " is no vertex, edge or graph line");
    }
  }

  private void title() {
    if (!gspan) {
      throw new BadRecord("a t line belongs to gSpan, not NEList");
    }
    at += line.startsWith("#", at) ? 1 : 0;
    skipBlanks();
    int support = line.indexOf(" * ", at);
    String id = line.substring(at, support < 0 || support > end ? end : support);
    open = !id.equals("-1");
    name = open ? orNull(id) : null;
  }

  private void trailer(char tag) {
    open = true;
    trailer = true;
    if (tag == 'g') {
      name = orNull(line.substring(at, end));
    } else if (tag == 'x') {
      classLabel = orNull(label());
    }
  }

  private void vertex() {
    open = true;
    long id = id();
    int vertex = builder.vertexCount();
    if (find(id) >= 0) {
      throw new BadRecord("vertex " + id + " is declared twice in one graph");
    }
    checkSize(vertex);
    firstId = vertex == 0 ? id : firstId;
    if (vertex == counted && id == firstId + counted) {
      counted++;
    } else {
      scattered.put(id, vertex);
    }
    builder.addVertex(label());
  }

  private void edge(char tag) {
    open = true;
    int source = declared(id());
    int target = declared(id());
    int before = builder.edgeCount();
    checkSize(before);
    if (builder.addEdge(source, target, label()).edgeCount() == before) {
      log.tally("repeated edges, kept once");
    }
    if ((tag == 'a' || tag == 'd') && !directed && !arcsNoted) {
      arcsNoted = true;
      log.note("its arcs are read as undirected edges; -directed keeps their direction");
    }
  }

  private static void checkSize(int count) {
    if (count == MAX_SIZE) {
      throw new BadRecord("the graph is past the limit of 10 million vertices or edges");
    }
  }

  private int declared(long id) {
    int vertex = find(id);
    if (vertex < 0) {
      throw new BadRecord("the edge names vertex " + id + ", which is not declared above it");
    }
    return vertex;
  }

  private int find(long id) {
    if (id >= firstId && id < firstId + counted) {
      return (int) (id - firstId);
    }
    return scattered.isEmpty() ? -1 : scattered.getOrDefault(id, -1);
  }

  private long id() {
    int start = at;
    while (at < end && !Lines.isBlank(line.charAt(at))) {
      at++;
    }
    long id = Numbers.whole(line, start, at);
    if (id < 0) {
      throw new BadRecord("a vertex number is missing in " + BadRecord.quote(line));
    }
    skipBlanks();
    return id;
  }

  private String label() {
    return labels.share(line, at, end);
  }

  private void skipBlanks() {
    while (at < end && Lines.isBlank(line.charAt(at))) {
      at++;
    }
  }

  private @Nullable Graph finishGraph() {
    Graph graph = null;
    if (fault != null) {
      log.skip(faultLine, fault);
    } else if (open) {
      log.accept();
      graph = builder.build().with(null, name, classLabel);
    }
    builder.clear();
    if (!scattered.isEmpty()) {
      scattered = new Long2IntOpenHashMap();
    }
    counted = 0;
    open = false;
    trailer = false;
    name = null;
    classLabel = null;
    fault = null;
    return graph;
  }
}
