package graphstreams.outlier;

import static graphstreams.Checks.require;

import graphstreams.Internal;
import graphstreams.sketch.RankWindow;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;

/**
 * Flags a score that is among the highest share of the latest ones. If the scores are exchangeable,
 * each is flagged with at most that probability, and with nearly that unless there are ties.
 */
@Internal
public final class ShareRule implements AlarmRule {
  private static final double LEAST_SHARE = 0.0001;

  private final double share;
  private final RankWindow latest;

  public ShareRule(double share) {
    require(
        share >= LEAST_SHARE && share < 1,
        "-share must be at least 0.0001 and below 1, such as 0.05 for 5%",
        share);
    this.share = share;
    // The new score makes the count round, so a share such as 1% is a whole number of places.
    latest = new RankWindow((int) Math.max(1000, Math.ceil(10 / share)) - 1);
  }

  @Override
  public double threshold() {
    int places = (int) (share * (latest.size() + 1) + 1e-9);
    return places == 0
        ? Double.POSITIVE_INFINITY
        : latest.atRank(Math.max(0, latest.size() - places));
  }

  @Override
  public void add(double score) {
    latest.add(score);
  }

  @Override
  public String advice() {
    long needed = (long) Math.ceil(1 / share - 1e-9) - 1;
    return "This -share needs "
        + needed
        + " scores after -warmUp: raise the one or lower the other.";
  }

  @Override
  public void save(StateWriter out) {
    latest.save(out);
  }

  @Override
  public void restore(StateReader in) {
    latest.restore(in);
  }
}
