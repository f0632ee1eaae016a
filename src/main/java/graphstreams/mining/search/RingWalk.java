package graphstreams.mining.search;

import graphstreams.mining.index.RingBonds;
import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import java.util.Arrays;

/**
 * Adds a ring's missing edges to the rows of a table in one walk, so that the open paths on the
 * way, which are many more, are never listed. One object serves one thread.
 */
final class RingWalk {
  /** Room for more is given up after use. */
  private static final int KEPT_ROWS = 1 << 15;

  /** The new rows so far. */
  int count;

  /** The new vertices of each. */
  private int added;

  /** For each new row, the row that it comes from and then its new vertices. */
  private int[] found = {};

  /** For each new row, the bits of its vertices. */
  private long[] usedBy = {};

  private final long[] words;
  private final Search.Listing listing;
  private final Work work;

  private Embeddings parent = Embeddings.NONE;
  private long[] edges = {};
  private int[] vertices = {};
  private int row;
  private int steps;

  /** The positions of the parent that the ring meets. */
  private final int[] met = new int[2 * RingBonds.LARGEST];

  private int metCount;

  RingWalk(Database database, Search.Listing listing, Work work) {
    this.listing = listing;
    this.work = work;
    words = database.words;
  }

  void start(Embeddings table, long[] missing) {
    parent = table;
    edges = missing;
    count = 0;
    added = 0;
    metCount = 0;
    for (long edge : missing) {
      added = Math.max(added, Shape.to(edge) + 1 - table.width);
      meet(Shape.from(edge));
      meet(Shape.to(edge));
    }
    if (vertices.length < table.width + added) {
      vertices = new int[2 * (table.width + added)];
    }
  }

  private void meet(int position) {
    if (position < parent.width && (metCount == 0 || met[metCount - 1] != position)) {
      met[metCount++] = position;
    }
  }

  /** Adds a new row for each way in which this row has the ring. */
  void grow(int parentRow) {
    row = parentRow;
    for (int i = 0; i < metCount; i++) {
      vertices[met[i]] = parent.vertex(row, met[i]);
    }
    steps = 0;
    walk(0, parent.width, parent.used[row]);
    work.spend(1 + steps / 2);
  }

  /** Fills the table of the new rows, and puts one for each new vertex but the last below it. */
  void fill(Embeddings table) {
    int[] sources = added == 1 ? table.previousRows : new int[count];
    copyColumn(0, sources);
    copyColumn(added, table.lastVertices);
    table.rows = count;
    // Those below may be read by another thread after this table has been filled anew.
    int[] same = new int[added > 2 ? count : 0];
    Arrays.setAll(same, r -> r);
    for (int i = 1; i < added; i++) {
      int[] lastVertices = new int[count];
      copyColumn(i, lastVertices);
      table.previous = new Embeddings(table.previous, i == 1 ? sources : same, lastVertices);
    }
    for (int r = 0; r < count; r++) {
      table.used[r] = usedBy[r];
      table.owners[r] = parent.owners[sources[r]];
      table.previousRows[r] = added == 1 ? sources[r] : r;
    }
    if (count > KEPT_ROWS) {
      found = new int[0];
      usedBy = new long[0];
    }
  }

  private void copyColumn(int column, int[] result) {
    for (int r = 0; r < count; r++) {
      result[r] = found[r * (added + 1) + column];
    }
  }

  private void walk(int done, int width, long used) {
    int from = vertices[Shape.from(edges[done])];
    int to = Shape.to(edges[done]);
    int type = Shape.type(edges[done]);
    long header = words[from];
    if (++steps > 1 << 16) {
      work.spend(steps / 2);
      steps = 0;
    }
    for (int a = from + 1; a <= from + Arcs.degree(header); a++) {
      long arc = words[a];
      if (Arcs.type(arc) == type
          && (to < width ? Arcs.target(arc) == vertices[to] : mayTake(header, arc, width, used))) {
        vertices[to] = Arcs.target(arc);
        if (done + 1 == edges.length) {
          addRow(used | 1L << arc);
        } else {
          walk(done + 1, Math.max(width, to + 1), used | 1L << arc);
        }
      }
    }
  }

  /** Whether an arc's target is free, and has no twin that should be taken first. */
  private boolean mayTake(long header, long arc, int width, long used) {
    if (!Arcs.isLarge(header)) {
      return (Arcs.inTurn(arc, used) & ~Arcs.taken(arc, used)) != 0;
    }
    int twin = Arcs.twin(words[Arcs.target(arc) - 1]);
    return (Arcs.taken(arc, used) == 0 || !isInUse(Arcs.target(arc), width))
        && (twin == 0 || isInUse(twin, width));
  }

  private boolean isInUse(int vertex, int width) {
    for (int position = parent.width; position < width; position++) {
      if (vertices[position] == vertex) {
        return true;
      }
    }
    return parent.position(row, vertex) >= 0;
  }

  private void addRow(long used) {
    if (count == usedBy.length) {
      listing.requireRoom(count);
      usedBy = Arrays.copyOf(usedBy, count + count / 2 + 64);
    }
    int at = count * (added + 1);
    if (at + added >= found.length) {
      found = Arrays.copyOf(found, Math.multiplyExact(usedBy.length, added + 1));
    }
    usedBy[count++] = used;
    found[at] = row;
    for (int i = 0; i < added; i++) {
      found[at + 1 + i] = vertices[parent.width + i];
    }
  }
}
