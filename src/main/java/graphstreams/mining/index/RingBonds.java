package graphstreams.mining.index;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ring bonds of a graph: the edges on a simple cycle of 3 to {@value #LARGEST} vertices,
 * whatever their directions. Every other edge is a chain bond, in a macrocycle too.
 *
 * <p>Each edge outside a breadth-first forest closes one cycle, which in a molecule is nearly
 * always small. Only the edges of the other cycles need a search of their own.
 */
@Internal
public final class RingBonds {
  /** The most vertices of a small cycle. */
  public static final int LARGEST = 8;

  private static final BitSet NONE = new BitSet(0);

  private final Graph graph;
  private final BitSet found = new BitSet();
  private final BitSet unsure = new BitSet();

  // An edge has the halves 2e and 2e + 1. Each vertex has a linked list of halves, counted from 1.
  private final int[] firstHalf;
  private final int[] nextHalf;
  private final int[] farEnd;
  private final int[] depth;
  private final int[] halfToParent;
  private final int[] queue;

  private RingBonds(Graph graph) {
    this.graph = graph;
    firstHalf = new int[graph.vertexCount()];
    depth = new int[firstHalf.length];
    halfToParent = new int[firstHalf.length];
    queue = new int[firstHalf.length];
    nextHalf = new int[2 * graph.edgeCount()];
    farEnd = new int[nextHalf.length];
    for (int half = 0; half < nextHalf.length; half += 2) {
      int a = graph.source(half / 2);
      int b = graph.target(half / 2);
      if (a != b) {
        link(half, a, b);
        link(half + 1, b, a);
      }
    }
  }

  /** The numbers of the graph's ring bonds. */
  public static BitSet of(Graph graph) {
    RingBonds bonds = new RingBonds(graph);
    for (int root = 0; root < graph.vertexCount(); root++) {
      if (bonds.depth[root] == 0) {
        bonds.span(root);
      }
    }
    if (!bonds.unsure.isEmpty()) {
      bonds.settleUnsure();
    }
    return bonds.found;
  }

  /** The edges that count as ring bonds: none, unless rings are to be whole. Do not change it. */
  public static BitSet of(Graph graph, boolean wholeRings) {
    return wholeRings ? of(graph) : NONE;
  }

  private void link(int half, int from, int to) {
    farEnd[half] = to;
    nextHalf[half] = firstHalf[from];
    firstHalf[from] = half + 1;
  }

  private void span(int root) {
    depth[root] = 1;
    queue[0] = root;
    for (int head = 0, size = 1; head < size; head++) {
      int v = queue[head];
      for (int half = firstHalf[v] - 1; half >= 0; half = nextHalf[half] - 1) {
        int w = farEnd[half];
        if (depth[w] == 0) {
          depth[w] = depth[v] + 1;
          halfToParent[w] = half ^ 1;
          queue[size++] = w;
        } else if (v < w && (v == root || halfToParent[v] != half)) {
          int length = walkCycle(half, null);
          walkCycle(half, length >= 3 && length <= LARGEST ? found : unsure);
        }
      }
    }
  }

  /** The length of the cycle that an edge closes in the forest; its edges are put in the set. */
  private int walkCycle(int closing, @Nullable BitSet edges) {
    int a = farEnd[closing];
    int b = farEnd[closing ^ 1];
    int length = 0;
    for (int half = closing; ; ) {
      length++;
      if (edges != null) {
        edges.set(half / 2);
      }
      if (a == b) {
        return length;
      }
      int deeper = depth[a] >= depth[b] ? a : b;
      b = a + b - deeper;
      half = halfToParent[deeper];
      a = farEnd[half];
    }
  }

  private void settleUnsure() {
    int[] seenFor = new int[depth.length];
    for (int e = unsure.nextSetBit(0); e >= 0; e = unsure.nextSetBit(e + 1)) {
      if (!found.get(e) && hasShortDetour(e, seenFor)) {
        found.set(e);
      }
    }
  }

  private boolean hasShortDetour(int edge, int[] seenFor) {
    int start = graph.source(edge);
    int goal = graph.target(edge);
    queue[0] = start;
    depth[start] = 1;
    seenFor[start] = edge + 1;
    for (int head = 0, size = 1; head < size && depth[queue[head]] < LARGEST; head++) {
      int v = queue[head];
      for (int half = firstHalf[v] - 1; half >= 0; half = nextHalf[half] - 1) {
        int w = farEnd[half];
        if (w == goal && v != start) {
          return true;
        } else if (w != goal && seenFor[w] != edge + 1) {
          seenFor[w] = edge + 1;
          depth[w] = depth[v] + 1;
          queue[size++] = w;
        }
      }
    }
    return false;
  }
}
