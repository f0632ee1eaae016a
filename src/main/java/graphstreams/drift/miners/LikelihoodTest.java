package graphstreams.drift.miners;

import graphstreams.drift.miners.History.Boundary;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;

/**
 * One test over all patterns: a two-proportion likelihood ratio at each boundary of the {@link
 * History}, against a threshold that shares the false alarms allowed among all those tests.
 *
 * <p>Real files come in series of like graphs, so neighbouring blocks differ by more than chance.
 * The threshold is multiplied by that excess, as in a quasi-likelihood test. On independent graphs
 * the factor is 1.
 */
final class LikelihoodTest implements ChangeTest {
  /** The boundaries tested after one block, on average; see {@link #isDue}. */
  private static final int TESTS_PER_BLOCK = 16;

  /** The excess is averaged over about this many blocks. */
  private static final int MEMORY = 256;

  private final double falseAlarms;
  private final double minShift;
  private int[] lastCounts = {};
  private double observedSpread;
  private double chanceSpread;

  LikelihoodTest(double falseAlarms, double minShift) {
    this.falseAlarms = falseAlarms;
    this.minShift = minShift;
  }

  @Override
  public boolean onBlock(int[] block, History history) {
    double threshold = threshold(block.length);
    boolean alarm = false;
    for (Boundary boundary : history.boundaries) {
      alarm = alarm || (isDue(boundary, history.now) && passes(history, boundary, threshold));
    }
    measureSpread(block, history, alarm);
    return alarm;
  }

  @Override
  public boolean confirms(History history, long graphs) {
    double threshold = threshold(history.totals.length);
    return history.boundaries.stream()
        .anyMatch(at -> history.now - at.index >= graphs && passes(history, at, threshold));
  }

  @Override
  public boolean isNews(Share before, Share after, int patterns) {
    return passes(before, after, threshold(patterns));
  }

  @Override
  public void repattern(int[] previous) {
    lastCounts = new int[0];
  }

  /** An old boundary is tested only when its age has grown by a sixteenth to an eighth. */
  private static boolean isDue(Boundary boundary, long now) {
    return now % Math.max(1, Long.highestOneBit(now - boundary.index) / 8) == 0;
  }

  private double threshold(int patterns) {
    double testsPerMillion = 1e6 / History.BLOCK * TESTS_PER_BLOCK * Math.max(1, patterns);
    double log = Math.max(1, StrictMath.log(testsPerMillion / falseAlarms));
    double excess = chanceSpread == 0 ? 1 : Math.max(1, observedSpread / chanceSpread);
    return (log - StrictMath.log(Math.PI * log) / 2) * excess;
  }

  private boolean passes(History history, Boundary boundary, double threshold) {
    double after = (double) (history.now - boundary.index);
    for (int p = 0; p < history.totals.length; p++) {
      double before = (double) (boundary.index - history.joined[p]);
      double total = (double) history.totals[p];
      double all = before + after;
      double gap = boundary.totals[p] * all - total * before;
      // Pearson's chi-square is never below the ratio, and needs no logarithm.
      if (gap * gap * all > threshold * before * after * total * (all - total)
          && before > 0
          && passes(history.before(boundary, p), history.after(boundary, p), threshold)) {
        return true;
      }
    }
    return false;
  }

  private boolean passes(Share before, Share after, double threshold) {
    return Math.abs(before.value() - after.value()) >= minShift
        && before.against(after) > threshold;
  }

  /** Compares the squared steps from block to block with what drawing without replacement gives. */
  private void measureSpread(int[] block, History history, boolean alarm) {
    int[] counts = new int[block.length];
    long observed = 0;
    long chance = 0;
    for (int p = 0; p < block.length; p++) {
      counts[p] = history.hasJoined(p) ? Integer.bitCount(block[p]) : -1;
      if (p < lastCounts.length && counts[p] >= 0 && lastCounts[p] >= 0) {
        int step = counts[p] - lastCounts[p];
        int both = counts[p] + lastCounts[p];
        observed += (long) step * step;
        chance += (long) both * (2 * History.BLOCK - both);
      }
    }
    lastCounts = counts;
    if (chance > 0 && !alarm) {
      observedSpread += observed * (2.0 * History.BLOCK - 1) / chance - observedSpread / MEMORY;
      chanceSpread += 1 - chanceSpread / MEMORY;
    }
  }

  @Override
  public void save(StateWriter out) {
    out.writeInts(lastCounts);
    out.writeDouble(observedSpread);
    out.writeDouble(chanceSpread);
  }

  @Override
  public void restore(StateReader in) {
    lastCounts = in.readInts();
    observedSpread = in.readDouble();
    chanceSpread = in.readDouble();
  }
}
