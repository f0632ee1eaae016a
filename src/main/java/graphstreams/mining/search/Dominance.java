package graphstreams.mining.search;

import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.Shape;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * <b>Dominance pruning</b> chooses which extensions of a pattern P the search for closed patterns
 * must follow. It generalises the perfect extensions of MoSS (Borgelt and Meinl).
 *
 * <p>Say extension d is there in every embedding that has extension x. A closed pattern Q above P
 * plus x then has d in all its embeddings. If Q did not contain d, adding it would keep Q's
 * support, and Q would not be closed. So Q is found above P plus d, and x need not be followed.
 * This holds if d closes a ring or is a bridge in the graphs.
 *
 * <p><b>Ring rivals.</b> If d leads to a new vertex along a ring, Q may have reached that vertex
 * the other way round, so that adding d closes a ring in some graphs and adds a vertex in others.
 * Such a Q contains an extension by which the other way round leaves P: a rival of d. So if every
 * embedding has d, following d and its rivals is enough.
 *
 * <p>One object serves one thread.
 */
final class Dominance {
  private final Database database;
  private final RowMarks marks;
  private final Growth growth;
  private final int[] seen;
  private final int[] stack;
  private int walk;
  private List<Extension> extensions = List.of();

  /** For each extension, the one that is followed in its place, which may be itself. */
  private int[] standIn = {};

  Dominance(Database database, RowMarks marks, Growth growth) {
    this.database = database;
    this.marks = marks;
    this.growth = growth;
    seen = new int[database.mostVertices];
    stack = new int[database.mostVertices];
  }

  /** Sorts the frequent extensions of the pattern just grown, and says which to follow. */
  BitSet needed(List<Extension> frequent) {
    extensions = frequent;
    extensions.sort(
        (a, b) ->
            a.rowCount != b.rowCount
                ? b.rowCount - a.rowCount
                : Shape.to(a.edge) - Shape.to(b.edge));
    standIn = new int[extensions.size()];
    Arrays.setAll(standIn, x -> x);
    BitSet needed = new BitSet();
    needed.set(0, standIn.length);
    for (int d = 0; d >= 0; d = needed.nextSetBit(d + 1)) {
      dropCoveredBy(d, needed);
    }
    for (int d = 0; d < standIn.length && extensions.get(d).rowCount == growth.rows; d++) {
      if (needed.cardinality() > 1) {
        needed = withRivalsIfFewer(d, needed);
      }
    }
    return needed;
  }

  private void dropCoveredBy(int d, BitSet needed) {
    boolean checked = false;
    for (int x = needed.nextSetBit(0); x >= 0; x = needed.nextSetBit(x + 1)) {
      if (x != d && extensions.get(d).covers(extensions.get(x))) {
        if (!checked && !isClosingOrBridge(extensions.get(d))) {
          return;
        }
        checked = true;
        standIn[x] = d;
        needed.clear(x);
      }
    }
  }

  private boolean isClosingOrBridge(Extension extension) {
    if (Shape.to(extension.edge) == growth.width) {
      for (int row = extension.nextRow(0); row >= 0; row = extension.nextRow(row + 1)) {
        if (ringTarget(extension, row) >= 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** An extension that all rows have, and its rivals; or the other choice if that is no larger. */
  private BitSet withRivalsIfFewer(int d, BitSet other) {
    BitSet result = new BitSet();
    result.set(standIn[d]);
    int limit = other.cardinality();
    for (int row = 0; row < growth.rows; row++) {
      int start = ringTarget(extensions.get(d), row);
      if (start >= 0) {
        addRivals(database.graphs[growth.owners[row]], start, result);
        if (result.cardinality() >= limit) {
          return other;
        }
      }
    }
    return result;
  }

  /** Marks a row, and says where an extension leads in it: -1 if it can take a bridge. */
  private int ringTarget(Extension extension, int row) {
    growth.mark(row);
    IndexedGraph graph = database.graphs[growth.owners[row]];
    int vertex = growth.vertex(row, Shape.from(extension.edge));
    int[] system = graph.rings().system;
    int result = -1;
    for (int a = graph.arcs[vertex]; a < graph.arcs[vertex + 1]; a++) {
      int next = IndexedGraph.target(graph.arcs[a]);
      if (IndexedGraph.type(graph.arcs[a]) == Shape.type(extension.edge)
          && marks.position(next) < 0) {
        if (system[next] != system[vertex]) {
          return -1;
        }
        result = next;
      }
    }
    return result;
  }

  /** Walks the ring system outside the marked row; each arc back into the row is a rival. */
  private void addRivals(IndexedGraph graph, int start, BitSet result) {
    if (++walk == 0) {
      Arrays.fill(seen, 0);
      walk = 1;
    }
    int[] system = graph.rings().system;
    int size = 0;
    stack[size++] = start;
    seen[start] = walk;
    while (size > 0) {
      int vertex = stack[--size];
      for (int a = graph.arcs[vertex]; a < graph.arcs[vertex + 1]; a++) {
        int next = IndexedGraph.target(graph.arcs[a]);
        int position = marks.position(next);
        if (position >= 0) {
          int type = database.types.reverse[IndexedGraph.type(graph.arcs[a])];
          long rival = Shape.edge(position, growth.width, type);
          for (int x = 0; x < standIn.length; x++) {
            if (extensions.get(x).edge == rival) {
              result.set(standIn[x]);
            }
          }
        } else if (system[next] == system[vertex] && seen[next] != walk) {
          seen[next] = walk;
          stack[size++] = next;
        }
      }
    }
  }
}
