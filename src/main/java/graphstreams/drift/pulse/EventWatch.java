package graphstreams.drift.pulse;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a snapshot is an event. Its score is the size of all its departures. Its surprise
 * is that of the part which neither a precedent nor a long tail of weights explains, measured
 * against the earlier scores.
 */
final class EventWatch implements Stateful {
  /** A step stays large for three snapshots; what a size has above this is taken off the next. */
  private static final double ECHO = 6;

  private static final int PAST = 200;

  /** What is assumed of a steady stream's scores, and how many scores that counts for. */
  private static final double MEDIAN = 1.9;

  private static final double SLOPE = 0.7;
  private static final int PRIOR = 30;

  /** Weights whose noise is this many times that of counting are amounts, such as money. */
  private static final double AMOUNTS = 10;

  /** What such a view rises beyond this many times its forecast is a flood, and counts in full. */
  private static final double FLOOD = 3;

  private final Views views;
  private final Dates dates;
  private final double threshold;
  private final Trace scores = new Trace(0);
  private double[] lastSizes = {0, 0};
  private long lastEvent = -Likeness.WINDOW;
  private double lastSurprise;

  /**
   * What the latest snapshot showed.
   *
   * @param score NaN if no view had a forecast
   * @param departures as they count towards the surprise
   * @param stands whether it is surprising enough, and no mere echo of an event
   * @param excuse why it cannot be an alarm, or null if it can
   */
  record Verdict(
      double score,
      double surprise,
      List<Departure> departures,
      boolean stands,
      @Nullable String excuse) {}

  EventWatch(Views views, Dates dates, double threshold) {
    this.views = views;
    this.dates = dates;
    this.threshold = threshold;
  }

  Verdict judge(List<Departure> departures, int period) {
    long t = views.latest();
    int[] lags = dates.unlearntCycles(period);
    List<Departure> left = departures.stream().map(each -> tempered(each, lags)).toList();
    double size = Departure.size(departures);
    double echo = Math.max(0, Math.max(lastSizes[0], lastSizes[1]) - ECHO);
    double score = departures.isEmpty() ? Double.NaN : Math.max(0, size - echo);
    double surprise = departures.isEmpty() ? Double.NaN : surprise(Departure.size(left) - echo);
    boolean stands = surprise >= threshold && (t - lastEvent > 2 || surprise > lastSurprise);
    String excuse = excuse(left);
    if (stands) {
      lastEvent = t;
      lastSurprise = surprise;
    }
    scores.add(excuse == null ? score : Double.NaN);
    lastSizes = new double[] {size, lastSizes[0]};
    return new Verdict(score, surprise, left, stands, excuse);
  }

  private Departure tempered(Departure departure, int[] lags) {
    View view = departure.view();
    Trace x = views.of(view);
    double now = x.at(views.latest());
    Departure left = departure;
    for (int lag : lags) {
      // Within a day the rhythm may slip by a snapshot, as it does when the clocks change.
      left = left.beyond(x, views.latest() - lag, lag > Likeness.WINDOW ? 1 : 0);
    }
    // The largest of many amounts varies by factors, so its rise is taken on a log scale.
    if (view.isWeight() && left.residual() > 0 && left.noise() > AMOUNTS * views.floor(view)) {
      double expected = Math.max(left.noise(), now - departure.residual());
      double rise = left.residual() / expected;
      left = left.atMost(expected * Math.max(StrictMath.log1p(rise), rise - FLOOD));
    }
    return left;
  }

  private @Nullable String excuse(List<Departure> departures) {
    if (dates.isDated()) {
      return dates.firstOfItsKind();
    }
    boolean volumeMoved =
        departures.stream().anyMatch(each -> each.view() == View.EDGES && each.isClear());
    return views.latest() < Likeness.NEW && volumeMoved ? "one of the first 7 snapshots" : null;
  }

  private double surprise(double score) {
    FewValues past = scores.back(scores.end(), 1, PAST);
    if (past.size() == 0) {
      return Departure.surprise(score, MEDIAN, SLOPE);
    }
    double trust = past.size() / (double) (past.size() + PRIOR);
    double slope = (past.quantile(0.85) - past.median()) / StrictMath.log(0.5 / 0.15);
    return Departure.surprise(
        score,
        trust * past.median() + (1 - trust) * MEDIAN,
        Math.max(SLOPE, trust * slope + (1 - trust) * SLOPE));
  }

  @Override
  public void save(StateWriter out) {
    scores.save(out);
    out.writeDoubles(lastSizes);
    out.writeLong(lastEvent);
    out.writeDouble(lastSurprise);
  }

  @Override
  public void restore(StateReader in) {
    scores.restore(in);
    lastSizes = in.readDoubles();
    lastEvent = in.readLong();
    lastSurprise = in.readDouble();
  }
}
