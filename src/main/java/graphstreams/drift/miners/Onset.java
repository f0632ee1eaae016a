package graphstreams.drift.miners;

import graphstreams.drift.miners.History.Boundary;
import graphstreams.graph.Graph;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first graph of a change, estimated by maximum likelihood over the patterns that moved most.
 *
 * @param start the graph's index
 * @param score the log-likelihood ratio of the strongest shift
 */
record Onset(long start, double score) {
  private static final int PATTERNS = 12;

  /** Finds the best boundary, and then the best graph near it if those graphs are still held. */
  static Onset of(
      History history, List<Graph> patterns, RecentGraphs recent, MinerSettings settings) {
    List<Shift> best = List.of();
    long start = recent.seen();
    for (Boundary boundary : history.boundaries) {
      List<Shift> shifts =
          strongest(
              IntStream.range(0, patterns.size())
                  .mapToObj(
                      p ->
                          new Shift(
                              p,
                              patterns.get(p),
                              history.before(boundary, p),
                              history.after(boundary, p)))
                  .toList());
      if (total(shifts) > total(best)) {
        best = shifts;
        start = boundary.index + 1;
      }
    }
    long age = recent.seen() - start;
    long span = Math.min(2 * (age + History.BLOCK), recent.window() - 1);
    return age >= recent.size() ? new Onset(start, top(best)) : among(best, recent, span, settings);
  }

  /** The best of the latest so many graphs, if the patterns moved from and to these shares. */
  static Onset among(List<Shift> shifts, RecentGraphs recent, long span, MinerSettings settings) {
    List<Shift> used = strongest(shifts);
    List<Graph> graphs = recent.latest(span);
    Presence presence = new Presence(used.stream().map(Shift::pattern).toList(), graphs, settings);
    double[] ifHeld = new double[used.size()];
    double[] ifNot = new double[used.size()];
    for (int p = 0; p < used.size(); p++) {
      double before = used.get(p).before().smoothed();
      double after = used.get(p).after().smoothed();
      ifHeld[p] = StrictMath.log(after / before);
      ifNot[p] = StrictMath.log((1 - after) / (1 - before));
    }
    double sum = 0;
    double best = Double.NEGATIVE_INFINITY;
    int age = 0;
    for (int g = graphs.size() - 1; g >= 0; g--) {
      for (int p = 0; p < used.size(); p++) {
        sum += presence.holds(p, g) ? ifHeld[p] : ifNot[p];
      }
      if (sum > best) {
        best = sum;
        age = graphs.size() - 1 - g;
      }
    }
    return new Onset(recent.seen() - age, top(used));
  }

  private static List<Shift> strongest(List<Shift> shifts) {
    return shifts.stream()
        .sorted(Comparator.comparingDouble(shift -> -shift.score()))
        .limit(PATTERNS)
        .toList();
  }

  private static double top(List<Shift> strongest) {
    return strongest.isEmpty() ? 0 : strongest.get(0).score();
  }

  private static double total(List<Shift> shifts) {
    return shifts.stream().mapToDouble(Shift::score).sum();
  }
}
