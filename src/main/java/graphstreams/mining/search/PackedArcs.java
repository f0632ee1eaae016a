package graphstreams.mining.search;

import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.Twins;

/**
 * All arcs of a vertex in one long, for graphs like molecules: up to 64 vertices of up to four
 * arcs. One read then serves a vertex, its arcs are gone through without a branch to mispredict,
 * and the vertices of an embedding are the bits of one more long.
 *
 * <p>From the lowest bit up there are four arcs, each a target and then a type, the degree, and
 * whether the vertex has a {@link Twins twin} before it. A missing arc leads to the vertex itself,
 * which is never free.
 */
final class PackedArcs {
  private static final int ARCS = 4;
  private static final int TARGET_BITS = 6;
  private static final int ARC_BITS = 15;
  private static final int TYPES = 1 << (ARC_BITS - TARGET_BITS);

  private PackedArcs() {}

  static boolean fits(IndexedGraph graph, EdgeTypes types) {
    boolean fits = graph.labels.length <= Long.SIZE && types.reverse.length <= TYPES;
    for (int v = 0; fits && v < graph.labels.length; v++) {
      fits = graph.degree(v) <= ARCS;
    }
    return fits;
  }

  static long of(IndexedGraph graph, int vertex, boolean followsTwin) {
    int degree = graph.degree(vertex);
    long packed = (followsTwin ? Long.MIN_VALUE : 0) | (long) degree << (ARCS * ARC_BITS);
    for (int i = 0; i < ARCS && degree > 0; i++) {
      int arc = graph.arcs[graph.arcs[vertex] + (i < degree ? i : 0)];
      long target = i < degree ? IndexedGraph.target(arc) : vertex;
      packed |= ((long) IndexedGraph.type(arc) << TARGET_BITS | target) << (i * ARC_BITS);
    }
    return packed;
  }

  static boolean followsTwin(long packed) {
    return packed < 0;
  }

  static int degree(long packed) {
    return (int) (packed >>> (ARCS * ARC_BITS)) & 7;
  }

  /** One of the four arcs, in the lowest bits. */
  static int arc(long packed, int place) {
    return (int) (packed >>> (place * ARC_BITS));
  }

  static int target(int arc) {
    return arc & (Long.SIZE - 1);
  }

  static int type(int arc) {
    return (arc >>> TARGET_BITS) & (TYPES - 1);
  }

  /** A bit for each vertex that an arc of this type leads to, and perhaps the vertex's own. */
  static long targets(long packed, int type) {
    return targetIf(arc(packed, 0), type)
        | targetIf(arc(packed, 1), type)
        | targetIf(arc(packed, 2), type)
        | targetIf(arc(packed, 3), type);
  }

  private static long targetIf(int arc, int type) {
    return (long) (((type(arc) ^ type) - 1) >>> 31) << target(arc);
  }
}
