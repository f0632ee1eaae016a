package graphstreams.mining.search;

import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.Rings;
import graphstreams.mining.index.Shape;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * <b>Sole-shape pruning.</b> If a pattern lies only in copies of one connected graph, then whatever
 * is above it lies in those same copies, so that graph is the one closed pattern above it. This
 * ends the search at once in a set of equal trees, however few their labels.
 */
final class SoleShape {
  private SoleShape() {}

  /** The canonical form of the one connected graph that all embeddings lie in, if there is one. */
  static @Nullable Shape around(Growth table, Database database, CanonicalForm canonical) {
    int outline = 0;
    for (int row = 0; row < table.rows; row++) {
      Rings rings = database.graphs[table.owners[row]].rings();
      int own = rings.outline[rings.piece[table.vertex(row, 0)]];
      if (row > 0 && own != outline) {
        return null;
      }
      outline = own;
    }
    Shape sole = null;
    Set<Long> compared = new HashSet<>();
    for (int row = 0; row < table.rows; row++) {
      IndexedGraph graph = database.graphs[table.owners[row]];
      int piece = graph.rings().piece[table.vertex(row, 0)];
      if (compared.add((long) table.owners[row] << 32 | piece)) {
        Shape shape = canonical.of(Shape.ofPiece(graph, piece));
        if (sole != null && !sole.equals(shape)) {
          return null;
        }
        sole = shape;
      }
    }
    return sole;
  }
}
