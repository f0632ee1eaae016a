package graphstreams.outlier.surprise;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.Arrays;

/**
 * The scores above which a share of the latest edges lie, from a histogram that is halved now and
 * then. They are infinite until enough scores have come.
 */
final class Thresholds implements Stateful {
  private static final int BINS = 1024;
  private static final double LOWEST = -32;
  private static final double BINS_PER_UNIT = 8;
  private static final int UPDATE_EVERY = 64;

  private final double share;
  private final long needed;
  private final long halveEvery;
  private final double[] bins = new double[BINS];

  /** The bins from this one on are empty. */
  private int used;

  private double total;
  private long entries;
  private double flag = Double.POSITIVE_INFINITY;
  private double high = Double.POSITIVE_INFINITY;
  private double low = Double.POSITIVE_INFINITY;

  Thresholds(double share) {
    this.share = share;
    needed = UPDATE_EVERY * (long) Math.ceil(Math.max(512, 1 / share) / UPDATE_EVERY);
    halveEvery = 16 * needed;
  }

  /** The share lies above this. */
  double flag() {
    return flag;
  }

  /** A part of the share lies above this, and three times that part above {@link #low}. */
  double high() {
    return high;
  }

  double low() {
    return low;
  }

  /** How many scores come before there are thresholds. */
  long needed() {
    return needed;
  }

  void add(double score, double part) {
    int place = Math.max(0, Math.min(BINS - 1, (int) ((score - LOWEST) * BINS_PER_UNIT)));
    bins[place]++;
    used = Math.max(used, place + 1);
    total++;
    if (++entries % UPDATE_EVERY == 0 && entries >= needed) {
      flag = above(share);
      high = part == 1 ? flag : above(part * share);
      low = above(3 * part * share);
      if (entries % halveEvery == 0) {
        Arrays.setAll(bins, bin -> bins[bin] / 2);
        total /= 2;
      }
    }
  }

  /** The lowest border between bins that has no more than this share above it. */
  private double above(double wanted) {
    double room = wanted * total;
    int border = used;
    while (border > 0 && bins[border - 1] <= room) {
      room -= bins[--border];
    }
    return LOWEST + border / BINS_PER_UNIT;
  }

  @Override
  public void save(StateWriter out) {
    out.writeDoubles(Arrays.copyOf(bins, used));
    out.writeDouble(total);
    out.writeLong(entries);
    out.writeDouble(flag);
    out.writeDouble(high);
    out.writeDouble(low);
  }

  @Override
  public void restore(StateReader in) {
    double[] saved = in.readDoubles();
    used = saved.length;
    System.arraycopy(saved, 0, bins, 0, used);
    total = in.readDouble();
    entries = in.readLong();
    flag = in.readDouble();
    high = in.readDouble();
    low = in.readDouble();
  }
}
