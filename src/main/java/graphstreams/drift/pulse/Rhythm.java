package graphstreams.drift.pulse;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;

/**
 * Learns the period of a series: the shortest lag at which its recent mean difference from itself
 * dips about as low as at any.
 */
final class Rhythm implements Stateful {
  /** A week of hours fits. */
  static final int LONGEST = 170;

  private static final double FADING = 0.995;

  /** A dip lies below this share of the mean over the lags up to it. */
  private static final double DEPTH = 0.75;

  /** A shorter dip is preferred while it is within this factor of the lowest. */
  private static final double SLACK = 1.3;

  private double[] differences = new double[LONGEST + 2];
  private double[] counts = new double[LONGEST + 2];
  private int period = 1;

  /** The snapshots of one cycle; 1 if there is no rhythm. */
  int period() {
    return period;
  }

  /** Takes in the latest value of the series. */
  void learn(Trace series) {
    long t = series.end() - 1;
    double[] mean = new double[LONGEST + 2];
    for (int lag = 1; lag <= Math.min(t, LONGEST + 1); lag++) {
      differences[lag] = FADING * differences[lag] + Math.abs(series.at(t) - series.at(t - lag));
      counts[lag] = FADING * counts[lag] + 1;
      mean[lag] = differences[lag] / counts[lag];
    }
    boolean[] dips = new boolean[LONGEST + 1];
    double lowest = Double.POSITIVE_INFINITY;
    double sum = mean[1];
    for (int lag = 2; lag <= LONGEST && t + 1 >= Math.max(2 * lag, lag + 10); lag++) {
      sum += mean[lag];
      dips[lag] =
          mean[lag] < mean[lag - 1] && mean[lag] <= mean[lag + 1] && mean[lag] < DEPTH * sum / lag;
      lowest = dips[lag] ? Math.min(lowest, mean[lag]) : lowest;
    }
    period = 1;
    for (int lag = LONGEST; lag >= 2; lag--) {
      period = dips[lag] && mean[lag] <= SLACK * lowest ? lag : period;
    }
  }

  @Override
  public void save(StateWriter out) {
    out.writeDoubles(differences);
    out.writeDoubles(counts);
    out.writeInt(period);
  }

  @Override
  public void restore(StateReader in) {
    differences = in.readDoubles();
    counts = in.readDoubles();
    period = in.readInt();
  }
}
