package graphstreams.drift.pulse;

import java.util.List;
import java.util.Locale;

/**
 * One number that sums up a snapshot. Counts and weights stand under a root, which makes their
 * noise the same at every level. The order is that of the stored state.
 */
enum View {
  /** The root of the number of links. */
  EDGES,
  /** The root of the number of vertices with a link. */
  VERTICES,
  /** The root of the total weight. */
  WEIGHT,
  /** The root of the share of the paths of two links that close to a triangle. */
  CLUSTERING,
  /** How unlike the reference the vertices' shares of the weight are. */
  WHO,
  /** How unlike the reference the links' shares of the weight are. */
  LINKS,
  /** The share of links that no recent snapshot had, as an angle. */
  NOVELTY,
  /** The largest rise of one link's weight. */
  LINK_BURST,
  /** The largest move of one vertex's weight. */
  STRENGTH,
  /** The largest move of one vertex's number of links. */
  DEGREE,
  /**
   * The root of the number of triangles none of whose links the reference has; of such squares, in
   * a network without triangles.
   */
  NEW_GROUP;

  static final List<View> ALL = List.of(values());

  /** The views that can show a lasting change. */
  static final List<View> LASTING = ALL.subList(0, ALL.indexOf(NOVELTY));

  /** Whether it is a level of the snapshot itself. Of the others only a rise is news. */
  boolean isLevel() {
    return compareTo(CLUSTERING) <= 0;
  }

  /** Whether it says how much there is. */
  boolean isVolume() {
    return compareTo(WEIGHT) <= 0;
  }

  /** Whether it is in the unit of the weights, under a root. */
  boolean isWeight() {
    return this == WEIGHT || this == LINK_BURST || this == STRENGTH;
  }

  /** The count, weight, share or percentage that a value of this view stands for. */
  double figure(double value) {
    double root = Math.max(0, value);
    if (this == NOVELTY) {
      root = 10 * StrictMath.sin(Math.min(root, Math.PI / 2));
    }
    return root * root;
  }

  /** What a reader calls the {@link #figure} of a level. */
  String noun() {
    return this == EDGES ? "links" : name().toLowerCase(Locale.ROOT);
  }
}
