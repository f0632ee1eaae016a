package graphstreams.mining.search;

import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import java.util.Arrays;

/**
 * Finds each way in which some rows, those of a few whole graphs, have an edge to a new vertex. The
 * graphs stay in the cache until the new rows' extensions are known too. The work is cut into short
 * loops with few branches, whose reads do not wait for each other. One object serves one thread.
 */
final class Batch {
  /** Graphs of fewer words than this stay in the cache by themselves. */
  private static final int CACHED_WORDS = 1 << 17;

  /** The rows of the parent. */
  int[] rows = new int[64];

  /** For each of those, the vertex that the new edge starts at. */
  int[] origins = new int[64];

  /** For each of those: its bridges to choose from, plus its cyclic arcs times 2^16. */
  int[] choices = new int[64];

  /** For each new row, the place among those of the one that it comes from. */
  int[] sources = new int[64];

  /** For each new row, the arc to its new vertex. */
  long[] arcs = new long[64];

  /** The new rows. */
  int count;

  /** Keeps the compiler from dropping the reads of {@link #fetch}. */
  long fetchedSum;

  private final Database database;
  private final long[] words;
  private final Search.Listing listing;
  private final Allowance allowance;
  private final Work work;
  private int rowCount;

  Batch(Database database, Search.Listing listing, Allowance allowance, Work work) {
    this.database = database;
    this.listing = listing;
    this.allowance = allowance;
    this.work = work;
    words = database.words;
  }

  /** Makes a new row of each of a run of {@link Database#takeRoots}. */
  void start(long[] roots, int from, int to) {
    count = to - from;
    makeRoom(count);
    rows[0] = 0;
    Arrays.fill(sources, 0, count, 0);
    System.arraycopy(roots, from, arcs, 0, count);
  }

  /** Grows a run of these rows of a table. */
  void grow(Embeddings table, int[] picked, int from, int to, long edge) {
    rowCount = to - from;
    if (rows.length < rowCount) {
      rows = new int[rowCount + rowCount / 2];
      origins = new int[rows.length];
      choices = new int[rows.length];
    }
    System.arraycopy(picked, from, rows, 0, rowCount);
    findOrigins(table, Shape.from(edge));
    if (words.length > CACHED_WORDS) {
      fetch();
    }
    findArcs(table, Shape.type(edge));
  }

  /** Writes the new rows at the end of a table, marking those with a cyclic arc by this bit. */
  void appendTo(Embeddings table, Embeddings parent, int bit) {
    int[] from = rows;
    int[] places = sources;
    long[] found = arcs;
    int[] previousRows = table.previousRows;
    int[] lastVertices = table.lastVertices;
    long[] used = table.used;
    long[] parentUsed = parent.used;
    int first = table.rows;
    int size = count;
    for (int i = 0; i < size; i++) {
      long arc = found[i];
      int source = from[places[i]];
      previousRows[first + i] = source;
      lastVertices[first + i] = Arcs.target(arc);
      used[first + i] = parentUsed[source] | 1L << arc;
    }
    int[] owners = table.owners;
    int[] parentOwners = parent.owners;
    int[] cyclic = table.cyclic;
    int[] parentCyclic = parent.cyclic;
    for (int i = 0; i < size; i++) {
      int source = previousRows[first + i];
      owners[first + i] = parentOwners[source];
      cyclic[first + i] = parentCyclic[source] | (bit & -Arcs.cyclic(found[i]));
    }
    table.rows += size;
  }

  /** Looks up one vertex of every row. */
  private void findOrigins(Embeddings of, int position) {
    int[] places = rows;
    Embeddings table = of;
    for (; table.width > position + 1; table = table.previous) {
      gather(table.previousRows, places, origins, rowCount);
      places = origins;
    }
    gather(table.lastVertices, places, origins, rowCount);
    work.spend((long) rowCount * (of.width - position) / 32);
  }

  private static void gather(int[] values, int[] places, int[] result, int size) {
    for (int i = 0; i < size; i++) {
      result[i] = values[places[i]];
    }
  }

  /**
   * Brings the origins into the cache. In a large set the time goes into waiting for memory, and
   * here no read waits for another.
   */
  private void fetch() {
    long[] all = words;
    int[] vertices = origins;
    long sum = 0;
    for (int i = 0, size = rowCount; i < size; i++) {
      sum += all[vertices[i]] + all[vertices[i] + 3];
    }
    fetchedSum = sum;
  }

  /** Rows are taken in runs, which are short beside what one graph may have. */
  private void findArcs(Embeddings table, int type) {
    count = 0;
    for (int i = 0, checked = 0; i < rowCount; ) {
      int stop = count + listing.perGraph() / 16;
      makeRoom(stop + database.highestDegree);
      i = addArcs(table, i, type, stop);
      if (count > stop) {
        int graph = Arcs.graph(words[origins[i - 1]]);
        int weight = Arcs.weight(words[origins[i - 1]]);
        // Most graphs have so few rows that their first need not be looked for.
        int beyond = count - 1 - listing.perGraph() / weight;
        if (beyond >= 0 && Arcs.target(arcs[beyond]) >= database.starts[graph]) {
          int first = firstOf(graph);
          if (!allowance.pays(graph, (long) (count - Math.max(first, checked)) * weight)) {
            count = first;
            i = table.endOfGraph(rows, i - 1, rowCount);
          }
        }
        checked = count;
      }
    }
    work.spend(rowCount);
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

  /** Goes through the rows from this one until there are more than so many new ones. */
  private int addArcs(Embeddings table, int first, int type, int stop) {
    long[] all = words;
    long[] found = arcs;
    int[] places = sources;
    int size = count;
    int i = first;
    for (; i < rowCount && size <= stop; i++) {
      int a = origins[i];
      long header = all[a];
      if (Arcs.isLarge(header)) {
        size = addArcsOfLarge(table, i, type, size);
        continue;
      }
      long used = table.used[rows[i]];
      int free = 0;
      for (int last = a + Arcs.degree(header); a < last; ) {
        long arc = all[++a];
        int fits = (((Arcs.type(arc) ^ type) - 1) >>> 31) & ~Arcs.taken(arc, used);
        found[size] = arc;
        places[size] = i;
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
      if (Arcs.type(arc) == type && table.isFree(rows[i], header, arc)) {
        free += 1 << (Arcs.cyclic(arc) << 4);
        if (table.isInTurn(rows[i], header, arc, words)) {
          arcs[size] = arc;
          sources[size++] = i;
        }
      }
    }
    choices[i] = free;
    work.spend(Arcs.degree(header) / 4);
    return size;
  }

  private void makeRoom(int size) {
    if (arcs.length <= size) {
      listing.requireRoom(size);
      arcs = Arrays.copyOf(arcs, size + size / 2);
      sources = Arrays.copyOf(sources, arcs.length);
    }
  }
}
