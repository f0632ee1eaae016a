package graphstreams.mining.match;

import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.Work;
import java.util.Arrays;

/**
 * The vertices of a graph on which each vertex of a pattern may lie. A vertex stays only while the
 * pattern vertex's arcs can be given different arcs of its own that lead to vertices which stay.
 * This rules out at once what backtracking would try in every order, such as a leg that is too long
 * for any of the hundred at a hub.
 */
final class Domains {
  private final int[][] arcsOf;
  private final IndexedGraph graph;
  private final Work work;
  private final boolean[][] allowed;

  /** For each arc of the graph, one more than the number of the pattern's arc that has it. */
  private final int[] heldBy;

  private final long[] triedIn;
  private long round;

  Domains(int[] labels, int[][] arcsOf, IndexedGraph graph, Work work) {
    this.arcsOf = arcsOf;
    this.graph = graph;
    this.work = work;
    heldBy = new int[graph.arcs.length];
    triedIn = new long[graph.arcs.length];
    allowed = new boolean[labels.length][graph.labels.length];
    for (int own = 0; own < labels.length; own++) {
      for (int v = 0; v < graph.labels.length; v++) {
        allowed[own][v] = graph.labels[v] == labels[own] && graph.degree(v) >= arcsOf[own].length;
      }
    }
    for (boolean changed = true; changed; ) {
      changed = narrow();
    }
  }

  boolean allows(int patternVertex, int vertex) {
    return allowed[patternVertex][vertex];
  }

  private boolean narrow() {
    boolean changed = false;
    for (int own = 0; own < allowed.length; own++) {
      for (int v = 0; v < graph.labels.length; v++) {
        if (allowed[own][v] && !serves(arcsOf[own], v)) {
          allowed[own][v] = false;
          changed = true;
        }
      }
    }
    return changed;
  }

  private boolean serves(int[] wanted, int vertex) {
    Arrays.fill(heldBy, graph.arcs[vertex], graph.arcs[vertex + 1], 0);
    for (int i = 0; i < wanted.length; i++) {
      round++;
      if (!assigns(wanted, i, vertex)) {
        return false;
      }
    }
    return true;
  }

  /** Finds an arc for one more wanted one, moving others along an augmenting path if need be. */
  private boolean assigns(int[] wanted, int i, int vertex) {
    int[] arcs = graph.arcs;
    boolean[] ends = allowed[IndexedGraph.target(wanted[i])];
    work.spend(1 + graph.degree(vertex) / 4);
    for (int pass = 0; pass < 2; pass++) {
      for (int a = arcs[vertex]; a < arcs[vertex + 1]; a++) {
        if (IndexedGraph.type(arcs[a]) == IndexedGraph.type(wanted[i])
            && ends[IndexedGraph.target(arcs[a])]
            && (heldBy[a] == 0 || (pass == 1 && triedIn[a] != round))) {
          triedIn[a] = round;
          if (heldBy[a] == 0 || assigns(wanted, heldBy[a] - 1, vertex)) {
            heldBy[a] = i + 1;
            return true;
          }
        }
      }
    }
    return false;
  }
}
