package graphstreams.mining.search;

import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import graphstreams.state.SeededRandom;
import java.util.Arrays;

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
  /** The rows of a table whose hashes are kept, for its own extensions and its children's. */
  private static final int HASHED_ROWS = 512;

  private final Database database;
  private final Claims claims;
  private final CanonicalForm canonical;
  private final boolean wholeRings;
  private final Work work;

  // The hash of each type of arc, and of its reverse.
  private final long[] forth;
  private final long[] back;

  Naming(Database database, Claims claims, CanonicalForm canonical, boolean wholeRings, Work work) {
    this.database = database;
    this.claims = claims;
    this.canonical = canonical;
    this.wholeRings = wholeRings;
    this.work = work;
    forth = database.types.typeHash;
    back = new long[forth.length];
    for (int type = 0; type < back.length; type++) {
      back[type] = forth[database.types.reverse[type]];
    }
  }

  /** Comes before the extensions of a table are claimed. */
  void start(Embeddings table) {
    int count = Math.min(table.rows, HASHED_ROWS);
    if (table.hashes.length < count) {
      table.hashes = new long[Math.min(2 * count, HASHED_ROWS)];
    }
    Arrays.fill(table.hashes, 0, count, 0);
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

  /** The sum of a hash for each edge of a row, most of which a narrower table knows. */
  private long hashOf(Embeddings table, int row) {
    long sum = 0;
    int at = row;
    for (Embeddings part = table; part.width > 0; part = part.previous) {
      if (at < HASHED_ROWS && part.hashes[at] != 0) {
        sum += part.hashes[at];
        break;
      }
      long[] edges = part.shape.edges;
      for (int e = part.previous.shape.edges.length; e < edges.length; e++) {
        int from = part.vertex(at, Shape.from(edges[e]));
        sum += hashOf(from, part.vertex(at, Shape.to(edges[e])), Shape.type(edges[e]));
        work.spend(1);
      }
      at = part.previousRows[at];
    }
    if (row < HASHED_ROWS) {
      table.hashes[row] = sum;
    }
    return sum;
  }

  /** The same from either end of an edge. */
  private long hashOf(int from, int to, int type) {
    return (spread(from) + forth[type]) * (spread(to) + back[type]);
  }

  /** Even, so that with a type's hash it makes an odd factor. */
  private static long spread(int vertex) {
    long mixed = vertex * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5BAL;
  }
}
