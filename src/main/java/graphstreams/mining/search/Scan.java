package graphstreams.mining.search;

import graphstreams.OverBudgetException;
import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.RingBonds;
import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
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
  /** The steps that the small cycles of one row may take. */
  private static final int MOST_STEPS = 20_000_000;

  private final long[] words;
  private final EdgeTypes types;
  private final RowMarks marks;
  private final Sightings sightings;
  private final Work work;

  // The cycle being walked: its positions, and its edges that the pattern lacks.
  private final int[] cycle = new int[RingBonds.LARGEST];
  private final long[] missing = new long[RingBonds.LARGEST];

  /** For each position, the pattern's edges as seen from there. */
  private long[][] edgesAt = {};

  private int width;
  private int room;
  private int graph;
  private int steps;

  Scan(Database database, RowMarks marks, Work work) {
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
    steps = width / 2;
    for (int position = 0; position < width; position++) {
      int vertex = marks.vertices[position];
      if (Arcs.degree(words[vertex]) > edgesAt[position].length) {
        scanVertex(vertex, position);
      }
    }
    sightings.endRow();
    work.spend(steps);
  }

  private void addEdge(long edge) {
    long[] more = Arrays.copyOf(edgesAt[Shape.from(edge)], edgesAt[Shape.from(edge)].length + 1);
    more[more.length - 1] = edge;
    edgesAt[Shape.from(edge)] = more;
  }

  private void scanVertex(int vertex, int position) {
    for (int a = vertex + Arcs.degree(words[vertex]); a > vertex; a--) {
      long arc = words[a];
      int to = marks.position(Arcs.target(arc));
      long edge = Shape.edge(position, to < 0 ? width : to, Arcs.type(arc));
      steps++;
      if (to < 0 || (to >= position && !isInPattern(edge))) {
        missing[0] = edge;
        if (types.isRingBond[Arcs.type(arc)]) {
          cycle[0] = position;
          enter(Arcs.target(arc), Shape.to(edge), 1, 1, width, isOnOneCycle(vertex));
        } else {
          sightings.add(missing, 1, to >= 0 || Arcs.cyclic(arc) == 0, graph);
        }
      }
    }
  }

  /**
   * Goes on with a cycle at one more vertex.
   *
   * @param length the vertices before this one
   * @param count the missing edges so far
   * @param next the position that the next new vertex gets, which may be this one
   * @param alone whether the vertices so far lie on no other cycle
   */
  private void enter(int vertex, int position, int length, int count, int next, boolean alone) {
    steps += 1 + Arcs.degree(words[vertex]) / 2;
    if (steps > MOST_STEPS) {
      throw new OverBudgetException(graph, "one graph has too many small cycles to list");
    }
    boolean isNew = position == next;
    int after = isNew ? next + 1 : next;
    boolean stillAlone = alone && isOnOneCycle(vertex);
    marks.put(vertex, position);
    cycle[length] = position;
    for (int a = vertex + Arcs.degree(words[vertex]); a > vertex; a--) {
      long arc = words[a];
      int known = marks.position(Arcs.target(arc));
      int to = known < 0 ? after : known;
      boolean closes = to == cycle[0] && length >= 2;
      if (types.isRingBond[Arcs.type(arc)]
          && (closes || (length + 1 < cycle.length && (known < 0 || !isOnCycle(to, length))))) {
        long edge = Shape.edge(position, to, Arcs.type(arc));
        boolean lacking = isNew || known < 0 || !isInPattern(edge);
        if (!lacking || (count < room && Math.min(position, to) >= cycle[0])) {
          missing[count] = edge;
          int more = lacking ? count + 1 : count;
          if (closes) {
            sightings.add(missing, more, stillAlone, graph);
          } else {
            enter(Arcs.target(arc), to, length + 1, more, after, stillAlone);
          }
        }
      }
    }
    marks.put(vertex, isNew ? -1 : position);
  }

  private boolean isOnCycle(int position, int last) {
    boolean found = position >= width;
    for (int i = 0; !found && i <= last; i++) {
      found = cycle[i] == position;
    }
    return found;
  }

  private boolean isOnOneCycle(int vertex) {
    int cyclic = 0;
    for (int a = vertex + Arcs.degree(words[vertex]); a > vertex; a--) {
      cyclic += Arcs.cyclic(words[a]);
    }
    return cyclic == 2;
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
