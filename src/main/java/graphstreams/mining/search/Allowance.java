package graphstreams.mining.search;

import java.util.Arrays;

/**
 * Decides which graphs of a table lose their rows because the embeddings explode, and are left to
 * {@link Unlisted}. That costs the pruning of the patterns that they hold, so a table may first
 * spend an allowance. One object serves one thread.
 */
final class Allowance {
  private final int focusCount;
  private final int perTable;
  private int[] inherited = Extension.NO_GRAPHS;
  private int[] unlisted = Extension.NO_GRAPHS;
  private int count;
  private long left;

  /** How many more graphs of the focus may lose their rows. */
  private int mayUnlist;

  Allowance(int focusCount, Search.Listing listing) {
    this.focusCount = focusCount;
    perTable = listing.allowance();
  }

  /** Starts a table that lacks these graphs already, and may lack so many of the focus. */
  void start(int[] lacking, int mostUnlisted) {
    inherited = lacking;
    unlisted = lacking;
    count = lacking.length;
    mayUnlist = mostUnlisted - Unlisted.countBelow(lacking, focusCount);
    left = perTable;
  }

  /** Pays for a costly graph, or else notes it as unlisted. */
  boolean pays(int graph, long cost) {
    boolean inFocus = graph < focusCount;
    left -= cost;
    if (left >= 0 || (inFocus && mayUnlist <= 0)) {
      return true;
    }
    mayUnlist -= inFocus ? 1 : 0;
    if (count == unlisted.length) {
      unlisted = Arrays.copyOf(unlisted, 2 * count + 8);
    }
    unlisted[count++] = graph;
    return false;
  }

  /** The graphs that the table lacks, ascending. */
  int[] unlisted() {
    if (count == inherited.length) {
      return inherited;
    }
    int[] all = Arrays.copyOf(unlisted, count);
    Arrays.sort(all);
    return all;
  }
}
