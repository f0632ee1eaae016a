package graphstreams.drift.values;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.Arrays;

/**
 * The values since the last drift: the latest ones, and the mean and spread of all. From them comes
 * what a scalar detector does not say: where the level moved, and from what to what.
 */
final class RecentValues implements Stateful {
  private static final int KEPT = 4096;

  /**
   * The best split of the values into two levels.
   *
   * @param valuesAfter the number of values after the split
   * @param before the mean before it
   * @param after the mean after it
   * @param score the gap between the means, in standard errors
   */
  record Split(int valuesAfter, double before, double after, double score) {}

  private double[] ring = new double[64];
  private long count;
  private double mean;
  private double squares;

  void add(double value) {
    if (count == ring.length && count < KEPT) {
      ring = Arrays.copyOf(ring, 2 * ring.length);
    }
    ring[(int) (count++ % KEPT)] = value;
    double step = value - mean;
    mean += step / count;
    squares += step * (value - mean);
  }

  long count() {
    return count;
  }

  /** The values that are kept, which are in order as long as none has been dropped. */
  double[] kept() {
    return Arrays.copyOf(ring, (int) Math.min(count, KEPT));
  }

  Split split() {
    Split best = new Split(1, mean, mean, 0);
    double excess = 0;
    for (int after = 1; after < count && after <= KEPT; after++) {
      excess += ring[(int) ((count - after) % KEPT)] - mean;
      long before = count - after;
      double score = Math.abs(excess) * count / Math.sqrt(squares * before * after);
      if (squares > 0 && score > best.score()) {
        best = new Split(after, mean - excess / before, mean + excess / after, score);
      }
    }
    return best;
  }

  @Override
  public void save(StateWriter out) {
    out.writeDoubles(kept());
    out.writeLong(count);
    out.writeDouble(mean);
    out.writeDouble(squares);
  }

  @Override
  public void restore(StateReader in) {
    ring = Arrays.copyOf(in.readDoubles(), KEPT);
    count = in.readLong();
    mean = in.readDouble();
    squares = in.readDouble();
  }
}
