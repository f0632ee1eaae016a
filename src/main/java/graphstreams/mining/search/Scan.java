package graphstreams.mining.search;

import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.RingBonds;
import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import graphstreams.mining.search.Sightings.Seen;
import graphstreams.state.SeededRandom;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds a pattern's extensions by looking at every vertex of every row. It serves where {@link
 * Inheritance} runs out of slots, and for whole rings. One object serves one thread.
 *
 * <p><b>Whole rings.</b> A chain bond is an extension by itself, and a ring bond only together with
 * the other missing bonds of a small cycle. Every larger whole pattern contains such an extension:
 * it has a further bond at a vertex of this one, and a small cycle through that if it is a ring
 * bond. A cycle is written from the lowest position at which it has a missing bond.
 *
 * <p>A row that has just crossed a bridge, or gained a ring that touches no other, need not be
 * scanned: it keeps its parent's other extensions, and its new vertices lead only outwards.
 */
final class Scan {
  private static final int FIRST_NEW = IndexedGraph.MAX_VERTICES - RingBonds.LARGEST;

  // Finds the lowest bit without the branches that the quick compiler gives the JDK's method.
  private static final long DE_BRUIJN = 0x03F79D71B4CB0A89L;
  private static final int[] LOWEST_BIT = new int[Long.SIZE];

  static {
    for (int bit = 0; bit < Long.SIZE; bit++) {
      LOWEST_BIT[(int) ((DE_BRUIJN << bit) >>> 58)] = bit;
    }
  }

  private final Database database;
  private final long[] words;
  private final EdgeTypes types;
  private final Batch batch;
  private final RowMarks marks;
  private final Sightings sightings;
  private final Work work;

  /** The edges of the extension in hand. */
  private final long[] missing = new long[RingBonds.LARGEST];

  /** For each position, the pattern's edges as seen from there. */
  private long[][] edgesAt = {};

  /** The parent's extensions that still fit, by their slots there. */
  private @Nullable Seen[] inherited = {};

  private Embeddings parent = Embeddings.NONE;
  private @Nullable Extension by;
  private int width;
  private int room;
  private int graph;
  private int steps;

  Scan(Database database, Batch batch, RowMarks marks, Search.Listing listing, Work work) {
    this.batch = batch;
    this.database = database;
    this.marks = marks;
    this.work = work;
    words = database.words;
    types = database.types;
    sightings = new Sightings(database.focusCount, listing);
  }

  /**
   * Starts on a table's extensions of up to so many edges. It may inherit if its parent was scanned
   * too, and it is grown by an extension.
   */
  void start(Embeddings of, @Nullable Extension grownBy, Embeddings table, int mostEdges) {
    parent = of;
    by = table.width > of.width ? grownBy : null;
    width = table.width;
    room = mostEdges;
    edgesAt = new long[width][0];
    for (long edge : table.shape.edges) {
      addEdge(edge);
      if (Shape.from(edge) != Shape.to(edge)) {
        addEdge(Shape.edge(Shape.to(edge), Shape.from(edge), types.reverse[Shape.type(edge)]));
      }
    }
    if (by != null) {
      introduceInherited();
    }
  }

  /** Reads a table's rows from this one on, which if they may inherit are the latest batch. */
  void read(Embeddings table, int first) {
    for (int row = first; row < table.rows; row++) {
      graph = table.owners[row];
      steps = 0;
      if (by == null || !inherits(by, table, row, row - first)) {
        scanRow(table, row);
      }
      sightings.endRow();
      work.spend(steps / 2);
    }
  }

  /** Gives the table its extensions with this many graphs in the focus. */
  void finish(Embeddings table, int least) {
    sightings.moveTo(table, least);
  }

  private void scanRow(Embeddings table, int row) {
    marks.mark(table, row);
    steps += width;
    for (int position = 0; position < width; position++) {
      int vertex = marks.vertices[position];
      if (Arcs.degree(words[vertex]) > edgesAt[position].length) {
        if (scanEdges(vertex, position)) {
          scanCycles(database.cycles[graph], vertex, position, table.used[row]);
        }
      }
    }
  }

  private void introduceInherited() {
    inherited = new Seen[Long.SIZE * parent.safe.length];
    for (Extension extension : parent.extensions) {
      if (extension.edges.length <= room) {
        long[] edges = new long[extension.edges.length];
        for (int i = 0; i < edges.length; i++) {
          edges[i] = shifted(extension.edges[i], parent.width, width);
        }
        inherited[extension.slot] = sightings.introduce(extension.key, edges);
      }
    }
  }

  /** An edge with the positions from one on renumbered from another on. */
  private static long shifted(long edge, int first, int newFirst) {
    int from = Shape.from(edge);
    int to = Shape.to(edge);
    return Shape.edge(
        from < first ? from : from - first + newFirst,
        to < first ? to : to - first + newFirst,
        Shape.type(edge));
  }

  /** Notes a row's extensions without a scan, if it grew safely. */
  private boolean inherits(Extension by, Embeddings table, int row, int place) {
    int source = row;
    for (Embeddings wider = table; wider.width > parent.width; wider = wider.previous) {
      source = wider.previousRows[source];
    }
    boolean isRing = by.edges.length > 1 || types.isRingBond[Shape.type(by.edges[0])];
    if (isRing
        ? (parent.safe[by.slot >>> 6][source] >>> by.slot & 1) == 0
        : Arcs.cyclic(batch.arcs[place]) != 0) {
      return false;
    }
    int left = isRing ? 0 : batch.choices[batch.sources[place]] - 1;
    for (int group = 0; group < parent.safe.length; group++) {
      long own = group == by.slot >>> 6 ? 1L << by.slot : 0;
      inherit(group, parent.safe[group][source] & ((left & 0xFFFF) == 0 ? ~own : -1), 1);
      inherit(group, parent.open[group][source], 0);
    }
    Embeddings wider = table;
    for (int at = row; wider.width > parent.width; wider = wider.previous) {
      int entry = isRing ? -1 : batch.origins[batch.sources[place]];
      if (noteWaysOut(wider.lastVertices[at], wider.width - 1, entry) && !isRing) {
        noteNewCycles(table, row);
      }
      at = wider.previousRows[at];
    }
    return true;
  }

  private void inherit(int group, long slots, int safe) {
    for (long left = slots; left != 0; left &= left - 1) {
      int slot = LOWEST_BIT[(int) (((left & -left) * DE_BRUIJN) >>> 58)];
      Seen extension = inherited[group * Long.SIZE + slot];
      if (extension != null) {
        sightings.add(extension, safe, graph);
      }
      steps++;
    }
  }

  /** Notes a new vertex's chain bonds but the one it came by, and says if it has ring bonds. */
  private boolean noteWaysOut(int vertex, int position, int entry) {
    boolean inRing = false;
    steps += Arcs.degree(words[vertex]);
    for (int a = vertex + Arcs.degree(words[vertex]); a > vertex; a--) {
      long arc = words[a];
      if (types.isRingBond[Arcs.type(arc)]) {
        inRing = true;
      } else if (Arcs.target(arc) != entry) {
        boolean loop = Arcs.target(arc) == vertex;
        missing[0] = Shape.edge(position, loop ? position : width, Arcs.type(arc));
        note(1, loop || Arcs.cyclic(arc) == 0);
      }
    }
    return inRing;
  }

  private void noteNewCycles(Embeddings table, int row) {
    long[] cycles = database.cycles[graph];
    int first = Cycles.first(words, table.lastVertices[row]);
    for (int tour = first; tour > 0; tour = Cycles.next(cycles, tour)) {
      noteTour(cycles, tour, width - 1);
    }
  }

  /** Notes a cycle that meets the row at one vertex, as most do. It is known by its tour alone. */
  private void noteTour(long[] cycles, int tour, int position) {
    int length = Cycles.length(cycles, tour);
    steps += 2;
    if (length <= room) {
      long key = Cycles.hash(cycles, tour) + position;
      Seen extension = sightings.find(key);
      if (extension == null) {
        long[] edges = new long[length];
        for (int i = 0; i < length; i++) {
          int type = Arcs.type(Cycles.arc(cycles, tour, false, i));
          edges[i] =
              Shape.edge(
                  i == 0 ? position : width + i - 1, i + 1 == length ? position : width + i, type);
        }
        extension = sightings.introduce(key, edges);
      }
      sightings.add(extension, Cycles.isAlone(cycles, tour) ? 1 : 0, graph);
    }
  }

  private void addEdge(long edge) {
    long[] more = Arrays.copyOf(edgesAt[Shape.from(edge)], edgesAt[Shape.from(edge)].length + 1);
    more[more.length - 1] = edge;
    edgesAt[Shape.from(edge)] = more;
  }

  /** Notes a vertex's missing chain bonds, and says if it has missing ring bonds. */
  private boolean scanEdges(int vertex, int position) {
    boolean lacksRing = false;
    steps += Arcs.degree(words[vertex]);
    for (int a = vertex + Arcs.degree(words[vertex]); a > vertex; a--) {
      long arc = words[a];
      int to = marks.position(Arcs.target(arc));
      long edge = Shape.edge(position, to < 0 ? width : to, Arcs.type(arc));
      if (to < 0 || (to >= position && !isInPattern(edge))) {
        if (types.isRingBond[Arcs.type(arc)]) {
          lacksRing = true;
        } else {
          missing[0] = edge;
          note(1, to >= 0 || Arcs.cyclic(arc) == 0);
        }
      }
    }
    return lacksRing;
  }

  private void scanCycles(long[] cycles, int vertex, int position, long used) {
    boolean large = Arcs.isLarge(words[vertex]);
    for (int tour = Cycles.first(words, vertex); tour > 0; tour = Cycles.next(cycles, tour)) {
      long met = Cycles.bits(cycles, tour) & used;
      if (large ? isClear(cycles, tour) : (met & (met - 1)) == 0) {
        noteTour(cycles, tour, position);
      } else {
        noteCycle(findMissing(cycles, tour, false, position));
        noteCycle(findMissing(cycles, tour, true, position));
      }
    }
  }

  private boolean isClear(long[] cycles, int tour) {
    for (int i = Cycles.length(cycles, tour) - 2; i >= 0; i--) {
      if (marks.position(Arcs.target(Cycles.arc(cycles, tour, false, i))) >= 0) {
        return false;
      }
    }
    return true;
  }

  private void noteCycle(int count) {
    if (count > 0 && count <= room) {
      note(count, false);
    }
  }

  /** Finds and counts a tour's missing edges; 0 if it is to be written from elsewhere. */
  private int findMissing(long[] cycles, int tour, boolean otherWay, int start) {
    int count = 0;
    int from = start;
    int next = width;
    for (int i = 0, length = Cycles.length(cycles, tour); i < length; i++) {
      long arc = Cycles.arc(cycles, tour, otherWay, i);
      int to = marks.position(Arcs.target(arc));
      to = to < 0 ? next++ : to;
      long edge = Shape.edge(from, to, Arcs.type(arc));
      if (Math.max(from, to) >= width || !isInPattern(edge)) {
        if (Math.min(from, to) < start) {
          return 0;
        }
        missing[count++] = edge;
      } else if (count == 0) {
        return 0;
      }
      from = to;
      steps++;
    }
    return count;
  }

  /** Notes the extension in hand. In its key the new vertices have the last numbers there are. */
  private void note(int count, boolean safe) {
    long key = shifted(missing[0], width, FIRST_NEW);
    for (int i = 1; i < count; i++) {
      key = SeededRandom.mix(key) + shifted(missing[i], width, FIRST_NEW);
    }
    Seen extension = sightings.find(key);
    if (extension == null) {
      extension = sightings.introduce(key, Arrays.copyOf(missing, count));
    }
    sightings.add(extension, safe ? 1 : 0, graph);
  }

  private boolean isInPattern(long edge) {
    for (long own : edgesAt[Shape.from(edge)]) {
      if (own == edge) {
        return true;
      }
    }
    return false;
  }
}
