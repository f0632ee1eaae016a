package graphstreams.mining.sets;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers named vertices and the labelled edges between them from 0, in order of arrival, and turns
 * sets of those numbers back into graphs. Threads may share a table that no longer grows.
 */
@Internal
public final class EdgeTable {
  /** The number of a vertex or edge that is not in the table. */
  static final int ABSENT = -1;

  private final boolean directed;
  private final Object2IntMap<String> vertexNumbers = new Object2IntOpenHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Map<String, Long2IntMap> edgeNumbers = new HashMap<>();
  private final IntArrayList ends = new IntArrayList();
  private final List<String> labels = new ArrayList<>();

  public EdgeTable(boolean directed) {
    this.directed = directed;
  }

  public int vertexCount() {
    return names.size();
  }

  public int edgeCount() {
    return labels.size();
  }

  /** The source and the target of each edge in turn. */
  public int[] ends() {
    return ends.toIntArray();
  }

  /** The numbers of a graph's edges, adding what is new. A clique is spelt out. */
  public int[] addEdges(Graph graph) {
    int[] vertices = addVertices(graph);
    int[] edges = new int[graph.edgeCount()];
    Arrays.setAll(
        edges,
        e -> addEdge(vertices[graph.source(e)], vertices[graph.target(e)], graph.edgeLabel(e)));
    return edges;
  }

  /** The graph of these edges, one at least, numbered so that equal sets give equal graphs. */
  public Graph graphOf(Graph.Kind kind, int[] edges) {
    int[] order = edges.clone();
    IntArrays.quickSort(order, this::compare);
    int[] touched = new int[2 * order.length];
    Arrays.setAll(touched, i -> ends.getInt(2 * order[i / 2] + i % 2));
    String[] sorted = sortedNames(touched);
    Arrays.setAll(touched, i -> Arrays.binarySearch(sorted, names.get(touched[i])));
    GraphBuilder builder = Graph.builder(kind);
    for (String name : sorted) {
      builder.addVertex(name);
    }
    for (int e = 0; e < order.length; e++) {
      builder.addEdge(touched[2 * e], touched[2 * e + 1], labels.get(order[e]));
    }
    return builder.build();
  }

  /** Orders edges by source, target and label, so not by their arrival. */
  public int compare(int a, int b) {
    for (int end = 0; end < 2; end++) {
      int first = ends.getInt(2 * a + end);
      int second = ends.getInt(2 * b + end);
      if (first != second) {
        return names.get(first).compareTo(names.get(second));
      }
    }
    return labels.get(a).compareTo(labels.get(b));
  }

  /** The names of these vertices, each once. */
  String[] sortedNames(int[] vertices) {
    int[] numbers = vertices.clone();
    Arrays.sort(numbers);
    List<String> distinct = new ArrayList<>(numbers.length);
    for (int i = 0; i < numbers.length; i++) {
      if (i == 0 || numbers[i] != numbers[i - 1]) {
        distinct.add(names.get(numbers[i]));
      }
    }
    distinct.sort(null);
    return distinct.toArray(String[]::new);
  }

  int addVertex(String name) {
    int vertex = vertexNumbers.getOrDefault(name, ABSENT);
    if (vertex == ABSENT) {
      vertex = names.size();
      vertexNumbers.put(name, vertex);
      names.add(name);
    }
    return vertex;
  }

  int[] addVertices(Graph graph) {
    int[] vertices = new int[graph.vertexCount()];
    Arrays.setAll(vertices, v -> addVertex(graph.vertexLabel(v)));
    return vertices;
  }

  /** The number of each vertex of a graph, or {@link #ABSENT}. */
  int[] findVertices(Graph graph) {
    int[] vertices = new int[graph.vertexCount()];
    Arrays.setAll(vertices, v -> vertexNumbers.getOrDefault(graph.vertexLabel(v), ABSENT));
    return vertices;
  }

  int addEdge(int source, int target, String label) {
    Long2IntMap numbers = edgeNumbers.computeIfAbsent(label, unused -> new Long2IntOpenHashMap(2));
    long key = key(source, target);
    int edge = numbers.getOrDefault(key, ABSENT);
    if (edge == ABSENT) {
      edge = labels.size();
      numbers.put(key, edge);
      boolean swap = !directed && names.get(source).compareTo(names.get(target)) > 0;
      ends.add(swap ? target : source);
      ends.add(swap ? source : target);
      labels.add(label);
    }
    return edge;
  }

  int findEdge(int source, int target, String label) {
    Long2IntMap numbers = edgeNumbers.get(label);
    return numbers == null ? ABSENT : numbers.getOrDefault(key(source, target), ABSENT);
  }

  /** Whether a clique on the edge's ends would hold it. */
  boolean isPlain(int edge) {
    return !directed
        && ends.getInt(2 * edge) != ends.getInt(2 * edge + 1)
        && labels.get(edge).isEmpty();
  }

  private long key(int source, int target) {
    return directed || source < target
        ? (long) source << 32 | target
        : (long) target << 32 | source;
  }
}
