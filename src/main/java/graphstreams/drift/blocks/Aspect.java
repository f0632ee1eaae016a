package graphstreams.drift.blocks;

/** One way in which the snapshots of a window can differ, seen under the window's partition. */
interface Aspect {
  /**
   * How likely a block model that stayed the same is to give so large a difference between the
   * snapshots before a place and those from it on.
   */
  double chanceInModel(int split);

  /** How likely the newest snapshot is to stand out so far, given how the others stand out. */
  double chanceOfNewest();

  /** For each snapshot, a vector that says how it departs from the window as a whole. */
  float[][] departures();
}
