package graphstreams.io.edges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How the times of a stream are spread, in bounded memory and whatever their order. It is a
 * histogram of the bins that are not empty, so a stray time costs one bin however far away it is.
 */
final class TimeSpread {
  private static final int MOST_BINS = 4096;

  /** At most one time in this many, at each end, is a stray. */
  static final int STRAY_SHARE = 50;

  private static final double YEAR = 365.25 * 86_400;

  private static final class Bin {
    long count;
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;

    void add(long more, double from, double to) {
      count += more;
      first = Math.min(first, from);
      last = Math.max(last, to);
    }
  }

  /**
   * The times but the strays.
   *
   * @param early how many strays are before the first
   * @param late how many are after the last
   * @param grid the largest whole number of which their differences are multiples, or 0
   * @param leastGap the smallest difference that was seen, or 0
   */
  record Core(
      double first, double last, long count, long early, long late, long grid, double leastGap) {}

  private Map<Double, Bin> bins = new HashMap<>();
  private double width = Math.scalb(1.0, -30);
  private double currentKey = Double.NaN;
  private Bin current = new Bin();

  void add(double time) {
    if (keyOf(time) != currentKey) {
      while (bins.size() > MOST_BINS) {
        widen();
      }
      currentKey = keyOf(time);
      current = bins.computeIfAbsent(currentKey, key -> new Bin());
    }
    current.add(1, time, time);
  }

  /** How many different times there are; if they are thousands, fewer. */
  int distinct() {
    return bins.size();
  }

  private double keyOf(double time) {
    return Math.floor(time / width) + 0.0;
  }

  private void widen() {
    width *= 2;
    currentKey = Double.NaN;
    Map<Double, Bin> wider = new HashMap<>();
    for (Bin bin : bins.values()) {
      wider.computeIfAbsent(keyOf(bin.first), key -> new Bin()).add(bin.count, bin.first, bin.last);
    }
    bins = wider;
  }

  /** Among dates, any number of zeros are strays: they mean "unknown". */
  Core core(boolean dates) {
    if (bins.isEmpty()) {
      return new Core(0, 0, 0, 0, 0, 0, 0);
    }
    while (bins.size() > MOST_BINS) {
      widen();
    }
    List<Bin> all = new ArrayList<>(bins.values());
    all.sort(Comparator.comparingDouble(bin -> bin.first));
    boolean zeros = dates && all.size() > 1 && all.get(0).last == 0 && all.get(1).first > 2 * YEAR;
    List<Bin> real = all.subList(zeros ? 1 : 0, all.size());
    long few = count(real) / STRAY_SHARE;
    int from = 0;
    for (long passed = real.get(0).count; passed <= few; passed += real.get(from).count) {
      from++;
    }
    int to = real.size() - 1;
    for (long passed = real.get(to).count; passed <= few; passed += real.get(to).count) {
      to--;
    }
    while (true) {
      double span = real.get(to).last - real.get(from).first;
      double reach = span > 0 ? StrayTimes.DISTANCE * span : Double.POSITIVE_INFINITY;
      if (from > 0 && gapBefore(real, from) <= reach) {
        from--;
      } else if (to + 1 < real.size() && gapBefore(real, to + 1) <= reach) {
        to++;
      } else {
        long early = count(all.subList(0, from + (zeros ? 1 : 0)));
        return core(real.subList(from, to + 1), early, count(real.subList(to + 1, real.size())));
      }
    }
  }

  private static Core core(List<Bin> bins, long early, long late) {
    double first = bins.get(0).first;
    double last = bins.get(bins.size() - 1).last;
    long grid = 0;
    boolean whole = last - first < 1e15;
    double leastGap = last - first;
    for (int i = 0; i < bins.size(); i++) {
      Bin bin = bins.get(i);
      for (double offset : new double[] {bin.first - first, bin.last - first}) {
        whole &= offset == Math.rint(offset);
        grid = gcd(grid, (long) offset);
      }
      leastGap = bin.last > bin.first ? Math.min(leastGap, bin.last - bin.first) : leastGap;
      leastGap = i > 0 ? Math.min(leastGap, gapBefore(bins, i)) : leastGap;
    }
    return new Core(first, last, count(bins), early, late, whole ? grid : 0, leastGap);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  private static double gapBefore(List<Bin> bins, int index) {
    return bins.get(index).first - bins.get(index - 1).last;
  }

  private static long count(List<Bin> bins) {
    return bins.stream().mapToLong(bin -> bin.count).sum();
  }
}
