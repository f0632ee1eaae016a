package graphstreams.drift.karma;

import graphstreams.drift.karma.KarmaSettings.Limits;
import graphstreams.drift.karma.WindowOverlap.Counts;
import graphstreams.drift.karma.WindowOverlap.Listener;
import graphstreams.mining.sets.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * As {@link WindowOverlap}, but counts only closed subnetworks, of any size: those that no adjacent
 * edge accompanies in all their snapshots of the new window. A star that always comes whole then
 * counts once, and not once for each of its parts.
 *
 * <p>A branch adds one adjacent edge and takes the closure. That edge is then banned from the later
 * branches, and a closure with a banned edge has been met before.
 */
final class ClosedOverlap {
  private final EdgeBits windows;
  private final Listener listener;
  private final Budget budget;
  private final BitSet banned = new BitSet();
  private long both;
  private long gone;
  private long born;

  private ClosedOverlap(EdgeBits windows, Limits limits, Listener listener) {
    this.windows = windows;
    this.listener = listener;
    budget = new Budget(limits.budget());
  }

  static Counts take(EdgeBits windows, Limits limits, Listener listener) {
    ClosedOverlap census = new ClosedOverlap(windows, limits, listener);
    BitSet edges = new BitSet();
    edges.set(0, windows.bits.length);
    long[] everySnapshot = new long[windows.words];
    Arrays.fill(everySnapshot, -1L);
    census.branch(edges, everySnapshot);
    return new Counts(census.both, census.gone, census.born);
  }

  private void branch(BitSet candidates, long[] snapshots) {
    candidates.andNot(banned);
    for (int edge = candidates.nextSetBit(0); edge >= 0; edge = candidates.nextSetBit(edge + 1)) {
      visit(edge, snapshots);
      banned.set(edge);
    }
    banned.andNot(candidates);
  }

  private void visit(int edge, long[] before) {
    long[] snapshots = new long[windows.words];
    int oldCount = 0;
    int newCount = 0;
    for (int w = 0; w < snapshots.length; w++) {
      snapshots[w] = before[w] & windows.bits[edge][w];
      oldCount += w < windows.oldWords ? Long.bitCount(snapshots[w]) : 0;
      newCount += Long.bitCount(snapshots[w]);
    }
    if (!windows.isViable(oldCount, newCount)) {
      return;
    }
    IntArrayList closure = new IntArrayList();
    BitSet adjacent = new BitSet();
    boolean fresh = close(edge, snapshots, closure, adjacent);
    budget.spend(closure.size());
    if (!fresh) {
      return;
    }
    if (oldCount >= windows.oldMin && newCount >= windows.newMin) {
      both++;
    } else {
      born += oldCount < windows.oldMin ? 1 : 0;
      gone += oldCount < windows.oldMin ? 0 : 1;
      listener.crossed(closure, snapshots, oldCount, newCount);
    }
    branch(adjacent, snapshots);
  }

  /** Finds an edge's closure and the edges beside it. Gives up, with false, at a banned edge. */
  private boolean close(int edge, long[] snapshots, IntArrayList closure, BitSet adjacent) {
    BitSet reached = new BitSet();
    BitSet met = new BitSet();
    met.set(edge);
    closure.add(edge);
    for (int at = 0; at < closure.size(); at++) {
      for (int vertex : windows.endsOf[closure.getInt(at)]) {
        if (reached.get(vertex)) {
          continue;
        }
        reached.set(vertex);
        for (int next : windows.edgesAt[vertex]) {
          if (!windows.isInAll(next, snapshots)) {
            adjacent.set(next);
          } else if (banned.get(next)) {
            return false;
          } else if (!met.get(next)) {
            met.set(next);
            closure.add(next);
          }
        }
      }
    }
    return true;
  }
}
