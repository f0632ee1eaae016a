package graphstreams.mining.search;

import graphstreams.mining.index.Shape;

/**
 * What can be added to a pattern in one step: an edge, to a new vertex or between two old ones, or
 * with whole rings the missing edges of a small cycle.
 */
final class Extension {
  static final int[] NO_GRAPHS = {};

  /** The slot of an extension that no listed embedding has. */
  static final int NO_SLOT = -1;

  /** As {@link Shape#edge} packs them; each starts at a vertex that is there by then. */
  final long[] edges;

  /** Its bit in the masks of the {@link Embeddings}. */
  final int slot;

  /** The graphs that hold the extended pattern, focus and complement together. */
  int support;

  int focusSupport;

  /** Those of them in which the pattern's embeddings are not listed, ascending. */
  int[] unlisted = NO_GRAPHS;

  /** Its key among the {@link Sightings}, if it was found by a {@link Scan}. */
  long key;

  /** The extension that {@link Dominance} follows in its place, which may be itself. */
  Extension standIn = this;

  /** Some of the first 64 slots that are safe in every row that has it. They stay so in a child. */
  long dominators;

  Extension(long[] edges, int slot, int support, int focusSupport) {
    this.edges = edges;
    this.slot = slot;
    this.support = support;
    this.focusSupport = focusSupport;
  }
}
