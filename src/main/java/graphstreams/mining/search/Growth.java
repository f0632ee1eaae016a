package graphstreams.mining.search;

import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import java.util.Arrays;

/**
 * Works out a pattern's embeddings from its parent's. A table is started, and then filled a few
 * whole graphs at a time. One object serves one thread.
 */
final class Growth {
  private static final long[] NO_ROOTS = {};

  /** The latest new rows, if they have one new vertex. */
  final Batch batch;

  /** The rows of the parent that have the extension. */
  int[] picked = new int[64];

  private final Database database;
  private final Search.Listing listing;
  private final Tables tables;
  private final Work work;
  private final Allowance allowance;
  private final RingWalk ringWalk;

  private Embeddings parent = Embeddings.NONE;
  private Embeddings table = Embeddings.NONE;
  private long[] edges = {};
  private long[] roots = NO_ROOTS;

  /** How many picked rows or roots there are, and how many of them are done. */
  private int total;

  private int done;

  Growth(Database database, Search.Listing listing, Tables tables, Work work) {
    this.tables = tables;
    this.database = database;
    this.listing = listing;
    this.work = work;
    allowance = new Allowance(database.focusCount, listing);
    batch = new Batch(database, listing, allowance, work);
    ringWalk = new RingWalk(database, listing, work);
  }

  /** Starts the table of a single vertex, from {@link Database#takeRoots}. */
  Embeddings root(int label, long[] places) {
    roots = places;
    total = places.length;
    allowance.start(Extension.NO_GRAPHS, 0);
    return start(Embeddings.NONE, new Shape(new int[] {label}, new long[0]));
  }

  /** Starts the table of an extended pattern, where so many graphs of the focus may be unlisted. */
  Embeddings child(Embeddings of, Extension extension, int mostUnlisted) {
    edges = extension.edges;
    pick(of, extension.slot);
    allowance.start(extension.unlisted, mostUnlisted);
    start(of, of.shape.plus(edges, database.types));
    if (table.width == of.width) {
      table.previous = of.previous;
      table.path = of.path;
    } else if (edges.length == 1) {
      table.path = of.pathTo(Shape.from(edges[0])) | bit(of.width);
    }
    return table;
  }

  /** Adds more rows to the table, or says that it has all. */
  boolean listMore() {
    if (done == total) {
      table.unlisted = allowance.unlisted();
      roots = NO_ROOTS;
      return false;
    }
    int before = table.rows;
    if (parent == Embeddings.NONE) {
      addRoots();
    } else if (table.width == parent.width) {
      narrow();
    } else if (edges.length > 1) {
      addRing();
    } else {
      widen();
    }
    work.spend(table.rows - before);
    return true;
  }

  /** Whether the table lacks rows that {@link #listMore} would add. */
  boolean isUnfinished() {
    return done < total;
  }

  /** The graphs that hold an extended pattern, ascending, found without growing it. */
  int[] holders(Embeddings of, Extension extension) {
    pick(of, extension.slot);
    int[] holders = Arrays.copyOf(extension.unlisted, extension.support);
    for (int i = 0, size = extension.unlisted.length, last = -1; i < total; i++) {
      if (of.owners[picked[i]] != last) {
        last = of.owners[picked[i]];
        holders[size++] = last;
      }
    }
    if (extension.unlisted.length > 0) {
      Arrays.sort(holders);
    }
    return holders;
  }

  private Embeddings start(Embeddings of, Shape shape) {
    work.spend(shape.edges.length);
    parent = of;
    done = 0;
    table = tables.empty(shape);
    table.previous = of;
    table.path = 0;
    return table;
  }

  private static int bit(int position) {
    return position < Integer.SIZE ? 1 << position : 0;
  }

  private void pick(Embeddings of, int slot) {
    if (picked.length < of.rows) {
      picked = new int[Spares.roundUp(of.rows)];
    }
    total = 0;
    if (slot != Extension.NO_SLOT) {
      total = pick(of.safe[slot >>> 6], of.open[slot >>> 6], of.rows, slot, picked);
      work.spend(of.rows / 8);
    }
  }

  private static int pick(long[] safe, long[] open, int rows, int slot, int[] picked) {
    int size = 0;
    for (int row = 0; row < rows; row++) {
      picked[size] = row;
      size += (int) ((safe[row] | open[row]) >>> slot) & 1;
    }
    return size;
  }

  private void addRoots() {
    int end = Math.min(total, done + listing.batch());
    while (end < total && graphOf(roots[end]) == graphOf(roots[end - 1])) {
      end++;
    }
    batch.start(roots, done, end);
    makeRoom(batch.count, end);
    batch.appendTo(table, parent, bit(0));
    for (int row = done; row < end; row++) {
      table.owners[row] = graphOf(roots[row]);
    }
    done = end;
  }

  private int graphOf(long arc) {
    return Arcs.graph(database.words[Arcs.target(arc)]);
  }

  private void widen() {
    int end = parent.endOfGraph(picked, Math.min(total, done + listing.batch()) - 1, total);
    batch.grow(parent, picked, done, end, edges[0]);
    makeRoom(batch.count, end);
    batch.appendTo(table, parent, bit(parent.width));
    done = end;
  }

  /** The rows are the picked ones. */
  private void narrow() {
    makeRoom(total, total);
    for (int row = 0; row < total; row++) {
      int source = picked[row];
      table.previousRows[row] = parent.previousRows[source];
      table.lastVertices[row] = parent.lastVertices[source];
      table.owners[row] = parent.owners[source];
      table.cyclic[row] = parent.cyclic[source];
      table.used[row] = parent.used[source];
    }
    table.rows = total;
    done = total;
  }

  private void addRing() {
    ringWalk.start(parent, edges);
    for (int i = 0, graph = -1, first = 0; i < total; i++) {
      if (parent.owners[picked[i]] != graph) {
        graph = parent.owners[picked[i]];
        first = ringWalk.count;
      }
      int before = ringWalk.count;
      ringWalk.grow(picked[i]);
      long weight = Arcs.weight(database.words[parent.lastVertices[picked[i]]]);
      if ((ringWalk.count - first) * weight > listing.perGraph()
          && !allowance.pays(graph, (ringWalk.count - before) * weight)) {
        ringWalk.count = first;
        i = parent.endOfGraph(picked, i, total) - 1;
      }
    }
    makeRoom(ringWalk.count, total);
    ringWalk.fill(table);
    done = total;
  }

  /** Makes room for more rows, with which the table has those of so many picked ones. */
  private void makeRoom(int more, int covered) {
    long rows = (long) table.rows + more;
    listing.requireRoom(rows);
    // The others are expected to grow a little more than these, though no more than twofold.
    double each = Math.min(2, 1.125 * rows / covered);
    long spare = covered == total ? 0 : Math.max((long) (each * (total - covered)), rows / 4);
    tables.makeRoom(table, (int) rows, (int) (rows + spare));
  }
}
