package graphstreams.mining.search;

import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import graphstreams.state.SeededRandom;

/**
 * Tells whether an extended pattern has been reached before. One object serves one thread.
 *
 * <p><b>Names from occurrences.</b> Two patterns that cover the same edges of one graph are the
 * same pattern. So a pattern is named by its support, the first graph that holds it, and a hash of
 * the sets of edges that it covers there, at a fraction of the cost of a {@link CanonicalForm}.
 * That is needed only where those sets are not all known: with whole rings, in an unlisted graph,
 * and among twins that are no leaves. A pattern may so have two names, and be visited twice.
 */
final class Naming {
  private final Database database;
  private final Claims claims;
  private final CanonicalForm canonical;
  private final boolean wholeRings;
  private final Work work;
  private int[] vertices = {};

  // The hashes of the rows of the current table that were needed so far, by row modulo their size.
  private final long[] hashes = new long[256];
  private final long[] hashedRows = new long[256];
  private long tableNumber;

  Naming(Database database, Claims claims, CanonicalForm canonical, boolean wholeRings, Work work) {
    this.database = database;
    this.claims = claims;
    this.canonical = canonical;
    this.wholeRings = wholeRings;
    this.work = work;
  }

  /** Comes before the extensions of a table are claimed. */
  void start(Embeddings table) {
    tableNumber += 1L << Integer.SIZE;
    if (vertices.length < table.width) {
      vertices = new int[2 * table.width];
    }
  }

  /** Whether this is the first claim to the extended pattern. */
  boolean claim(Embeddings table, Extension extension) {
    if (!wholeRings && extension.unlisted.length == 0) {
      int first = table.firstRow(extension.slot);
      int graph = table.owners[first];
      if (!database.hasInnerTwins[graph]) {
        long hash = 0;
        int row = first;
        for (; row < table.rows && table.owners[row] == graph; row++) {
          if (table.has(row, extension.slot)) {
            hash += occurrences(table, row, extension.edges[0]);
          }
        }
        work.spend(4 + first / 16 + 2L * (row - first));
        return claims.add((long) graph << Integer.SIZE | extension.support, hash);
      }
    }
    return claims.add(canonical.of(table.shape.plus(extension.edges, database.types)));
  }

  /** The sum of a hash for each way in which a row has the edge. */
  private long occurrences(Embeddings table, int row, long edge) {
    long own = hashOf(table, row);
    int origin = table.vertex(row, Shape.from(edge));
    int type = Shape.type(edge);
    if (Shape.to(edge) < table.width) {
      return SeededRandom.mix(own + hashOf(origin, table.vertex(row, Shape.to(edge)), type));
    }
    long[] words = database.words;
    long header = words[origin];
    long sum = 0;
    for (int a = origin + Arcs.degree(header); a > origin; a--) {
      long arc = words[a];
      if (Arcs.type(arc) == type
          && table.isFree(row, header, arc)
          && table.isInTurn(row, header, arc, words)) {
        sum += SeededRandom.mix(own + hashOf(origin, Arcs.target(arc), type));
      }
    }
    return sum;
  }

  private long hashOf(Embeddings table, int row) {
    int at = row & (hashes.length - 1);
    if (hashedRows[at] != tableNumber + row) {
      hashedRows[at] = tableNumber + row;
      work.spend(table.width / 2);
      table.vertices(row, vertices);
      long sum = 0;
      for (long edge : table.shape.edges) {
        sum += hashOf(vertices[Shape.from(edge)], vertices[Shape.to(edge)], Shape.type(edge));
      }
      hashes[at] = sum;
    }
    return hashes[at];
  }

  /** The same from either end of an edge. */
  private long hashOf(int from, int to, int type) {
    int seenFromLower = from <= to ? type : database.types.reverse[type];
    long ends = (long) Math.min(from, to) << Integer.SIZE | Math.max(from, to);
    return SeededRandom.mix(ends + database.types.typeHash[seenFromLower]);
  }
}
