package graphstreams.drift.pulse;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Decides whether the newest snapshots differ from those before them for good. */
final class LastingWatch implements Stateful {
  /** The tail that the size of the lasting departures has in a steady stream. */
  private static final double MEDIAN = 1.2;

  private static final double SLOPE = 0.7;

  /** How many earlier cycles are searched for a precedent. */
  private static final int PRECEDENTS = 3;

  /** How many snapshots a precedent may be early or late. */
  private static final int SLIP = 3;

  private final Views views;
  private final Dates dates;
  private final double threshold;
  private long lastDrift = -Likeness.WINDOW;

  /**
   * What the latest snapshots showed.
   *
   * @param surprise NaN while no drift could be raised
   * @param departures as they count towards the surprise
   */
  record Finding(double surprise, List<Departure> departures, boolean isDrift) {}

  LastingWatch(Views views, Dates dates, double threshold) {
    this.views = views;
    this.dates = dates;
    this.threshold = threshold;
  }

  Finding judge(Forecasts forecasts, int period) {
    long t = views.latest();
    int[] cycles = dates.cycles(period);
    if (t < Likeness.WINDOW + Likeness.NEW || dates.isNearFirstWeekend(period)) {
      return new Finding(Double.NaN, List.of(), false);
    }
    List<Departure> left = new ArrayList<>();
    for (Departure departure : forecasts.lasting()) {
      left.add(
          unprecedented(
              unprecedented(departure, departure.track(), cycles), forecasts.plain(), cycles));
    }
    double surprise = Departure.surprise(Departure.size(left), MEDIAN, SLOPE);
    boolean isDrift = surprise >= threshold && t - lastDrift >= Likeness.WINDOW;
    lastDrift = isDrift ? t : lastDrift;
    return new Finding(surprise, left, isDrift);
  }

  /**
   * A night or a weekend that is longer than the window looks like a drift. So only what goes
   * beyond the same time of the latest cycles counts.
   */
  private Departure unprecedented(Departure departure, Track track, int[] cycles) {
    Trace steps = track.lasting(departure.view());
    long t = views.latest();
    Departure left = departure;
    for (int lag : cycles) {
      for (long back = 1; back <= PRECEDENTS && lag > Likeness.WINDOW; back++) {
        left = left.beyond(steps, t - back * lag, SLIP);
      }
    }
    return left;
  }

  /** The snapshot at which the clearest of the departures most likely began. */
  static long onset(List<Departure> departures, Track track, long t) {
    Departure lead =
        departures.stream().max(Comparator.comparing(each -> Math.abs(each.z()))).orElseThrow();
    long onset = t - Likeness.NEW + 1;
    double best = 0;
    for (long first = t - 2; first > t - 2 * Likeness.NEW; first--) {
      double step = stepAt(first, lead, track.plain(lead.view()), t);
      if (step > best) {
        best = step;
        onset = first;
      }
    }
    return onset;
  }

  /** A level steps and stays. A distance from the reference jumps, and fades as that catches up. */
  private static double stepAt(long first, Departure lead, Trace y, long t) {
    if (!lead.view().isLevel()) {
      return Math.min(y.at(first), y.span(first, first + 2).mean()) - y.back(first, 1, 3).mean();
    }
    FewValues after = y.span(first, t);
    FewValues before = y.span(t - Likeness.WINDOW + 1, first - 1);
    return Math.signum(lead.residual())
        * (after.mean() - before.mean())
        / Math.sqrt(1.0 / after.size() + 1.0 / before.size());
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(lastDrift);
  }

  @Override
  public void restore(StateReader in) {
    lastDrift = in.readLong();
  }
}
