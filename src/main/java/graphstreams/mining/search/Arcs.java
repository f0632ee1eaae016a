package graphstreams.mining.search;

/**
 * The words of {@link Database#words}. A vertex is known by the place of its header there, and its
 * arcs follow that.
 *
 * <p>Each vertex has a <em>bit</em>, its number in its graph modulo 64, so the vertices of an
 * embedding fit in one long. In a <em>large</em> graph, of more than 64 vertices, a set bit only
 * says that the vertex may be in use. An arc is <em>cyclic</em> if it is no bridge.
 */
final class Arcs {
  static final int MAX_DEGREE = (1 << 22) - 1;
  static final int MAX_WEIGHT = 255;

  private static final int SUMMED = 4;
  private static final int KIND_BITS = 9;
  private static final int KIND = (1 << KIND_BITS) - 1;

  private Arcs() {}

  static long header(int graph, int degree, int weight, boolean large) {
    return (long) graph << 32 | (large ? 1 << 30 : 0) | weight << 22 | degree;
  }

  static int graph(long header) {
    return (int) (header >>> 32);
  }

  static int degree(long header) {
    return (int) header & MAX_DEGREE;
  }

  /** What an embedding in this graph costs, compared with one in a path. */
  static int weight(long header) {
    return (int) header >>> 22 & MAX_WEIGHT;
  }

  static boolean isLarge(long header) {
    return ((int) header & 1 << 30) != 0;
  }

  /**
   * An arc, whose lowest bits are its target's bit, so that {@code used >>> arc} tests that.
   *
   * @param needed the number of a vertex that must be in use first: the target's twin, or else the
   *     arc's own source
   */
  static long arc(int target, int number, int type, boolean cyclic, int needed) {
    return (long) target << 32
        | (needed & 63) << 23
        | type << 7
        | (cyclic ? 64 : 0)
        | (number & 63);
  }

  static int target(long arc) {
    return (int) (arc >>> 32);
  }

  static int type(long arc) {
    return (int) arc >>> 7 & 0xFFFF;
  }

  /** 1 or 0. */
  static int cyclic(long arc) {
    return (int) arc >>> 6 & 1;
  }

  /** 1 if the target's bit is set, or 0. */
  static int taken(long arc, long used) {
    return (int) (used >>> arc) & 1;
  }

  /**
   * All arcs of a vertex in one negative word, or 0 if they are more than four or of high types.
   * From the lowest bit up: four targets' bits, the vertex's own for a missing arc; the arcs' types
   * and whether they are cyclic, sorted; and the number of missing arcs.
   */
  static long summary(long[] words, int vertex, int number) {
    int degree = degree(words[vertex]);
    long targets = 0;
    long kinds = 0;
    for (int i = 0; i < SUMMED; i++) {
      long arc = i < degree ? words[vertex + 1 + i] : number & 63;
      long kind = i < degree ? 2 * type(arc) + cyclic(arc) + 1 : 0;
      if (degree > SUMMED || kind > KIND) {
        return 0;
      }
      targets = targets << 6 | (arc & 63);
      int at = 0;
      while (((kinds >>> at) & KIND) > kind) {
        at += KIND_BITS;
      }
      long below = kinds & ((1L << at) - 1);
      kinds = (kinds ^ below) << KIND_BITS | kind << at | below;
    }
    return Long.MIN_VALUE | (long) (SUMMED - degree) << 60 | kinds << 24 | targets;
  }

  /** From the word before a vertex of a large graph, the twin to take before it, or 0. */
  static int twin(long before) {
    return before < 0 ? 0 : (int) before;
  }

  /** How many of the lowest two targets of a summary have their bits set. */
  static int takenIn(int targets, long used) {
    return (int) ((used >>> targets & 1) + (used >>> (targets >>> 6) & 1));
  }

  /** The arcs that a summary lacks. Each counts as taken. */
  static int missingIn(long summary) {
    return (int) (summary >>> 60) & 7;
  }

  /** The 40 bits of a summary that are equal for vertices with the same kinds of arc. */
  static long kinds(long summary) {
    return summary >>> 24;
  }

  /** 1 if the bit of the vertex that must be in use first is set, or 0. */
  static int inTurn(long arc, long used) {
    return (int) (used >>> ((int) arc >>> 23)) & 1;
  }
}
