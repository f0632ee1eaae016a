package graphstreams.mining.search;

import graphstreams.mining.index.Shape;

/**
 * Grows embeddings by one vertex in graphs that have {@link PackedArcs}, and hands the others to a
 * {@link ListedStep}. One object serves one thread.
 *
 * <p>In a large set the time goes into waiting for memory. So rows are taken in batches, and the
 * arcs of a whole batch are read in loops where no read waits for another.
 */
final class PackedStep {
  static final int MOST_ROWS = 128;

  private final Growth growth;
  private final Database database;
  private final ListedStep listed;
  private final int[] starts = new int[MOST_ROWS];
  private final long[] arcs = new long[MOST_ROWS];
  private final long[] targets = new long[MOST_ROWS];

  PackedStep(Growth growth, Database database, ListedStep listed) {
    this.growth = growth;
    this.database = database;
    this.listed = listed;
  }

  /** Adds a row for each way in which some parent rows have an extension to a new vertex. */
  void grow(int[] parentRows, int count, int number) {
    Embeddings parent = growth.parent;
    fetch(parentRows, count, parent.extensions[number].edge);
    for (int i = 0; i < count; i++) {
      int row = parentRows[i];
      long free = targets[i];
      if (starts[i] < 0) {
        listed.grow(row, number);
      } else if ((free & (free - 1)) == 0) {
        growth.lose(number, addRow(row, Long.numberOfTrailingZeros(free), arcs[i], number));
      } else {
        addRows(row, free, number);
      }
    }
  }

  /** Finds each row's targets, and reads the arcs of the first. */
  private void fetch(int[] parentRows, int count, long edge) {
    Embeddings parent = growth.parent;
    long[] packed = database.packed;
    for (int i = 0; i < count; i++) {
      int start = database.packedStarts[parent.owners[parentRows[i]]];
      starts[i] = start;
      arcs[i] = start < 0 ? 0 : packed[start + parent.vertex(parentRows[i], Shape.from(edge))];
    }
    for (int i = 0; i < count; i++) {
      if (starts[i] >= 0) {
        targets[i] = PackedArcs.targets(arcs[i], Shape.type(edge)) & ~parent.used[parentRows[i]];
        arcs[i] = packed[starts[i] + Long.numberOfTrailingZeros(targets[i])];
      }
    }
  }

  private void addRows(int parentRow, long free, int number) {
    int graph = growth.parent.owners[parentRow];
    long used = growth.parent.used[parentRow];
    for (long left = free; left != 0; left &= left - 1) {
      int target = Long.numberOfTrailingZeros(left);
      long own = database.packed[database.packedStarts[graph] + target];
      if (!PackedArcs.followsTwin(own)
          || ((used >>> database.twins[database.starts[graph] + target]) & 1) != 0) {
        addRow(parentRow, target, own, number);
      }
    }
  }

  /** Adds the row that has this vertex with these arcs, and returns its bit. */
  private long addRow(int parentRow, int vertex, long own, int number) {
    long bit = growth.addRow(parentRow, growth.parent.owners[parentRow], vertex);
    long free = ~(growth.parent.used[parentRow] | 1L << vertex);
    int outward =
        noteIfFree(PackedArcs.arc(own, 0), free, bit)
            + noteIfFree(PackedArcs.arc(own, 1), free, bit)
            + noteIfFree(PackedArcs.arc(own, 2), free, bit)
            + noteIfFree(PackedArcs.arc(own, 3), free, bit);
    if (PackedArcs.degree(own) - outward > 1) {
      noteInward(own, free, growth.parent.extensions[number].edge, bit);
    }
    return bit;
  }

  private int noteIfFree(int arc, long free, long bit) {
    long isFree = (free >>> PackedArcs.target(arc)) & 1;
    growth.noteOutward(PackedArcs.type(arc), bit & -isFree);
    return (int) isFree;
  }

  /** Notes the arcs back into the latest row, but for the edge by which it grew. */
  private void noteInward(long own, long free, long entry, long bit) {
    int row = growth.rows - 1;
    for (int i = 0; i < PackedArcs.degree(own); i++) {
      int arc = PackedArcs.arc(own, i);
      int other = PackedArcs.target(arc);
      int back = database.types.reverse[PackedArcs.type(arc)];
      boolean isEntry = back == Shape.type(entry) && other == growth.vertex(row, Shape.from(entry));
      if (((free >>> other) & 1) == 0 && !isEntry) {
        int position = growth.width - 1;
        while (growth.vertex(row, position) != other) {
          position--;
        }
        int number = growth.noteInward(position, PackedArcs.type(arc), bit);
        long others = database.packed[database.packedStarts[growth.owners[row]] + other];
        if (number >= 0 && (PackedArcs.targets(others, back) & free) == 0) {
          growth.lose(number, bit);
        }
      }
    }
  }
}
