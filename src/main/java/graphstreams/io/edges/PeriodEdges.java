package graphstreams.io.edges;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The edges of one period. Their graph does not depend on the order in which they came. */
final class PeriodEdges {
  private final Graph.Kind kind;
  private final GraphBuilder builder;
  private final Map<String, Long> classes = new TreeMap<>();

  PeriodEdges(Graph.Kind kind) {
    this.kind = kind;
    builder = Graph.builder(kind);
  }

  void add(String source, String target, String label, double weight, @Nullable String classLabel) {
    builder.addEdge(builder.vertexNamed(source), builder.vertexNamed(target), label, weight);
    if (classLabel != null) {
      classes.merge(classLabel, 1L, Long::sum);
    }
  }

  int edgeCount() {
    return builder.edgeCount();
  }

  /** The commonest class among the outliers, or among all edges if none is an outlier. */
  @Nullable String classLabel(Predicate<String> isOutlier) {
    return classes.entrySet().stream()
        .max(
            Comparator.comparing((Map.Entry<String, Long> entry) -> isOutlier.test(entry.getKey()))
                .thenComparing(Map.Entry::getValue))
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  /** The graph, with vertices and edges in the order of their names. Empties the snapshot. */
  Graph toGraph() {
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
      boolean asGiven = kind == Graph.Kind.DIRECTED || source < target;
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
    return builder.build();
  }

  private static int[] numbers(int count) {
    int[] numbers = new int[count];
    Arrays.setAll(numbers, i -> i);
    return numbers;
  }
}
