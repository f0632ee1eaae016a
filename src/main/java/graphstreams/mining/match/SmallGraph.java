package graphstreams.mining.match;

import graphstreams.graph.Graph;
import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.Twins;
import java.util.BitSet;

/**
 * A graph of up to 64 vertices without hubs, such as a molecule, as bit masks: the places for a
 * step of a match then come from one lookup. One object holds one graph after another, for one
 * thread.
 */
final class SmallGraph {
  /** From this degree on, a graph needs {@link Twins} more than it needs masks. */
  private static final int HUB_DEGREE = 5;

  private static final int MOST_TYPES = 1024;

  /** Each vertex's label, or -1. */
  final int[] labels = new int[Long.SIZE];

  /** As {@link PrefixTree#typesIn}. */
  long typesPresent;

  private final EdgeTypes types;
  private final long[] masks;
  private final int[] degrees = new int[Long.SIZE];
  private final int[] masksInUse = new int[Long.SIZE * HUB_DEGREE];
  private int inUse;

  SmallGraph(EdgeTypes types) {
    this.types = types;
    masks = new long[types.reverse.length <= MOST_TYPES ? types.reverse.length * Long.SIZE : 0];
  }

  /** Takes the next graph, or says that it is not of this kind. */
  boolean load(Graph graph, BitSet ringBonds) {
    while (inUse > 0) {
      masks[masksInUse[--inUse]] = 0;
    }
    if (graph.vertexCount() > Long.SIZE || masks.length == 0) {
      return false;
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      labels[v] = types.label(graph.vertexLabel(v));
      degrees[v] = 0;
    }
    typesPresent = 0;
    for (int e = 0, edges = graph.edgeCount(); e < edges; e++) {
      int a = graph.source(e);
      int b = graph.target(e);
      int type = types.type(labels[a], graph.edgeLabel(e), labels[b], ringBonds.get(e));
      if (type >= 0) {
        if (++degrees[a] >= HUB_DEGREE || ++degrees[b] >= HUB_DEGREE) {
          return false;
        }
        add(a, type, b);
        add(b, a == b ? type : types.reverse[type], a);
      }
    }
    return true;
  }

  /** A bit for each vertex that an arc of this type leads to. */
  long neighbours(int vertex, int type) {
    return masks[type * Long.SIZE + vertex];
  }

  private void add(int from, int type, int to) {
    masksInUse[inUse++] = type * Long.SIZE + from;
    masks[type * Long.SIZE + from] |= 1L << to;
    typesPresent |= 1L << type;
  }
}
