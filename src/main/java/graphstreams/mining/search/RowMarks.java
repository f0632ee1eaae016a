package graphstreams.mining.search;

import graphstreams.mining.index.IndexedGraph;
import java.util.Arrays;

/**
 * Tells which vertices of a graph one embedding uses, and for which pattern vertex. Marks rise from
 * row to row, so they never need clearing. One object serves one thread.
 */
final class RowMarks {
  /** At least the current stamp for a vertex in use, and below it for any other. */
  final int[] marks;

  private int stamp;
  private int next = 1;

  RowMarks(int vertices) {
    marks = new int[vertices];
  }

  /** Marks the vertices of a row, leaving a mark free for one more, and returns the stamp. */
  int mark(Embeddings table, int row) {
    if (next > Integer.MAX_VALUE - 2 * IndexedGraph.MAX_VERTICES) {
      Arrays.fill(marks, 0);
      next = 1;
    }
    stamp = next;
    next += table.width + 1;
    for (int i = 0, start = row * table.width; i < table.width; i++) {
      marks[table.cells[start + i]] = stamp + i;
    }
    return stamp;
  }

  /** The pattern vertex that lies on this vertex, or a negative number. */
  int position(int vertex) {
    return marks[vertex] - stamp;
  }
}
