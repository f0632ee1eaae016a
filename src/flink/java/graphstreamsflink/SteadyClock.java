package graphstreamsflink;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;

/**
 * The latest time that three records in a row have reached, so one or two strays do not move it.
 */
final class SteadyClock implements Stateful {
  private double now = Double.NEGATIVE_INFINITY;
  private double last = Double.NEGATIVE_INFINITY;
  private double beforeLast = Double.NEGATIVE_INFINITY;

  void add(double time) {
    now = Math.max(now, Math.min(time, Math.min(last, beforeLast)));
    beforeLast = last;
    last = time;
  }

  /** Minus infinity before the third record. */
  double now() {
    return now;
  }

  @Override
  public void save(StateWriter out) {
    out.writeDoubles(new double[] {now, last, beforeLast});
  }

  @Override
  public void restore(StateReader in) {
    double[] times = in.readDoubles();
    now = times[0];
    last = times[1];
    beforeLast = times[2];
  }
}
