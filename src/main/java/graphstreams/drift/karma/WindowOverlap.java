package graphstreams.drift.karma;

import graphstreams.InputException;
import graphstreams.drift.karma.KarmaSettings.Limits;
import graphstreams.mining.sets.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Counts the subnetworks that are frequent in both windows, in the old one alone, and in the new
 * one alone. One search serves both, since what is rare in both has only rare extensions.
 *
 * <p>Each subnetwork is met once, grown from its lowest edge: a branch takes one candidate edge and
 * hands only the later candidates on, with the edges at any vertex that it newly reaches.
 */
final class WindowOverlap {
  /** Takes a subnetwork that is frequent in one window only. The arrays are lent for the call. */
  interface Listener {
    void crossed(IntArrayList edges, long[] snapshots, int oldCount, int newCount);
  }

  /** Keeps the recursion within any thread's stack. */
  private static final int DEEPEST = 1000;

  private final EdgeBits windows;
  private final Listener listener;
  private final int maxEdges;
  private final Budget budget;
  private final IntArrayList edges = new IntArrayList();
  private final IntArrayList candidates = new IntArrayList();

  /** For each vertex, the number of the pattern's edges at it. */
  private final int[] degree;

  /** The snapshots that hold the pattern's first 0, 1, 2 and more edges. */
  private final List<long[]> holders = new ArrayList<>();

  private long both;
  private long gone;
  private long born;

  private WindowOverlap(EdgeBits windows, Limits limits, Listener listener) {
    this.windows = windows;
    this.listener = listener;
    maxEdges = limits.maxEdges() == 0 ? Integer.MAX_VALUE : limits.maxEdges();
    budget = new Budget(limits.budget());
    degree = new int[windows.edgesAt.length];
  }

  /** The three counts of one step. */
  record Counts(long both, long gone, long born) {
    /** The Jaccard distance between the two frequent sets, or 0 if both are empty. */
    double score() {
      return gone + born == 0 ? 0 : (double) (gone + born) / (both + gone + born);
    }
  }

  static Counts take(EdgeBits windows, Limits limits, Listener listener) {
    WindowOverlap census = new WindowOverlap(windows, limits, listener);
    Arrays.fill(census.holders(0), -1L);
    for (int root = 0; root < windows.bits.length; root++) {
      census.tally(root);
      if (census.maxEdges > 1) {
        census.grow(root, root, 0, 0);
      }
    }
    return new Counts(census.both, census.gone, census.born);
  }

  /** Adds an edge and counts all that extends the result, given the inherited candidates. */
  private void grow(int root, int edge, int from, int to) {
    if (edges.size() == DEEPEST) {
      throw new InputException(
          "a frequent subnetwork has more than " + DEEPEST + " edges: allow fewer (-maxEdges)");
    }
    push(edge);
    int first = candidates.size();
    for (int i = from; i < to; i++) {
      offer(candidates.getInt(i));
    }
    for (int end : windows.endsOf[edge]) {
      if (degree[end] == 0) {
        offerEdgesAt(end, root);
      }
      degree[end]++;
    }
    // The smallest branches come first, so that a dense network meets the budget before it is deep.
    int last = candidates.size();
    for (int i = last - 1; i >= first; i--) {
      grow(root, candidates.getInt(i), i + 1, last);
    }
    candidates.size(first);
    for (int end : windows.endsOf[edge]) {
      degree[end]--;
    }
    edges.popInt();
  }

  /** An edge to a vertex that was reached earlier has been a candidate since then. */
  private void offerEdgesAt(int vertex, int root) {
    int[] adjacent = windows.edgesAt[vertex];
    int taken = edges.topInt();
    for (int i = adjacent.length - 1; i >= 0 && adjacent[i] > root; i--) {
      int[] ends = windows.endsOf[adjacent[i]];
      if (adjacent[i] != taken && degree[ends[0]] == 0 && degree[ends[ends.length - 1]] == 0) {
        offer(adjacent[i]);
      }
    }
  }

  private void offer(int edge) {
    if (tally(edge) && edges.size() + 1 < maxEdges) {
      candidates.add(edge);
    }
  }

  /** Counts the pattern with one more edge, if that is frequent in either window. */
  private boolean tally(int edge) {
    long[] snapshots = holders.get(edges.size());
    long[] bits = windows.bits[edge];
    int oldCount = 0;
    for (int w = 0; w < windows.oldWords; w++) {
      oldCount += Long.bitCount(snapshots[w] & bits[w]);
    }
    int newCount = oldCount;
    for (int w = windows.oldWords; w < bits.length; w++) {
      newCount += Long.bitCount(snapshots[w] & bits[w]);
    }
    if (!windows.isViable(oldCount, newCount)) {
      return false;
    }
    budget.spend(1);
    if (oldCount < windows.oldMin) {
      born++;
    } else if (newCount < windows.newMin) {
      gone++;
    } else {
      both++;
      return true;
    }
    push(edge);
    listener.crossed(edges, holders.get(edges.size()), oldCount, newCount);
    edges.popInt();
    return true;
  }

  private void push(int edge) {
    long[] before = holders(edges.size());
    edges.add(edge);
    long[] after = holders(edges.size());
    for (int w = 0; w < after.length; w++) {
      after[w] = before[w] & windows.bits[edge][w];
    }
  }

  private long[] holders(int edgeCount) {
    if (edgeCount == holders.size()) {
      holders.add(new long[windows.words]);
    }
    return holders.get(edgeCount);
  }
}
