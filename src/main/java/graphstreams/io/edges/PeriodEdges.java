package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.Time;
import graphstreams.io.text.ReadOptions;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The edges of one period. Their graph does not depend on the order in which they came. */
@Internal
public final class PeriodEdges implements Stateful {
  private final ReadOptions options;
  private final GraphBuilder builder;
  private final Map<String, Long> classes = new TreeMap<>();

  public PeriodEdges(ReadOptions options) {
    this.options = options;
    builder = Graph.builder(options.directed() ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED);
  }

  static InputException tooLarge(String file, long line, String advice) {
    return new InputException(
        file + ", line " + line + ": a snapshot is past the limit of 10 million edges; " + advice);
  }

  void add(EdgeParser edge) {
    int source = builder.vertexNamed(edge.source());
    builder.addEdge(source, builder.vertexNamed(edge.target()), edge.label(), edge.weight());
    String classLabel = edge.classLabel();
    if (classLabel != null) {
      classes.merge(classLabel, 1L, Long::sum);
    }
  }

  /** Adds a graph's edges with their weights, and without its class. */
  public void add(Graph graph) {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int source = builder.vertexNamed(graph.vertexLabel(graph.source(edge)));
      int target = builder.vertexNamed(graph.vertexLabel(graph.target(edge)));
      builder.addEdge(source, target, graph.edgeLabel(edge), graph.weight(edge));
    }
  }

  public int edgeCount() {
    return builder.edgeCount();
  }

  /** The commonest class among the outliers, or among all edges if none is an outlier. */
  private @Nullable String classLabel() {
    return classes.entrySet().stream()
        .max(
            Comparator.comparing(
                    (Map.Entry<String, Long> entry) -> options.isOutlier(entry.getKey()))
                .thenComparing(Map.Entry::getValue))
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  /** The graph, with vertices and edges in the order of their names. Empties the snapshot. */
  public Graph toGraph(@Nullable Time time) {
    Graph arrived = builder.build();
    builder.clear();
    int[] vertices = numbers(arrived.vertexCount());
    IntArrays.unstableSort(
        vertices, (a, b) -> arrived.vertexLabel(a).compareTo(arrived.vertexLabel(b)));
    int[] rank = new int[vertices.length];
    for (int vertex : vertices) {
      rank[vertex] = builder.addVertex(arrived.vertexLabel(vertex));
    }
    long[] ends = new long[arrived.edgeCount()];
    for (int edge = 0; edge < ends.length; edge++) {
      long source = rank[arrived.source(edge)];
      long target = rank[arrived.target(edge)];
      boolean asGiven = options.directed() || source < target;
      ends[edge] = asGiven ? (source << 32) | target : (target << 32) | source;
    }
    int[] edges = numbers(ends.length);
    IntArrays.unstableSort(
        edges,
        (a, b) ->
            ends[a] == ends[b]
                ? arrived.edgeLabel(a).compareTo(arrived.edgeLabel(b))
                : Long.compare(ends[a], ends[b]));
    for (int edge : edges) {
      builder.addEdge(
          (int) (ends[edge] >>> 32),
          (int) ends[edge],
          arrived.edgeLabel(edge),
          arrived.weight(edge));
    }
    Graph sorted = builder.build().with(time, null, classLabel());
    builder.clear();
    classes.clear();
    return sorted;
  }

  /** Adds the single edge of a row, with its class. */
  void addRow(Graph edge) {
    add(edge);
    if (edge.classLabel() != null) {
      classes.merge(edge.classLabel(), 1L, Long::sum);
    }
  }

  /** Frees the memory of the edges. */
  void clear() {
    builder.clear();
  }

  @Override
  public void save(StateWriter out) {
    out.writeWeightedGraph(builder.build());
    out.writeList(
        classes.entrySet(),
        entry -> {
          out.writeString(entry.getKey());
          out.writeLong(entry.getValue());
        });
  }

  @Override
  public void restore(StateReader in) {
    add(in.readWeightedGraph());
    for (int left = in.readInt(); left > 0; left--) {
      classes.put(in.readString(), in.readLong());
    }
  }

  private static int[] numbers(int count) {
    int[] numbers = new int[count];
    Arrays.setAll(numbers, i -> i);
    return numbers;
  }
}
