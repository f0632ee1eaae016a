package graphstreams.mining.index;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A graph as flat arrays of numbered labels and arcs, without those that no pattern has. */
@Internal
public final class IndexedGraph {
  public static final int MAX_VERTICES = 1 << 16;

  /** Each vertex's label, or -1. */
  public final int[] labels;

  /**
   * The arcs of vertex v lie in this same array, from {@code arcs[v]} up to {@code arcs[v + 1]}. An
   * edge gives an arc at each end, and a loop gives one.
   */
  public final int[] arcs;

  public final int edgeCount;
  public final int highestDegree;

  /** Found on first use. Threads may race to set it; its fields are final, so that is safe. */
  private @Nullable Rings rings;

  private volatile char @Nullable [] twins;

  public IndexedGraph(Graph graph, BitSet ringBonds, EdgeTypes types) {
    int n = graph.vertexCount();
    if (n > MAX_VERTICES) {
      throw new InputException(
          "a graph whose labels repeat may have " + MAX_VERTICES + " vertices, and one has " + n);
    }
    labels = new int[n];
    for (int v = 0; v < n; v++) {
      labels[v] = types.label(graph.vertexLabel(v));
    }
    int[] edgeTypes = new int[graph.edgeCount()];
    int[] next = new int[n + 1];
    int kept = 0;
    for (int e = 0; e < edgeTypes.length; e++) {
      int a = graph.source(e);
      int b = graph.target(e);
      edgeTypes[e] = types.type(labels[a], graph.edgeLabel(e), labels[b], ringBonds.get(e));
      if (edgeTypes[e] >= 0) {
        kept++;
        next[a + 1]++;
        next[b + 1] += a == b ? 0 : 1;
      }
    }
    edgeCount = kept;
    next[0] = n + 1;
    int highest = 0;
    for (int v = 0; v < n; v++) {
      highest = Math.max(highest, next[v + 1]);
      next[v + 1] += next[v];
    }
    highestDegree = highest;
    arcs = new int[next[n]];
    System.arraycopy(next, 0, arcs, 0, n + 1);
    for (int e = 0; e < edgeTypes.length; e++) {
      if (edgeTypes[e] >= 0) {
        int a = graph.source(e);
        int b = graph.target(e);
        arcs[next[a]++] = arc(edgeTypes[e], b);
        if (a != b) {
          arcs[next[b]++] = arc(types.reverse[edgeTypes[e]], a);
        }
      }
    }
  }

  public static int arc(int type, int target) {
    return type << 16 | target;
  }

  public static int type(int arc) {
    return arc >>> 16;
  }

  public static int target(int arc) {
    return arc & 0xFFFF;
  }

  public int degree(int vertex) {
    return arcs[vertex + 1] - arcs[vertex];
  }

  /** Where in a graph's {@link #arcs} a vertex has this arc, or -1. */
  public static int find(int[] arcs, int vertex, int arc) {
    for (int a = arcs[vertex]; a < arcs[vertex + 1]; a++) {
      if (arcs[a] == arc) {
        return a;
      }
    }
    return -1;
  }

  /** As {@link Twins#predecessors}. */
  public char[] twins() {
    char[] known = twins;
    if (known == null) {
      known = Twins.predecessors(this);
      twins = known;
    }
    return known;
  }

  public Rings rings() {
    Rings known = rings;
    if (known == null) {
      known = new Rings(this);
      rings = known;
    }
    return known;
  }
}
