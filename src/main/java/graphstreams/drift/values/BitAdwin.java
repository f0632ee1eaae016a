package graphstreams.drift.values;

import graphstreams.Internal;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * ADWIN (Bifet and Gavaldà, <i>Learning from Time-Changing Data with Adaptive Windowing</i>) for
 * values that are 0 or 1, taken 32 at a time. It has the buckets and the bound of MOA's {@code
 * ADWIN} class and cuts where that does, for rises and falls alike. The two can part once a window
 * of more than about 100,000 values is cut, because a product in MOA's variance then overflows.
 *
 * <p>Buckets of fewer than 32 values are only counted, and their totals are read from the latest
 * words. A bound that is cheap and never too high rules out nearly every test, and old boundaries
 * are cleared for hundreds of values at once. Memory is 80 bytes for each doubling of the window.
 */
@Internal
public final class BitAdwin implements Stateful {
  private static final int WORD = Integer.SIZE;
  private static final int SMALL_ROWS = 5;
  private static final int MOST_IN_ROW = 5;
  private static final int LEAST_SIDE = 7;

  /** The small buckets hold at most 155 values, which are in this many words. */
  private static final int SMALL_WORDS = 5;

  /** For how many values old boundaries are cleared. */
  private static final int HORIZON = 512;

  private final double confidence;

  /** The number of buckets of each size 2^row. */
  private final int[] rows = new int[Long.SIZE];

  /** The latest words, the newest first. */
  private final int[] words = new int[SMALL_WORDS + 1];

  /** For each large bucket, the oldest first: the values that came before it, and their total. */
  private final LongArrayList starts = new LongArrayList();

  private final LongArrayList startTotals = new LongArrayList();
  private long seen;
  private long seenTotal;
  private long width;
  private long total;
  private int smallWidth;

  // The clearance saves work and never changes a result, so it is not stored.
  private long clearedAt = -HORIZON;
  private long clearedTotal;
  private long clearedUpTo;
  private double clearedMean;
  private double margin;
  private double leastLog;

  /** The confidence is ADWIN's δ, above 0 and at most 1; MOA's default is 0.002. */
  public BitAdwin(double confidence) {
    if (!(confidence > 0 && confidence <= 1)) {
      throw new IllegalArgumentException("A confidence is in (0, 1], not " + confidence);
    }
    this.confidence = confidence;
  }

  /** Takes 32 values, the lowest bit first, and returns whether the window was cut. */
  public boolean observe(int bits) {
    insert(bits);
    boolean cut = false;
    while (hasCut()) {
      dropOldestBucket();
      clearedAt = seen - HORIZON;
      cut = true;
    }
    return cut;
  }

  /** The number of values in the window, which are the latest ones. */
  public long width() {
    return width;
  }

  /** The number of ones in the window. */
  public long total() {
    return total;
  }

  private void insert(int bits) {
    for (int w = SMALL_WORDS; w > 0; w--) {
      words[w] = words[w - 1];
    }
    words[0] = bits;
    seen += WORD;
    width += WORD;
    smallWidth += WORD;
    seenTotal += Integer.bitCount(bits);
    total += Integer.bitCount(bits);
    int arriving = WORD;
    for (int row = 0; row < SMALL_ROWS; row++) {
      int count = rows[row] + arriving;
      arriving = Math.max(0, count - MOST_IN_ROW + 1) >> 1;
      rows[row] = count - 2 * arriving;
    }
    if (arriving > 0) {
      starts.add(seen - smallWidth);
      startTotals.add(seenTotal - onesInLatest(smallWidth));
      smallWidth -= WORD;
      int rowEnd = starts.size();
      for (int row = SMALL_ROWS; ++rows[row] > MOST_IN_ROW; row++) {
        // Merging the row's two oldest buckets removes the boundary between them.
        int second = rowEnd - MOST_IN_ROW;
        starts.removeLong(second);
        startTotals.removeLong(second);
        rows[row] -= 2;
        rowEnd = second;
      }
    }
  }

  private int onesInLatest(int count) {
    int ones = 0;
    for (int w = 0; w < count / WORD; w++) {
      ones += Integer.bitCount(words[w]);
    }
    int rest = count % WORD;
    return rest == 0 ? ones : ones + Integer.bitCount(words[count / WORD] >>> (WORD - rest));
  }

  private void dropOldestBucket() {
    int row = rows.length - 1;
    while (rows[row] == 0) {
      row--;
    }
    rows[row]--;
    width -= 1L << row;
    if (row < SMALL_ROWS) {
      smallWidth -= 1 << row;
    } else {
      starts.removeLong(0);
      startTotals.removeLong(0);
    }
    total = starts.isEmpty() ? onesInLatest(smallWidth) : seenTotal - startTotals.getLong(0);
  }

  /**
   * A cut needs the ones among the latest n values to differ from n times the window's mean by more
   * than {@code sqrt(2 v L h) + 2 L / 3}, where v is the variance, L is the logarithm in the bound
   * and {@code h = n (width - n) / width}. Only what passes that is put to ADWIN's own test.
   */
  private boolean hasCut() {
    double mean = (double) total / width;
    double walk = (seenTotal - clearedTotal) - clearedMean * (seen - clearedAt);
    if (seen - clearedAt >= HORIZON || Math.abs(walk) > margin) {
      clearOldBoundaries(mean);
    }
    double spread = 2 * mean * (1 - mean) * leastLog / width;
    long[] start = starts.elements();
    long[] startTotal = startTotals.elements();
    for (int b = starts.size() - 1; b > 0 && start[b] > clearedUpTo; b--) {
      long n = seen - start[b];
      long ones = seenTotal - startTotal[b];
      if (mayCut(n, Math.abs(ones - mean * n), spread) && cuts(n, ones)) {
        return true;
      }
    }
    return smallBucketsMayCut(mean, spread) && smallBucketsCut(mean, spread);
  }

  /**
   * Finds the oldest boundaries that cannot cut during the next {@link #HORIZON} values, as long as
   * the new ones stay within a margin of what the mean predicts. An excess moves by no more than
   * that margin, L only grows, and {@code v h} shrinks by at most the square of the window's
   * growth.
   */
  private void clearOldBoundaries(double mean) {
    clearedAt = seen;
    clearedTotal = seenTotal;
    clearedMean = mean;
    // A hair too low, so that rounding cannot rule out a cut.
    leastLog = logarithm() * (1 - 1e-6);
    double variance = mean * (1 - mean);
    margin = 1 + 1.5 * Math.sqrt(HORIZON * variance);
    double shrink = (double) width / (width + HORIZON);
    double spread = 2 * variance * leastLog / width * shrink * shrink;
    clearedUpTo = -1;
    for (int b = 1; b < starts.size(); b++) {
      long n = seen - starts.getLong(b);
      if (mayCut(n, Math.abs(seenTotal - startTotals.getLong(b) - mean * n) + margin, spread)) {
        break;
      }
      clearedUpTo = starts.getLong(b);
    }
  }

  /** Bounds the excess of every boundary within a word by that word's ones and zeros. */
  private boolean smallBucketsMayCut(double mean, double spread) {
    boolean may = width < 2 * SMALL_WORDS * WORD;
    double excess = 0;
    for (int w = 0; w < SMALL_WORDS; w++) {
      int ones = Integer.bitCount(words[w]);
      double middle = excess + (ones - mean * WORD) / 2;
      double reach = (ones * (1 - mean) + (WORD - ones) * mean) / 2;
      may |= mayCut(Math.max(LEAST_SIDE, w * WORD), Math.abs(middle) + reach, spread);
      excess += ones - mean * WORD;
    }
    return may;
  }

  private boolean smallBucketsCut(double mean, double spread) {
    int n = 0;
    for (int row = 0; row < SMALL_ROWS; row++) {
      for (int k = 0; k < rows[row]; k++) {
        n += 1 << row;
        int ones = onesInLatest(n);
        if (mayCut(n, Math.abs(ones - mean * n), spread) && cuts(n, ones)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean mayCut(long n, double excess, double spread) {
    double rest = excess - 2.0 / 3 * leastLog;
    return rest * Math.abs(rest) > spread * n * (width - n);
  }

  /** ADWIN's test of the latest n values against the rest of the window. */
  private boolean cuts(long n, long ones) {
    long older = width - n;
    if (n < LEAST_SIDE || older < LEAST_SIDE) {
      return false;
    }
    double mean = (double) total / width;
    double log = logarithm();
    double m = 1.0 / (older - 4) + 1.0 / (n - 4);
    double bound = Math.sqrt(2 * m * mean * (1 - mean) * log) + 2.0 / 3 * log * m;
    return Math.abs((double) (total - ones) / older - (double) ones / n) > bound;
  }

  private double logarithm() {
    return Math.log(2 * Math.log((double) width) / confidence);
  }

  @Override
  public void save(StateWriter out) {
    out.writeInts(Arrays.copyOf(rows, Long.SIZE - Long.numberOfLeadingZeros(width)));
    out.writeInts(words);
    out.writeLongs(starts.toLongArray());
    out.writeLongs(startTotals.toLongArray());
    out.writeLong(seen);
    out.writeLong(seenTotal);
    out.writeLong(width);
    out.writeLong(total);
    out.writeInt(smallWidth);
  }

  @Override
  public void restore(StateReader in) {
    int[] used = in.readInts();
    System.arraycopy(used, 0, rows, 0, used.length);
    System.arraycopy(in.readInts(), 0, words, 0, words.length);
    starts.addElements(0, in.readLongs());
    startTotals.addElements(0, in.readLongs());
    seen = in.readLong();
    seenTotal = in.readLong();
    width = in.readLong();
    total = in.readLong();
    smallWidth = in.readInt();
  }
}
