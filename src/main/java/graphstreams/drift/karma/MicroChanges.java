package graphstreams.drift.karma;

import graphstreams.drift.Evidence.Movement;
import graphstreams.drift.Evidence.PatternShift;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Counts one step's emerging and jumping subnetworks, and keeps the most telling.
 *
 * <p>The closure of a subnetwork is the connected piece around it that all its snapshots share. It
 * has the same counts, and so stands for all its parts; it is listed even if it has more edges than
 * the search allows. In a dense network the closure is most of the network and tells nothing, so a
 * very large one is left out and its parts speak for themselves.
 */
final class MicroChanges implements WindowOverlap.Listener {
  private static final int LARGEST_CLOSURE = 30;
  private static final int CLOSURES_KEPT = 10_000;
  private static final int HEADLINES_EACH_WAY = 3;

  /** Closed first, then by growth rate, by the move in support, and small before large. */
  private static final class Entry implements Comparable<Entry> {
    final int[] edges;
    final boolean closed;
    final double growth;
    final double before;
    final double after;

    Entry(int[] edges, boolean closed, double growth, double before, double after) {
      this.edges = edges;
      this.closed = closed;
      this.growth = growth;
      this.before = before;
      this.after = after;
    }

    Entry with(int[] otherEdges, boolean isClosed) {
      return new Entry(otherEdges, isClosed, growth, before, after);
    }

    @Override
    public int compareTo(Entry other) {
      int order = Boolean.compare(other.closed, closed);
      order = order != 0 ? order : Double.compare(other.growth, growth);
      order = order != 0 ? order : Double.compare(other.move(), move());
      order = order != 0 ? order : Integer.compare(edges.length, other.edges.length);
      return order != 0 ? order : Arrays.compare(edges, other.edges);
    }

    private double move() {
      return Math.abs(after - before);
    }
  }

  private final EdgeBits windows;
  private final double minGrowth;
  private final int listed;
  private final NavigableSet<Entry> best = new TreeSet<>();

  /** Recent closures around {@link #root}, by their snapshots; many subnetworks share one. */
  private final Map<LongList, int[]> closures = new HashMap<>();

  private int root;
  private long emerging;
  private long jumping;
  private double growthSum;
  private boolean overflowed;

  MicroChanges(EdgeBits windows, KarmaSettings settings) {
    this.windows = windows;
    minGrowth = settings.minGrowth();
    listed = settings.limits().listed();
  }

  @Override
  public void crossed(IntArrayList edges, long[] snapshots, int oldCount, int newCount) {
    // One division of exact products, so that a rate equal to the threshold compares as equal.
    double oldPart = (double) oldCount * windows.newSize;
    double newPart = (double) newCount * windows.oldSize;
    double growth = oldCount < windows.oldMin ? newPart / oldPart : oldPart / newPart;
    if (growth < minGrowth) {
      return;
    } else if (oldCount == 0) {
      jumping++;
    } else {
      emerging++;
      growthSum += growth;
    }
    int[] sorted = edges.toIntArray();
    Arrays.sort(sorted);
    double before = (double) oldCount / windows.oldSize;
    Entry entry = new Entry(sorted, true, growth, before, (double) newCount / windows.newSize);
    if (best.size() == listed && entry.compareTo(best.last()) > 0) {
      overflowed = true;
      return;
    }
    int[] closure = closure(sorted[0], snapshots);
    if (closure.length <= LARGEST_CLOSURE) {
      keep(entry.with(closure, true));
    }
    if (closure.length > LARGEST_CLOSURE || closure.length > sorted.length) {
      keep(entry.with(sorted, false));
    }
  }

  /** The subnetworks with a finite growth rate. */
  long emerging() {
    return emerging;
  }

  /** The subnetworks that the old window did not hold at all. */
  long jumping() {
    return jumping;
  }

  /** The sum of the finite growth rates. */
  double growthSum() {
    return growthSum;
  }

  /** Whether there was more to list than there was room for. */
  boolean overflowed() {
    return overflowed;
  }

  /** The list in order. The headlines are the first few in each direction that share no edge. */
  List<PatternShift> shifts(KarmaWindow window) {
    List<PatternShift> shifts = new ArrayList<>();
    IntSet told = new IntOpenHashSet();
    int[] headlines = new int[2];
    for (Entry entry : best) {
      int way = entry.after > entry.before ? 0 : 1;
      boolean headline =
          headlines[way] < HEADLINES_EACH_WAY
              && Arrays.stream(entry.edges).noneMatch(told::contains);
      if (headline) {
        headlines[way]++;
        Arrays.stream(entry.edges).forEach(told::add);
      }
      shifts.add(
          new PatternShift(
              window.graphOf(windows.inTable(entry.edges)),
              way == 0 ? Movement.APPEARED : Movement.VANISHED,
              entry.before,
              entry.after,
              entry.growth,
              headline));
    }
    return shifts;
  }

  private int[] closure(int edge, long[] snapshots) {
    if (edge != root || closures.size() == CLOSURES_KEPT) {
      root = edge;
      closures.clear();
    }
    return closures.computeIfAbsent(
        new LongArrayList(snapshots), key -> windows.closure(edge, snapshots, LARGEST_CLOSURE));
  }

  private void keep(Entry entry) {
    if (best.add(entry) && best.size() > listed) {
      best.pollLast();
      overflowed = true;
    }
  }
}
