package graphstreams.outlier;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;

/**
 * A vertex's neighbours as a one-permutation MinHash (Li, Owen and Zhang): each falls into one of
 * 64 bins, and a bin keeps its lowest hash. If neighbours fade, a bin also keeps the period in
 * which its neighbour was last met, and empties after {@link #PERIODS_KEPT} more.
 */
final class Neighbours implements Stateful {
  static final int BINS = 64;
  private static final int PERIODS_KEPT = 4;

  /** The hashes, with 0 for none; then the periods, if neighbours fade. */
  private final int[] bins;

  Neighbours(boolean fading) {
    bins = new int[fading ? 2 * BINS : BINS];
  }

  void add(long neighbour, int period) {
    int bin = (int) neighbour & (BINS - 1);
    int hash = (int) (neighbour >>> 33) | 1;
    int held = hashIn(bin, period);
    if (held == 0 || hash <= held) {
      bins[bin] = hash;
      if (bins.length > BINS) {
        bins[BINS + bin] = period;
      }
    }
  }

  /** The estimated share, among the neighbours of either vertex, of those that both have. */
  double overlap(Neighbours other, int period) {
    int either = 0;
    int both = 0;
    for (int bin = 0; bin < BINS; bin++) {
      int mine = hashIn(bin, period);
      int theirs = other.hashIn(bin, period);
      // Every hash is odd, which lets the counts go without branches.
      either += (mine | theirs) & 1;
      both += mine & (((mine ^ theirs) - 1) >>> 31);
    }
    return both == 0 ? 0 : (double) both / either;
  }

  private int hashIn(int bin, int period) {
    return bins.length > BINS && period - bins[BINS + bin] > PERIODS_KEPT ? 0 : bins[bin];
  }

  @Override
  public void save(StateWriter out) {
    out.writeInts(bins);
  }

  @Override
  public void restore(StateReader in) {
    System.arraycopy(in.readInts(), 0, bins, 0, bins.length);
  }
}
