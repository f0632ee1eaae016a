package graphstreams.drift.bursts;

import graphstreams.sketch.RankWindow;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;

/**
 * Page's two-sided CUSUM on the rank of each value among those before it. Ranks make it blind to
 * the values' scale and proof against a few huge ones.
 */
final class RankCusum implements Stateful {
  /** The values that are only stored, at the start and after {@link #clear}. */
  static final int WARM_UP = 50;

  private final RankWindow window;
  private final double slack;
  private final Run rise = new Run();
  private final Run fall = new Run();

  RankCusum(int window, double slack) {
    this.window = new RankWindow(window);
    this.slack = slack;
  }

  /** Takes a value that was measured from this graph on. */
  void add(double value, long graph) {
    int n = window.size();
    if (n >= WARM_UP) {
      int below = window.countBelow(value);
      int notAbove = window.countUpTo(value);
      double z = ((below + notAbove + 1) / (2.0 * (n + 1)) - 0.5) * Math.sqrt(12);
      rise.add(z - slack, graph);
      fall.add(-z - slack, graph);
    }
    window.add(value);
  }

  /** The larger of the two sums. */
  double sum() {
    return leading().sum;
  }

  boolean isRising() {
    return rise.sum >= fall.sum;
  }

  /** The graph at which the larger sum last left 0. */
  long start() {
    return leading().start;
  }

  /** The mean of the window's values from before {@link #start}. */
  double meanBefore() {
    return window.mean(sinceStart(), window.size() - sinceStart());
  }

  /** The mean of the values since {@link #start}. */
  double meanAfter() {
    return window.mean(0, sinceStart());
  }

  /** A run longer than the window is compared with the window's oldest values. */
  private int sinceStart() {
    return (int) Math.max(1, Math.min(leading().length, window.size() - WARM_UP / 2));
  }

  private Run leading() {
    return isRising() ? rise : fall;
  }

  void clear() {
    window.clear();
    rise.sum = 0;
    fall.sum = 0;
  }

  @Override
  public void save(StateWriter out) {
    window.save(out);
    rise.save(out);
    fall.save(out);
  }

  @Override
  public void restore(StateReader in) {
    window.restore(in);
    rise.restore(in);
    fall.restore(in);
  }

  /** One side's sum, and the stretch since it last was 0. */
  private static final class Run implements Stateful {
    double sum;
    long start;
    long length;

    void add(double step, long graph) {
      if (sum == 0) {
        start = graph;
        length = 0;
      }
      sum = Math.max(0, sum + step);
      length++;
    }

    @Override
    public void save(StateWriter out) {
      out.writeDouble(sum);
      out.writeLong(start);
      out.writeLong(length);
    }

    @Override
    public void restore(StateReader in) {
      sum = in.readDouble();
      start = in.readLong();
      length = in.readLong();
    }
  }
}
