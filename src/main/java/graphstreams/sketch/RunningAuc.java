package graphstreams.sketch;

import graphstreams.Internal;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;

/**
 * The chance that a true outlier scores above a normal graph, with ties as a half, in bounded
 * memory. Scores that agree in their sign and their first ten bits count as tied.
 */
@Internal
public final class RunningAuc implements Stateful {
  private static final int DROPPED_BITS = 14;

  /** The normal graphs and the outliers in each bin; bins rise with their scores. */
  private final Int2ObjectOpenHashMap<long[]> bins = new Int2ObjectOpenHashMap<>();

  /** Leaves out a score that is NaN. */
  public void add(double score, boolean outlier) {
    if (!Double.isNaN(score)) {
      int size = Float.floatToIntBits((float) Math.abs(score)) >> DROPPED_BITS;
      bins.computeIfAbsent(score < 0 ? -size : size, bin -> new long[2])[outlier ? 1 : 0]++;
    }
  }

  /** NaN until both classes have come. */
  public double value() {
    double normal = 0;
    double outliers = 0;
    double wins = 0;
    for (int bin : rising()) {
      long[] counts = bins.get(bin);
      wins += counts[1] * (normal + counts[0] / 2.0);
      normal += (double) counts[0];
      outliers += (double) counts[1];
    }
    return wins / normal / outliers;
  }

  private int[] rising() {
    int[] keys = bins.keySet().toIntArray();
    Arrays.sort(keys);
    return keys;
  }

  @Override
  public void save(StateWriter out) {
    int[] keys = rising();
    out.writeInts(keys);
    for (int bin : keys) {
      out.writeLongs(bins.get(bin));
    }
  }

  @Override
  public void restore(StateReader in) {
    for (int bin : in.readInts()) {
      bins.put(bin, in.readLongs());
    }
  }
}
