package graphstreams.mining.search;

import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;

/**
 * <b>Ring rivals.</b> If an edge leads to a new vertex along a ring, a larger pattern may have
 * reached that vertex the other way round. The extension by which that way leaves the pattern is a
 * rival of the edge. Every open extension may be one; this narrows them down, as slots of a table
 * with no more than 64. To name too many only costs time. One object serves one thread.
 */
final class Rivals {
  /** After this many rows were walked in vain, every suspect is taken for a rival. */
  private static final int PATIENCE = 16;

  private final Database database;
  private final RowMarks marks;
  private final Work work;
  private final int[] stack;
  private final int[] paths = new int[Long.SIZE];

  Rivals(Database database, RowMarks marks, Work work) {
    this.database = database;
    this.marks = marks;
    this.work = work;
    stack = new int[database.longest];
  }

  /** The rivals, in the first row where it is not safe, of an edge that all rows have. */
  long inOneRow(Embeddings table, Extension pivot) {
    int row = 0;
    while ((table.safe[0][row] >>> pivot.slot & 1) != 0) {
      row++;
    }
    return walk(table, row, pivot.edges[0]);
  }

  /** Adds to the known rivals those in any row, given the slots that are open in some. */
  long inAllRows(Embeddings table, Extension pivot, long known, long open) {
    long found = known | 1L << pivot.slot;
    int own = table.pathTo(Shape.from(pivot.edges[0]));
    for (int x = 0; x < table.extensions.length; x++) {
      paths[x] = own ^ table.pathTo(Shape.from(table.extensions[x].edges[0]));
    }
    long[] safeMasks = table.safe[0];
    long[] openMasks = table.open[0];
    int patience = PATIENCE;
    int cyclic = 0;
    long inSystem = inRingSystem(table, cyclic);
    for (int row = 0; row < table.rows && (open & ~found) != 0; row++) {
      long suspects = openMasks[row] & open & ~found & (safeMasks[row] >>> pivot.slot & 1) - 1;
      if (suspects != 0 && table.cyclic[row] != cyclic) {
        cyclic = table.cyclic[row];
        inSystem = inRingSystem(table, cyclic);
      }
      if ((suspects & inSystem) != 0) {
        long rivals = patience > 0 ? walk(table, row, pivot.edges[0]) : suspects & inSystem;
        patience -= (rivals & ~found) == 0 ? 1 : 0;
        found |= rivals;
      }
    }
    return found;
  }

  /** The slots at vertices that no bridge parts from the pivot's. */
  private long inRingSystem(Embeddings table, int cyclic) {
    long slots = 0;
    for (int x = 0; x < table.extensions.length; x++) {
      slots |= (paths[x] & ~cyclic) == 0 ? 1L << table.extensions[x].slot : 0;
    }
    return slots;
  }

  /** Walks the ring system outside a row from the edge's target; each arc back in is a rival. */
  private long walk(Embeddings table, int row, long edge) {
    long[] words = database.words;
    marks.mark(table, row);
    int origin = marks.vertices[Shape.from(edge)];
    int first = origin + 1;
    while (Arcs.type(words[first]) != Shape.type(edge)
        || marks.position(Arcs.target(words[first])) >= 0) {
      first++;
    }
    stack[0] = Arcs.target(words[first]);
    marks.put(stack[0], table.width);
    long slots = 0;
    for (int size = 1; size > 0; ) {
      int vertex = stack[--size];
      work.spend(1 + Arcs.degree(words[vertex]) / 4);
      for (int a = vertex + Arcs.degree(words[vertex]); a > vertex; a--) {
        int next = Arcs.target(words[a]);
        int position = Arcs.cyclic(words[a]) == 0 ? table.width : marks.position(next);
        if (position < 0) {
          marks.put(next, table.width);
          stack[size++] = next;
        } else if (position < table.width) {
          int back = database.types.reverse[Arcs.type(words[a])];
          int slot = table.slotOf(Shape.edge(position, table.width, back));
          slots |= slot == Extension.NO_SLOT ? 0 : 1L << slot;
        }
      }
    }
    return slots;
  }
}
