package graphstreams.mining.index;

import graphstreams.Internal;
import graphstreams.state.SeededRandom;

/** A graph's ring systems and connected pieces, from one depth-first walk (Tarjan's bridges). */
@Internal
public final class Rings {
  /** Each vertex's ring system. An edge is a bridge exactly if its ends differ here. */
  public final int[] system;

  /** Each vertex's connected piece, named by its lowest vertex. */
  public final int[] piece;

  /** At a piece's name, a number that is the same for pieces of the same shape. */
  public final int[] outline;

  public Rings(IndexedGraph graph) {
    int n = graph.labels.length;
    system = new int[n];
    piece = new int[n];
    outline = new int[n];
    int[] arcs = graph.arcs;
    int[] order = new int[n];
    int[] rank = new int[n];
    int[] low = new int[n];
    int[] parent = new int[n];
    int[] done = new int[n];
    boolean[] sawParent = new boolean[n];
    int ranked = 0;
    for (int root = 0; root < n; root++) {
      parent[root] = rank[root] == 0 ? -1 : parent[root];
      for (int v = rank[root] == 0 ? root : -1; v >= 0; ) {
        if (rank[v] == 0) {
          order[ranked++] = v;
          rank[v] = ranked;
          low[v] = ranked;
          piece[v] = root;
          outline[root] += outlineOf(graph, v);
        }
        if (done[v] == graph.degree(v)) {
          if (parent[v] >= 0) {
            low[parent[v]] = Math.min(low[parent[v]], low[v]);
          }
          v = parent[v];
          continue;
        }
        int w = IndexedGraph.target(arcs[arcs[v] + done[v]++]);
        if (rank[w] == 0) {
          parent[w] = v;
          v = w;
        } else if (w == parent[v] && !sawParent[v]) {
          sawParent[v] = true; // A second edge to the parent makes a ring.
        } else {
          low[v] = Math.min(low[v], rank[w]);
        }
      }
    }
    for (int v : order) {
      system[v] = low[v] == rank[v] ? v : system[parent[v]];
    }
  }

  private static int outlineOf(IndexedGraph graph, int v) {
    long sum = 0;
    for (int a = graph.arcs[v]; a < graph.arcs[v + 1]; a++) {
      int arc = graph.arcs[a];
      sum +=
          SeededRandom.mix(31L * IndexedGraph.type(arc) + graph.degree(IndexedGraph.target(arc)));
    }
    return (int) SeededRandom.mix(sum);
  }
}
