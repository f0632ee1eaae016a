package graphstreams.mining.search;

import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.RingBonds;
import graphstreams.mining.index.Rings;
import graphstreams.mining.index.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * <b>Sole-shape pruning.</b> If a pattern lies only in copies of one connected graph, then whatever
 * is above it lies in those same copies, so that graph is the one closed pattern above it. This
 * ends the search at once in a set of equal trees, however few their labels.
 *
 * <p>Likewise, if a pattern of ring bonds alone lies only in copies of one ring system, such as a
 * cage, that system is the one pattern of ring bonds above it that can be closed. One object serves
 * one thread.
 */
final class SoleShape {
  private final Database database;
  private final CanonicalForm canonical;
  private final boolean wholeRings;
  private final Map<Long, Shape> names = new HashMap<>();

  SoleShape(Database database, CanonicalForm canonical, boolean wholeRings) {
    this.database = database;
    this.canonical = canonical;
    this.wholeRings = wholeRings;
  }

  /** The canonical form of the one connected graph that all embeddings lie in, if there is one. */
  @Nullable Shape around(Embeddings table) {
    if (table.rows > 0 && outline(pieceOf(table, 0)) != outline(pieceOf(table, table.rows - 1))) {
      return null;
    }
    List<Long> pieces = new ArrayList<>();
    for (int row = 0; row < table.rows; row++) {
      if (!addIfAlike(pieceOf(table, row), pieces)) {
        return null;
      }
    }
    for (int graph : table.unlisted) {
      IndexedGraph whole = database.graphs[graph];
      for (int v = 0; v < whole.labels.length; v++) {
        if (whole.degree(v) > 0 && !addIfAlike(piece(graph, whole.rings().piece[v]), pieces)) {
          return null;
        }
      }
    }
    Shape sole = name(pieces.get(0));
    for (long piece : pieces) {
      if (!sole.equals(name(piece))) {
        return null;
      }
    }
    return !wholeRings || isWhole(sole) ? sole : null;
  }

  /** A connected piece of a graph, named by its lowest vertex. */
  private static long piece(int graph, int vertex) {
    return (long) graph << 32 | vertex;
  }

  /** Whether a pattern of several rings and nothing else lies only in copies of one such. */
  boolean isInOneRingSystem(Embeddings table) {
    if (table.shape.edges.length <= table.width
        || ringBonds(table.shape) < table.shape.edges.length
        || table.unlisted.length > 0) {
      return false;
    }
    Shape sole = systemOf(table, 0);
    for (int row = table.rows - 1; row > 0; row--) {
      if (!sole.equals(systemOf(table, row))) {
        return false;
      }
    }
    return ringBonds(sole) == sole.edges.length && isWhole(sole);
  }

  private Shape systemOf(Embeddings table, int row) {
    int graph = table.owners[row];
    IndexedGraph whole = database.graphs[graph];
    int[] systems = whole.rings().system;
    int system = systems[database.number(graph, table.lastVertices[row])];
    return names.computeIfAbsent(
        ~piece(graph, system), key -> canonical.of(Shape.ofPart(whole, systems, system)));
  }

  private boolean addIfAlike(long piece, List<Long> pieces) {
    if (pieces.isEmpty() || pieces.get(pieces.size() - 1) != piece) {
      pieces.add(piece);
    }
    return outline(piece) == outline(pieces.get(0));
  }

  private long pieceOf(Embeddings table, int row) {
    int graph = table.owners[row];
    Rings rings = database.graphs[graph].rings();
    return piece(graph, rings.piece[database.number(graph, table.lastVertices[row])]);
  }

  private int outline(long piece) {
    return database.graphs[(int) (piece >>> 32)].rings().outline[(int) piece];
  }

  private Shape name(long piece) {
    return names.computeIfAbsent(
        piece,
        key -> canonical.of(Shape.ofPiece(database.graphs[(int) (piece >>> 32)], (int) piece)));
  }

  /** A piece may have lost a rare bond of a ring. */
  private boolean isWhole(Shape shape) {
    return ringBonds(shape) == RingBonds.of(shape.toGraph(database.types)).cardinality();
  }

  private int ringBonds(Shape shape) {
    int ringBonds = 0;
    for (long edge : shape.edges) {
      ringBonds += database.types.isRingBond[Shape.type(edge)] ? 1 : 0;
    }
    return ringBonds;
  }
}
