package graphstreams.drift.pulse;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;

/**
 * One number for each of the latest {@link #KEPT} snapshots, which are counted from 0. NaN is a
 * missing value, as is every value outside that stretch.
 */
final class Trace implements Stateful {
  /** A residual looks back 22 periods at most, so this serves {@link Rhythm#LONGEST}. */
  static final int KEPT = 4096;

  private double[] values = new double[32];
  private long first;
  private long end;

  /** A trace whose first value will be that of this snapshot. */
  Trace(long first) {
    this.first = first;
    end = first;
  }

  /** A trace for each view. */
  static Function<View, Trace> forEachView(long first) {
    Map<View, Trace> traces = new EnumMap<>(View.class);
    return view -> traces.computeIfAbsent(view, unused -> new Trace(first));
  }

  /** The snapshot that the next value will belong to. */
  long end() {
    return end;
  }

  void add(double value) {
    if (end - first == values.length && values.length < KEPT) {
      values = Arrays.copyOf(values, 2 * values.length);
    }
    values[(int) ((end++ - first) % KEPT)] = value;
  }

  double at(long t) {
    return t < Math.max(first, end - KEPT) || t >= end
        ? Double.NaN
        : values[(int) ((t - first) % KEPT)];
  }

  /** The known values from one snapshot to another, both included. */
  FewValues span(long from, long to) {
    return back(to + 1, 1, (int) (to + 1 - from));
  }

  /** The known values among those that lie 1 to {@code count} strides before a snapshot. */
  FewValues back(long t, int stride, int count) {
    FewValues sample = new FewValues(count);
    for (long i = 1; i <= count; i++) {
      sample.add(at(t - i * stride));
    }
    return sample;
  }

  @Override
  public void save(StateWriter out) {
    long oldest = Math.max(first, end - KEPT);
    double[] kept = new double[(int) (end - oldest)];
    Arrays.setAll(kept, i -> at(oldest + i));
    out.writeLong(oldest);
    out.writeDoubles(kept);
  }

  @Override
  public void restore(StateReader in) {
    first = in.readLong();
    end = first;
    Arrays.stream(in.readDoubles()).forEach(this::add);
  }
}
