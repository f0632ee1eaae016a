package graphstreams.drift.values;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;

/**
 * The values since the last drift: the latest ones, the mean at evenly spaced marks, and the mean
 * and spread of all. From them comes what a scalar detector does not say: where the level moved,
 * and from what to what.
 */
final class RecentValues implements Stateful {
  private static final int KEPT = 4096;
  private static final int MARKS = 256;

  /**
   * The best split of the values into two levels.
   *
   * @param valuesAfter the number of values after the split
   * @param before the mean before it
   * @param after the mean after it
   * @param score the gap between the means, in standard errors
   */
  record Split(long valuesAfter, double before, double after, double score) {}

  private double[] ring = new double[64];

  /** The mean of the first stride values, of twice as many, and so on. */
  private final DoubleArrayList marks = new DoubleArrayList();

  private long stride = 16;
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
    if (count == (marks.size() + 1) * stride) {
      marks.add(mean);
    }
    if (marks.size() == MARKS) {
      for (int m = 0; m < MARKS / 2; m++) {
        marks.set(m, marks.getDouble(2 * m + 1));
      }
      marks.size(MARKS / 2);
      stride *= 2;
    }
  }

  long count() {
    return count;
  }

  double mean() {
    return mean;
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
      best = better(best, after, excess);
    }
    for (int m = 0; m < marks.size() && (m + 1) * stride < count - KEPT; m++) {
      long before = (m + 1) * stride;
      best = better(best, count - before, (mean - marks.getDouble(m)) * before);
    }
    return best;
  }

  /** The excess is by how much the values after a split pass the mean, in sum. */
  private Split better(Split best, long after, double excess) {
    long before = count - after;
    double score = Math.abs(excess) * count / Math.sqrt(squares * before * after);
    return squares > 0 && score > best.score()
        ? new Split(after, mean - excess / before, mean + excess / after, score)
        : best;
  }

  @Override
  public void save(StateWriter out) {
    out.writeDoubles(kept());
    out.writeDoubles(marks.toDoubleArray());
    out.writeLong(stride);
    out.writeLong(count);
    out.writeDouble(mean);
    out.writeDouble(squares);
  }

  @Override
  public void restore(StateReader in) {
    ring = Arrays.copyOf(in.readDoubles(), KEPT);
    marks.addElements(0, in.readDoubles());
    stride = in.readLong();
    count = in.readLong();
    mean = in.readDouble();
    squares = in.readDouble();
  }
}
