package graphstreams.outlier;

import graphstreams.graph.Graph;
import graphstreams.sketch.Names;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * A graph as the scorers see it: named vertices, and edges without direction, labels, loops or
 * repeats. The edges of a clique are not listed, so a large one takes time but no memory.
 */
final class SimpleEdges {
  private final Graph graph;
  private final long[] names;
  private final long[] vertices;
  private final boolean listed;
  private final IntArrayList kept = new IntArrayList();

  SimpleEdges(Graph graph) {
    this.graph = graph;
    names = VertexNames.of(graph);
    vertices = distinct(names);
    listed = graph.kind() != Graph.Kind.CLIQUE;
    if (listed) {
      LongOpenHashSet seen = new LongOpenHashSet(graph.edgeCount());
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        long source = names[graph.source(edge)];
        long target = names[graph.target(edge)];
        if (source != target && seen.add(Names.pair(source, target))) {
          kept.add(edge);
        }
      }
    }
  }

  private static long[] distinct(long[] values) {
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (long value : sorted) {
      if (count == 0 || value != sorted[count - 1]) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** The distinct names, hashed. */
  long[] vertices() {
    return vertices;
  }

  boolean repeatsAName() {
    return vertices.length < names.length;
  }

  int size() {
    return listed ? kept.size() : graph.edgeCount();
  }

  long source(int edge) {
    return names[graph.source(original(edge))];
  }

  long target(int edge) {
    return names[graph.target(original(edge))];
  }

  String sourceName(int edge) {
    return graph.vertexLabel(graph.source(original(edge)));
  }

  String targetName(int edge) {
    return graph.vertexLabel(graph.target(original(edge)));
  }

  private int original(int edge) {
    return listed ? kept.getInt(edge) : edge;
  }
}
