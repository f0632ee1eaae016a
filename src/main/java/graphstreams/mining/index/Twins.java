package graphstreams.mining.index;

import graphstreams.Internal;
import graphstreams.state.SeededRandom;
import java.util.Arrays;

/**
 * <b>Twin pruning.</b> Two vertices are twins if swapping them leaves the graph as it was: the
 * equal leaves of a star, the members of a clique with equal labels, the fluorines of CF3. An
 * embedding takes twins in their order only. That is safe because every other embedding is a mirror
 * image of a kept one, and has the same extensions. A star then has one embedding, not n!.
 *
 * <p>Twins with loops, and directed twins that are joined both ways, may go unnoticed, which costs
 * time alone.
 */
@Internal
public final class Twins {
  private Twins() {}

  /** For each vertex the twin that must be taken before it, or the vertex itself. */
  static char[] predecessors(IndexedGraph graph) {
    int n = graph.labels.length;
    int[] arcs = graph.arcs;
    char[] before = new char[n];
    int[] hash = new int[n];
    int[] latest = new int[Integer.highestOneBit(4 * n + 1)];
    for (int v = 0; v < n; v++) {
      before[v] = (char) v;
      for (int a = arcs[v]; a < arcs[v + 1]; a++) {
        hash[v] += hashOf(arcs[a]);
      }
      if (graph.degree(v) > 0) {
        int slot = hash[v] & (latest.length - 1);
        while (latest[slot] != 0 && hash[latest[slot] - 1] != hash[v]) {
          slot = (slot + 1) & (latest.length - 1);
        }
        int apart = latest[slot] - 1;
        latest[slot] = v + 1;
        before[v] =
            (char) (apart >= 0 && swappable(graph, apart, v) ? apart : joined(graph, hash, v));
      }
    }
    return before;
  }

  /** The latest earlier neighbour of v that is its twin, or v. */
  private static int joined(IndexedGraph graph, int[] hash, int v) {
    int best = -1;
    for (int a = graph.arcs[v + 1] - 1; a >= graph.arcs[v]; a--) {
      int arc = graph.arcs[a];
      int u = IndexedGraph.target(arc);
      if (hash[v] - hashOf(arc) == hash[u] - hashOf(IndexedGraph.arc(IndexedGraph.type(arc), v))
          && u < v
          && u > best
          && swappable(graph, u, v)) {
        best = u;
      }
    }
    return best < 0 ? v : best;
  }

  private static boolean swappable(IndexedGraph graph, int u, int v) {
    int[] ofU = Arrays.copyOfRange(graph.arcs, graph.arcs[u], graph.arcs[u + 1]);
    int[] ofV = Arrays.copyOfRange(graph.arcs, graph.arcs[v], graph.arcs[v + 1]);
    for (int i = 0; i < ofU.length; i++) {
      int w = IndexedGraph.target(ofU[i]);
      ofU[i] = IndexedGraph.arc(IndexedGraph.type(ofU[i]), w == u ? v : w == v ? u : w);
    }
    Arrays.sort(ofU);
    Arrays.sort(ofV);
    return Arrays.equals(ofU, ofV);
  }

  private static int hashOf(int arc) {
    return (int) SeededRandom.mix(arc + 1L);
  }
}
