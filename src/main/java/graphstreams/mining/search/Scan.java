package graphstreams.mining.search;

import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.RingBonds;
import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import graphstreams.state.SeededRandom;
import java.util.Arrays;

/**
 * Finds a pattern's extensions by looking at every vertex of every row. It serves where {@link
 * Inheritance} runs out of slots, and for whole rings. One object serves one thread.
 *
 * <p><b>Whole rings.</b> A chain bond is an extension by itself, and a ring bond only together with
 * the other missing bonds of a small cycle. Every larger whole pattern contains such an extension:
 * it has a further bond at a vertex of this one, and a small cycle through that if it is a ring
 * bond. A cycle is written from the lowest position at which it has a missing bond.
 */
final class Scan {
  private final Database database;
  private final long[] words;
  private final EdgeTypes types;
  private final RowMarks marks;
  private final Sightings sightings;
  private final Work work;

  /** The edges of the extension in hand. */
  private final long[] missing = new long[RingBonds.LARGEST];

  /** For each position, the pattern's edges as seen from there. */
  private long[][] edgesAt = {};

  private int width;
  private int room;
  private int graph;
  private int steps;

  Scan(Database database, RowMarks marks, Work work) {
    this.database = database;
    this.marks = marks;
    this.work = work;
    words = database.words;
    types = database.types;
    sightings = new Sightings(database.focusCount);
  }

  /** Gives a table its extensions of up to so many edges, with this many graphs in the focus. */
  void extend(Embeddings table, int mostEdges, int least) {
    width = table.width;
    room = mostEdges;
    edgesAt = new long[width][0];
    for (long edge : table.shape.edges) {
      addEdge(edge);
      if (Shape.from(edge) != Shape.to(edge)) {
        addEdge(Shape.edge(Shape.to(edge), Shape.from(edge), types.reverse[Shape.type(edge)]));
      }
    }
    for (int row = 0; row < table.rows; row++) {
      scanRow(table, row);
    }
    sightings.moveTo(table, least);
  }

  private void scanRow(Embeddings table, int row) {
    marks.mark(table, row);
    graph = table.owners[row];
    steps = width;
    for (int position = 0; position < width; position++) {
      int vertex = marks.vertices[position];
      if (Arcs.degree(words[vertex]) > edgesAt[position].length) {
        if (scanEdges(vertex, position)) {
          scanCycles(database.cycles[graph], vertex, position, table.used[row]);
        }
      }
    }
    sightings.endRow();
    work.spend(steps / 2);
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
          note(edge, 1, to >= 0 || Arcs.cyclic(arc) == 0);
        }
      }
    }
    return lacksRing;
  }

  /** Most cycles meet a row at one vertex, and are then known by their tour alone. */
  private void scanCycles(Cycles cycles, int vertex, int position, long used) {
    boolean large = Arcs.isLarge(words[vertex]);
    for (int tour = cycles.first(vertex); tour >= 0; tour = cycles.next(tour)) {
      int length = cycles.length(tour);
      int forth = cycles.arcsOf(tour, false);
      long met = cycles.tours[tour] & used;
      steps += 2;
      if (large ? isClear(cycles.arcs, forth, length - 1) : (met & (met - 1)) == 0) {
        long key = cycles.tours[tour + 1] + position;
        if (length <= room && !sightings.addIfKnown(key, cycles.isAlone(tour), graph)) {
          note(key, findMissing(cycles.arcs, forth, length, position), cycles.isAlone(tour));
        }
      } else {
        noteCycle(cycles.arcs, forth, length, position);
        noteCycle(cycles.arcs, cycles.arcsOf(tour, true), length, position);
      }
    }
  }

  private boolean isClear(long[] arcs, int first, int count) {
    int all = -1;
    for (int a = first; a < first + count; a++) {
      all &= marks.position(Arcs.target(arcs[a]));
    }
    return all < 0;
  }

  private void noteCycle(long[] arcs, int first, int length, int position) {
    int count = findMissing(arcs, first, length, position);
    if (count > 0 && count <= room) {
      long key = 0;
      for (int i = 0; i < count; i++) {
        key = SeededRandom.mix(key + missing[i] + 1);
      }
      note(key, count, false);
    }
  }

  /** Finds and counts a tour's missing edges; 0 if it is to be written from elsewhere. */
  private int findMissing(long[] arcs, int first, int length, int start) {
    int count = 0;
    int from = start;
    int next = width;
    for (int a = first; a < first + length; a++) {
      int to = marks.position(Arcs.target(arcs[a]));
      to = to < 0 ? next++ : to;
      long edge = Shape.edge(from, to, Arcs.type(arcs[a]));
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

  private void note(long key, int count, boolean safe) {
    if (!sightings.addIfKnown(key, safe, graph)) {
      sightings.introduce(key, Arrays.copyOf(missing, count));
      sightings.addIfKnown(key, safe, graph);
    }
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
