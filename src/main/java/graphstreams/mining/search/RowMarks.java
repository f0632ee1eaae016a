package graphstreams.mining.search;

import java.util.Arrays;

/**
 * Tells at once which vertices one row uses, and for which pattern vertex. Marks rise from row to
 * row, so they never need clearing. One object serves one thread.
 */
final class RowMarks {
  /** Room for this many positions beyond the pattern's own. */
  private static final int SPARE = 16;

  /** The row's vertices, by position. */
  int[] vertices = new int[SPARE];

  private final Database database;
  private final int[] marks;
  private int start;
  private int stamp;
  private int next = 1;

  RowMarks(Database database) {
    this.database = database;
    marks = new int[database.longest];
  }

  void mark(Embeddings table, int row) {
    if (next > Integer.MAX_VALUE / 2) {
      Arrays.fill(marks, 0);
      next = 1;
    }
    if (vertices.length < table.width) {
      vertices = new int[2 * table.width];
    }
    stamp = next;
    next += table.width + SPARE;
    start = database.starts[table.owners[row]];
    table.vertices(row, vertices);
    for (int position = 0; position < table.width; position++) {
      marks[vertices[position] - start] = stamp + position;
    }
  }

  /** Gives one more vertex a position just beyond the pattern's, or with -1 takes it back. */
  void put(int vertex, int position) {
    marks[vertex - start] = stamp + position;
  }

  /** The position that lies on this vertex, or a negative number. */
  int position(int vertex) {
    return marks[vertex - start] - stamp;
  }
}
