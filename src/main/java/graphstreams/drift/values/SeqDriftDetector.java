package graphstreams.drift.values;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.drift.ValueDetector;
import graphstreams.drift.ValueDetector.Signal;
import graphstreams.state.SeededRandom;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.Arrays;

/**
 * SeqDrift as in section 4.3 of Bian's thesis, after Sakthithasan, Pears and Koh, <i>One Pass
 * Concept Change Detection for Data Streams</i>.
 *
 * <p>At the end of each block, the means of equal random samples of the left side (the latest
 * blocks that were alike) and the right side (the new block) are compared with two Bernstein
 * bounds. Below the warning bound the right side joins the left; above the drift bound it replaces
 * it. Between them it keeps growing, and slides once it is as long as the left side may be. The
 * thesis doubles the sample at each warning, which never falls behind the right side, so a sample
 * is always as large as the smaller side. The bounds use the variance and the range of the values
 * held, so the scale of the values does not matter.
 *
 * <p>While every value is 0 or 1, one count for each block is all that is kept. After any other
 * value, so are the values of both sides. The work for each value is constant.
 */
public final class SeqDriftDetector implements ValueDetector {
  /** Which moves of the mean are drifts; the others are internal changes. */
  public enum Direction {
    BOTH,
    /** As in the thesis, for error rates. */
    RISE,
    FALL
  }

  /**
   * What a detector is made from.
   *
   * @param confidence a bound on the chance of a false drift at one test. The bound is loose: for
   *     bits that are not rare, the chance is below {@code (confidence / 4)} squared
   * @param warningConfidence the same for a warning. A warning only lets the samples grow, so this
   *     should stay large however small the confidence is
   * @param blockSize the values between two tests
   * @param blocks the most blocks on one side
   * @param direction which moves are drifts
   */
  public record Settings(
      double confidence, double warningConfidence, int blockSize, int blocks, Direction direction) {
    /** The thesis's sizes and the confidences of MOA's SeqDrift1, in both directions. */
    public static final Settings DEFAULT = new Settings(0.01, 0.1, 200, 6, Direction.BOTH);

    public Settings {
      if (!(confidence > 0 && confidence <= warningConfidence && warningConfidence <= 1)) {
        throw new InputException(
            "SeqDrift needs 0 < -confidence <= -warningConfidence <= 1, not "
                + confidence
                + " and "
                + warningConfidence);
      }
      if (blockSize < 1 || blocks < 1 || (long) blockSize * blocks > 10_000_000) {
        throw new InputException(
            "SeqDrift holds 1 to 10000000 values on a side, not "
                + blocks
                + " blocks of "
                + blockSize);
      }
    }

    /** The same with another drift confidence, and a warning confidence that is no smaller. */
    public Settings withConfidence(double drift) {
      return new Settings(drift, Math.max(drift, warningConfidence), blockSize, blocks, direction);
    }
  }

  private static final double[] ONLY_BITS = {};

  private final Settings settings;
  private final int blockSize;
  private final double driftLog;
  private final double warningLog;
  private final SeededRandom random;

  /** The totals of the left side's blocks, then the right side's, the oldest first. */
  private final double[] totals;

  /** The values of those blocks and of the unfinished one. */
  private double[] values = ONLY_BITS;

  private int left;
  private int right;
  private int filled;
  private double fillingTotal;
  private int rightOfCut;

  public SeqDriftDetector(Settings settings, long seed) {
    this.settings = settings;
    blockSize = settings.blockSize();
    driftLog = Math.log(4) - Math.log(settings.confidence());
    warningLog = Math.log(4) - Math.log(settings.warningConfidence());
    random = new SeededRandom(seed);
    totals = new double[2 * settings.blocks() + 1];
  }

  /** A warning lasts until the next test. A value that is not finite is refused. */
  @Override
  public Signal observe(double value) {
    // One test for "0 or 1", as two would be branches that random bits defeat.
    if (value * (value - 1) != 0 || values.length > 0) {
      keep(value);
    }
    fillingTotal += value;
    if (++filled == blockSize) {
      return endBlock();
    }
    return right > 0 ? Signal.WARNING : Signal.NONE;
  }

  /**
   * How many values, up to the one that revealed the latest change, lie on the right side of its
   * cut; 0 before any change.
   */
  @Internal
  public int rightOfCut() {
    return rightOfCut;
  }

  @Override
  @Internal
  public int fewestValues() {
    return 2 * blockSize;
  }

  /** The mean of the values held, or NaN before the first. */
  public double mean() {
    return (sum(0, left + right) + fillingTotal) / ((left + right) * blockSize + filled);
  }

  private void keep(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException("SeqDrift needs finite values, not " + value);
    }
    int filling = (left + right) * blockSize;
    if (values.length == 0) {
      // The order within a block never matters, so its total restores a block of bits.
      values = new double[totals.length * blockSize];
      for (int b = 0; b < left + right; b++) {
        Arrays.fill(values, b * blockSize, b * blockSize + (int) totals[b], 1);
      }
      Arrays.fill(values, filling, filling + (int) fillingTotal, 1);
    }
    values[filling + filled] = value;
  }

  private Signal endBlock() {
    totals[left + right++] = fillingTotal;
    fillingTotal = 0;
    filled = 0;
    if (right > settings.blocks()) {
      dropBlocks(left, 1);
      right--;
    }
    Signal signal = left == 0 ? Signal.NONE : test();
    if (signal != Signal.WARNING) {
      int kept = Math.min(left + right, settings.blocks());
      if (signal != Signal.NONE) {
        kept = right;
        rightOfCut = right * blockSize;
      }
      dropBlocks(0, left + right - kept);
      left = kept;
      right = 0;
    }
    return signal;
  }

  private void dropBlocks(int from, int count) {
    int after = left + right - from - count;
    System.arraycopy(totals, from + count, totals, from, after);
    if (values.length > 0) {
      System.arraycopy(
          values, (from + count) * blockSize, values, from * blockSize, after * blockSize);
    }
  }

  private Signal test() {
    int size = Math.min(left, right) * blockSize;
    double gap = (sampleTotal(left, right, size) - sampleTotal(0, left, size)) / size;
    int held = (left + right) * blockSize;
    double mean = sum(0, left + right) / held;
    double squares = held * mean * (1 - mean);
    double range = 1;
    if (values.length > 0) {
      double least = values[0];
      double most = values[0];
      squares = 0;
      for (int i = 0; i < held; i++) {
        squares += (values[i] - mean) * (values[i] - mean);
        least = values[i] < least ? values[i] : least;
        most = values[i] > most ? values[i] : most;
      }
      range = most - least;
    }
    double variance = squares / (held - 1);
    if (range == 0 || Math.abs(gap) < bound(warningLog, size, variance, range)) {
      return Signal.NONE;
    }
    if (Math.abs(gap) < bound(driftLog, size, variance, range)) {
      return Signal.WARNING;
    }
    Direction ignored = gap > 0 ? Direction.FALL : Direction.RISE;
    return settings.direction() == ignored ? Signal.INTERNAL : Signal.DRIFT;
  }

  /** Bernstein's inequality, solved for the gap that either mean is half of away from the truth. */
  private static double bound(double log, int size, double variance, double range) {
    double linear = log * range;
    return 2 * (linear + Math.sqrt(linear * linear + 18 * variance * size * log)) / (3.0 * size);
  }

  /** The total of a sample of some blocks, without replacement. */
  private double sampleTotal(int from, int blocks, int size) {
    int population = blocks * blockSize;
    if (size == population) {
      return sum(from, blocks);
    }
    if (values.length == 0) {
      int ones = (int) sum(from, blocks);
      int zeros = population - ones;
      return ones <= zeros
          ? overlap(ones, size, population)
          : size - overlap(zeros, size, population);
    }
    double[] rest = Arrays.copyOfRange(values, from * blockSize, from * blockSize + population);
    double total = 0;
    for (int drawn = 0; drawn < size; drawn++) {
      int pick = below(population - drawn);
      total += rest[pick];
      rest[pick] = rest[population - drawn - 1];
    }
    return total;
  }

  /** The number of members that two random subsets of these sizes share: a hypergeometric draw. */
  private int overlap(int one, int other, int population) {
    int unmet = Math.max(one, other);
    for (int drawn = 0; drawn < Math.min(one, other); drawn++) {
      unmet -= (below(population - drawn) - unmet) >>> 31;
    }
    return Math.max(one, other) - unmet;
  }

  /** Scales 39 random bits, which spares a division and is even to one part in 50,000. */
  private int below(int limit) {
    return (int) (((random.nextLong() >>> 25) * limit) >>> 39);
  }

  private double sum(int from, int blocks) {
    double sum = 0;
    for (int b = from; b < from + blocks; b++) {
      sum += totals[b];
    }
    return sum;
  }

  @Override
  public void save(StateWriter out) {
    random.save(out);
    out.writeInt(left);
    out.writeInt(right);
    out.writeInt(filled);
    out.writeInt(rightOfCut);
    out.writeDouble(fillingTotal);
    out.writeDoubles(Arrays.copyOf(totals, left + right));
    out.writeDoubles(
        Arrays.copyOf(values, values.length == 0 ? 0 : (left + right) * blockSize + filled));
  }

  @Override
  public void restore(StateReader in) {
    random.restore(in);
    left = in.readInt();
    right = in.readInt();
    filled = in.readInt();
    rightOfCut = in.readInt();
    fillingTotal = in.readDouble();
    System.arraycopy(in.readDoubles(), 0, totals, 0, left + right);
    double[] held = in.readDoubles();
    values = held.length == 0 ? ONLY_BITS : Arrays.copyOf(held, totals.length * blockSize);
  }
}
