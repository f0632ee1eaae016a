package graphstreams.mining.search;

import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import java.util.Arrays;

/**
 * Works out a pattern's embeddings from its parent's. The work is cut into short loops with few
 * branches, whose reads do not wait for each other. One object serves one thread.
 *
 * <p>A graph in which the embeddings explode loses its rows, and is left to {@link Unlisted}. That
 * costs the pruning of the patterns that it holds, so a table may first spend an allowance.
 */
final class Growth {
  /** The rows whose graphs are fetched ahead. */
  private static final int AHEAD = 64;

  /** The rows of the parent that have the extension. */
  int[] picked = new int[64];

  /** For each new row, the place among those of the one that it comes from. */
  int[] sources = new int[64];

  /** For each new row, the arc to its new vertex. */
  long[] arcs = new long[64];

  /** For each new row, the word before its new vertex. Whole rings do without. */
  long[] summaries = new long[64];

  /** Keeps the compiler from dropping the reads of {@link #fetch}. */
  long fetchedSum;

  /** For each picked row: its bridges to choose from, plus its cyclic arcs times 2^16. */
  int[] choices = new int[64];

  /** For each picked row, the vertex that the new edge starts at. */
  int[] origins = new int[64];

  private final Database database;
  private final long[] words;
  private final Search.Listing listing;
  private final boolean wholeRings;
  private final Tables tables;
  private final Work work;
  private final RingWalk ringWalk;

  private int pickedCount;
  private int count;
  private int[] unlisted = Extension.NO_GRAPHS;
  private int unlistedCount;

  /** How many more graphs of the focus may lose their rows. */
  private int mayUnlist;

  private long allowance;

  Growth(Database database, Search.Request request, Tables tables, Work work) {
    this.tables = tables;
    this.database = database;
    listing = request.listing();
    wholeRings = request.rings();
    this.work = work;
    words = database.words;
    ringWalk = new RingWalk(database, listing, work);
  }

  /** The table of a single vertex, from {@link Database#roots}. */
  Embeddings root(int label, long[] roots) {
    count = roots.length;
    listing.requireRoom(count);
    if (!wholeRings) {
      makeRoom(count);
      picked[0] = 0;
      Arrays.fill(sources, 0, count, 0);
      System.arraycopy(roots, 0, arcs, 0, count);
      summarise(0);
    }
    Embeddings table = emptyTable(new Shape(new int[] {label}, new long[0]), count);
    table.previous = Embeddings.NONE;
    table.path = 0;
    Arrays.fill(table.previousRows, 0, count, 0);
    fill(Embeddings.NONE, table, roots, count, bit(0));
    for (int row = 0; row < count; row++) {
      table.owners[row] = Arcs.graph(words[table.lastVertices[row]]);
    }
    table.unlisted = Extension.NO_GRAPHS;
    return table;
  }

  /** The table of an extended pattern, in which this many graphs of the focus may be unlisted. */
  Embeddings child(Embeddings parent, Extension extension, int mostUnlisted) {
    unlisted = extension.unlisted;
    unlistedCount = unlisted.length;
    mayUnlist = mostUnlisted - Unlisted.countBelow(unlisted, database.focusCount);
    pick(parent, extension.slot);
    allowance = listing.allowance();
    Shape shape = parent.shape.plus(extension.edges, database.types);
    long edge = extension.edges[0];
    Embeddings table;
    if (extension.edges.length > 1) {
      table = addRing(parent, extension.edges, shape);
    } else if (Shape.to(edge) == parent.width) {
      findArcs(parent, edge);
      table = widen(parent, shape);
      table.path = pathTo(parent, Shape.from(edge)) | bit(parent.width);
    } else {
      table = narrow(parent, shape);
    }
    if (unlistedCount > extension.unlisted.length) {
      unlisted = Arrays.copyOf(unlisted, unlistedCount);
      Arrays.sort(unlisted);
    }
    table.unlisted = unlisted;
    return table;
  }

  /** The graphs that hold an extended pattern, ascending, found without growing it. */
  int[] holders(Embeddings parent, Extension extension) {
    pick(parent, extension.slot);
    int[] holders = Arrays.copyOf(extension.unlisted, extension.support);
    for (int i = 0, size = extension.unlisted.length, last = -1; i < pickedCount; i++) {
      if (parent.owners[picked[i]] != last) {
        last = parent.owners[picked[i]];
        holders[size++] = last;
      }
    }
    if (extension.unlisted.length > 0) {
      Arrays.sort(holders);
    }
    return holders;
  }

  /** The {@link Embeddings#path} to a vertex of a table's pattern. */
  static int pathTo(Embeddings table, int position) {
    Embeddings narrower = table;
    while (narrower.width > position + 1) {
      narrower = narrower.previous;
    }
    return narrower.path;
  }

  private static int bit(int position) {
    return position < Integer.SIZE ? 1 << position : 0;
  }

  private void pick(Embeddings table, int slot) {
    if (picked.length < table.rows) {
      picked = new int[table.rows + table.rows / 2];
    }
    pickedCount = 0;
    if (slot != Extension.NO_SLOT) {
      pickedCount = pick(table.safe[slot >>> 6], table.open[slot >>> 6], table.rows, slot, picked);
      work.spend(table.rows / 8);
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

  private Embeddings addRing(Embeddings parent, long[] edges, Shape shape) {
    if (shape.labels.length == parent.width) {
      return narrow(parent, shape);
    }
    ringWalk.start(parent, edges);
    for (int i = 0, graph = -1, first = 0; i < pickedCount; i++) {
      if (parent.owners[picked[i]] != graph) {
        graph = parent.owners[picked[i]];
        first = ringWalk.count;
      }
      int before = ringWalk.count;
      ringWalk.grow(picked[i]);
      long weight = Arcs.weight(words[parent.lastVertices[picked[i]]]);
      if ((ringWalk.count - first) * weight > listing.perGraph()
          && !mayKeep(graph, (ringWalk.count - before) * weight)) {
        ringWalk.count = first;
        i = lastInGraph(parent, i);
      }
    }
    Embeddings table = emptyTable(shape, ringWalk.count);
    ringWalk.fill(table);
    return table;
  }

  /** Looks up one vertex of every picked row. */
  private void findOrigins(Embeddings of, int position) {
    int[] rows = picked;
    Embeddings table = of;
    for (; table.width > position + 1; table = table.previous) {
      gather(table.previousRows, rows, origins, pickedCount);
      rows = origins;
    }
    gather(table.lastVertices, rows, origins, pickedCount);
    work.spend((long) pickedCount * (of.width - position) / 32);
  }

  private static void gather(int[] values, int[] places, int[] result, int size) {
    for (int i = 0; i < size; i++) {
      result[i] = values[places[i]];
    }
  }

  /** Finds each way in which a picked row has an edge to a new vertex. */
  private void findArcs(Embeddings table, long edge) {
    if (origins.length < pickedCount) {
      origins = new int[pickedCount + pickedCount / 2];
      choices = new int[origins.length];
    }
    findOrigins(table, Shape.from(edge));
    count = 0;
    int type = Shape.type(edge);
    // Rows are taken in runs, which are short beside what one graph may have.
    for (int i = 0, checked = 0, fetched = 0; i < pickedCount; ) {
      int stop = count + listing.perGraph() / 16;
      makeRoom(stop + database.highestDegree);
      int start = count;
      if (fetched < Math.min(pickedCount, i + AHEAD)) {
        fetched = fetch(origins, Math.max(i, fetched), Math.min(pickedCount, i + 2 * AHEAD));
      }
      i = addArcs(table, i, type, stop);
      if (!wholeRings) {
        summarise(start);
      }
      if (count > stop) {
        int last = Arcs.graph(words[origins[i - 1]]);
        int first = firstOf(last);
        int weight = Arcs.weight(words[origins[i - 1]]);
        if ((long) (count - first) * weight > listing.perGraph()
            && !mayKeep(last, (long) (count - Math.max(first, checked)) * weight)) {
          count = first;
          i = lastInGraph(table, i - 1) + 1;
        }
        checked = count;
      }
    }
    work.spend(pickedCount);
  }

  /**
   * Brings a run of vertices into the cache, and returns its end. In a large set the time goes into
   * waiting for memory, and here no read waits for another.
   */
  int fetch(int[] vertices, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += words[vertices[i] - 1] + words[vertices[i] + 2];
    }
    fetchedSum = sum;
    return to;
  }

  /** Reads the summaries of the new rows from this one on, while their graphs are in the cache. */
  private void summarise(int first) {
    for (int row = first; row < count; row++) {
      summaries[row] = words[Arcs.target(arcs[row]) - 1];
    }
  }

  /** The first of the new rows that lie in a graph, which is the latest. */
  private int firstOf(int graph) {
    int start = database.starts[graph];
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (Arcs.target(arcs[middle]) < start) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Goes through the picked rows from this one until there are more than so many new ones. */
  private int addArcs(Embeddings table, int first, int type, int stop) {
    long[] all = words;
    long[] found = arcs;
    int size = count;
    int i = first;
    for (; i < pickedCount && size <= stop; i++) {
      int a = origins[i];
      long header = all[a];
      if (Arcs.isLarge(header)) {
        size = addArcsOfLarge(table, i, type, size);
        continue;
      }
      long used = table.used[picked[i]];
      int free = 0;
      for (int last = a + Arcs.degree(header); a < last; ) {
        long arc = all[++a];
        int fits = (((Arcs.type(arc) ^ type) - 1) >>> 31) & ~Arcs.taken(arc, used);
        found[size] = arc;
        sources[size] = i;
        size += fits & Arcs.inTurn(arc, used);
        free += fits << (Arcs.cyclic(arc) << 4);
      }
      choices[i] = free;
    }
    count = size;
    return i;
  }

  private int addArcsOfLarge(Embeddings table, int i, int type, int first) {
    long header = words[origins[i]];
    int size = first;
    int free = 0;
    for (int a = origins[i] + 1; a <= origins[i] + Arcs.degree(header); a++) {
      long arc = words[a];
      if (Arcs.type(arc) == type && table.isFree(picked[i], header, arc)) {
        free += 1 << (Arcs.cyclic(arc) << 4);
        if (table.isInTurn(picked[i], header, arc, words)) {
          arcs[size] = arc;
          sources[size++] = i;
        }
      }
    }
    choices[i] = free;
    work.spend(Arcs.degree(header) / 4);
    return size;
  }

  /** Pays for a costly graph, or else notes it as unlisted. */
  private boolean mayKeep(int graph, long cost) {
    boolean inFocus = graph < database.focusCount;
    allowance -= cost;
    if (allowance >= 0 || (inFocus && mayUnlist <= 0)) {
      return true;
    }
    mayUnlist -= inFocus ? 1 : 0;
    if (unlistedCount == unlisted.length) {
      unlisted = Arrays.copyOf(unlisted, 2 * unlistedCount + 8);
    }
    unlisted[unlistedCount++] = graph;
    return false;
  }

  /** The last picked row in the same graph as this one. */
  private int lastInGraph(Embeddings table, int latest) {
    int graph = table.owners[picked[latest]];
    int last = latest;
    while (last + 1 < pickedCount && table.owners[picked[last + 1]] == graph) {
      last++;
    }
    return last;
  }

  /** The table with a row for each arc found. */
  private Embeddings widen(Embeddings parent, Shape shape) {
    Embeddings table = emptyTable(shape, count);
    table.previous = parent;
    table.path = 0;
    int[] rows = table.previousRows;
    for (int row = 0, size = count; row < size; row++) {
      rows[row] = picked[sources[row]];
    }
    gather(parent.owners, rows, table.owners, count);
    fill(parent, table, arcs, count, bit(parent.width));
    return table;
  }

  private static void fill(Embeddings parent, Embeddings table, long[] arcs, int size, int bit) {
    for (int row = 0; row < size; row++) {
      long arc = arcs[row];
      int source = table.previousRows[row];
      table.lastVertices[row] = Arcs.target(arc);
      table.used[row] = parent.used[source] | 1L << arc;
      table.cyclic[row] = parent.cyclic[source] | (bit & -Arcs.cyclic(arc));
    }
  }

  /** The table with the picked rows. */
  private Embeddings narrow(Embeddings parent, Shape shape) {
    count = pickedCount;
    Embeddings table = emptyTable(shape, count);
    table.previous = parent.previous;
    table.path = parent.path;
    gather(parent.previousRows, picked, table.previousRows, count);
    gather(parent.lastVertices, picked, table.lastVertices, count);
    gather(parent.owners, picked, table.owners, count);
    gather(parent.cyclic, picked, table.cyclic, count);
    for (int row = 0; row < count; row++) {
      table.used[row] = parent.used[picked[row]];
    }
    return table;
  }

  private Embeddings emptyTable(Shape shape, int rows) {
    work.spend(rows + shape.edges.length);
    return tables.empty(shape, rows);
  }

  private void makeRoom(int rows) {
    listing.requireRoom(rows);
    if (arcs.length <= rows) {
      arcs = Arrays.copyOf(arcs, rows + rows / 2);
      sources = Arrays.copyOf(sources, arcs.length);
      summaries = wholeRings ? summaries : Arrays.copyOf(summaries, arcs.length);
    }
  }
}
