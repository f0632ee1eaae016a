package graphstreams.drift.pulse;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Distinct weighted links between numbered vertices, in a row for each source. A link takes 8
 * bytes. Never changed once made.
 */
final class Links {
  /** The vertices that have a row, ascending. */
  final int[] sources;

  /** Where each row starts among the targets, and at the end their number. */
  final int[] starts;

  final int[] targets;

  /**
   * The weights divided by {@link #scale}, a power of two that brings them into a float's range.
   */
  private final float[] weights;

  private final double scale;

  private Links(int[] sources, int[] starts, int[] targets, float[] weights, double scale) {
    this.sources = sources;
    this.starts = starts;
    this.targets = targets;
    this.weights = weights;
    this.scale = scale;
  }

  /** Gathers the first {@code count} edges, and sums the weights of those with the same ends. */
  static Links of(int vertices, int count, int[] from, int[] to, double[] weight) {
    int[] ends = new int[vertices + 1];
    double largest = Double.MIN_NORMAL;
    for (int e = 0; e < count; e++) {
      ends[from[e] + 1]++;
      largest = Math.max(largest, weight[e]);
    }
    for (int v = 0; v < vertices; v++) {
      ends[v + 1] += ends[v];
    }
    double scale = Math.scalb(1.0, Math.getExponent(largest));
    int[] targets = new int[count];
    float[] weights = new float[count];
    for (int e = 0; e < count; e++) {
      int place = ends[from[e]]++;
      targets[place] = to[e];
      weights[place] = (float) (weight[e] / scale);
    }
    IntArrayList sources = new IntArrayList();
    IntArrayList starts = new IntArrayList();
    int[] places = new int[vertices];
    Arrays.fill(places, -1);
    int kept = 0;
    int next = 0;
    for (int v = 0; v < vertices; v++) {
      int start = kept;
      for (; next < ends[v]; next++) {
        int target = targets[next];
        if (places[target] >= start) {
          weights[places[target]] += weights[next];
        } else {
          places[target] = kept;
          targets[kept] = target;
          weights[kept++] = weights[next];
        }
      }
      if (kept > start) {
        sources.add(v);
        starts.add(start);
      }
    }
    starts.add(kept);
    return new Links(
        sources.toIntArray(),
        starts.toIntArray(),
        Arrays.copyOf(targets, kept),
        Arrays.copyOf(weights, kept),
        scale);
  }

  int size() {
    return targets.length;
  }

  double weight(int link) {
    return weights[link] * scale;
  }

  /** Visits the rows of ascending sources. */
  final class Cursor {
    private int row;

    /** The first link of the row. */
    int start;

    /** The link after the row's last. */
    int end;

    /** Goes to the row of this vertex, which is empty if it is no source. */
    void seek(int source) {
      while (row < sources.length && sources[row] < source) {
        row++;
      }
      start = starts[row];
      end = row < sources.length && sources[row] == source ? starts[row + 1] : start;
    }
  }

  void save(StateWriter out) {
    out.writeInts(sources);
    out.writeInts(starts);
    out.writeInts(targets);
    // With its bytes reversed, the float of a small count is a small number, and stored short.
    for (float weight : weights) {
      out.writeInt(Integer.reverseBytes(Float.floatToIntBits(weight)));
    }
    out.writeDouble(scale);
  }

  static Links read(StateReader in) {
    int[] sources = in.readInts();
    int[] starts = in.readInts();
    int[] targets = in.readInts();
    float[] weights = new float[targets.length];
    for (int link = 0; link < weights.length; link++) {
      weights[link] = Float.intBitsToFloat(Integer.reverseBytes(in.readInt()));
    }
    return new Links(sources, starts, targets, weights, in.readDouble());
  }
}
