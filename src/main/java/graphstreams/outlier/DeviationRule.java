package graphstreams.outlier;

import static graphstreams.Checks.require;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;

/**
 * GOutlier's rule: a fit some standard deviations below the mean fit is an outlier. A score is
 * −ln(fit). Fits are skewed, so the limit can fall below 0, and then nothing is flagged.
 */
final class DeviationRule implements AlarmRule {
  private final double deviations;
  private long count;
  private double mean;
  private double squares;

  DeviationRule(double deviations) {
    require(deviations >= 0, "-deviations must be 0 or more", deviations);
    this.deviations = deviations;
  }

  @Override
  public double threshold() {
    double limit = count < 2 ? 0 : mean - deviations * Math.sqrt(squares / (count - 1));
    // The margin keeps rounding from flagging a stream of equal fits.
    return limit > 0 ? 1e-12 - Math.log(limit) : Double.POSITIVE_INFINITY;
  }

  @Override
  public void add(double score) {
    double fit = Math.exp(-score);
    double gap = fit - mean;
    mean += gap / ++count;
    squares += gap * (fit - mean);
  }

  @Override
  public String advice() {
    return "The paper's rule is silent during -warmUp and while the mean fit is within -deviations"
        + " of 0: give a -share instead.";
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(count);
    out.writeDouble(mean);
    out.writeDouble(squares);
  }

  @Override
  public void restore(StateReader in) {
    count = in.readLong();
    mean = in.readDouble();
    squares = in.readDouble();
  }
}
