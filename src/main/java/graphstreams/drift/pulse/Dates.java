package graphstreams.drift.pulse;

import graphstreams.graph.Time;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the snapshots' dates say of the rhythms to expect, before any has been learnt. */
final class Dates implements Stateful {
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;
  private static final int WEEK = 7 * DAY;

  /** A rhythm is taken as learnt after this many cycles. */
  private static final long LEARNT = 4;

  /** Seconds since 1970; missing where a snapshot has no date. */
  private final Trace seconds = new Trace(0);

  void add(@Nullable Time time) {
    seconds.add(time != null && time.calendar() ? time.value() : Double.NaN);
  }

  /** The seconds that the latest so many steps took; NaN without dates. */
  private double span(int steps) {
    long t = seconds.end() - 1;
    return seconds.at(t) - seconds.at(t - steps);
  }

  boolean isDated() {
    return span(1) > 0;
  }

  /**
   * How many snapshots ago it was this time of the day, and of the week. Undated snapshots are
   * taken for hours if the learnt period suggests it, and else for days.
   */
  int[] cycles(int period) {
    if (!isDated()) {
      return period % 24 == 0 ? new int[] {24, 168} : new int[] {7};
    }
    return IntStream.of(DAY, WEEK)
        .filter(cycle -> Math.abs(span(steps(cycle)) - cycle) <= HOUR)
        .map(this::steps)
        .filter(steps -> steps > 1)
        .toArray();
  }

  /**
   * Those {@link #cycles} that the forecasts cannot be trusted with: all at first, and then the
   * long ones that the period lacks. Weekends confuse a daily rhythm until the weekly one is known.
   */
  int[] unlearntCycles(int period) {
    int[] cycles = cycles(period);
    long t = seconds.end() - 1;
    long week = isDated() ? steps(WEEK) : cycles[cycles.length - 1];
    return IntStream.of(cycles)
        .filter(
            lag -> t < LEARNT * lag || t < 2 * week || (lag > Likeness.WINDOW && period % lag != 0))
        .toArray();
  }

  private int steps(int cycle) {
    return (int) Math.min(Trace.KEPT, Math.round(cycle / span(1)));
  }

  /** Which part of a rhythm the latest snapshot is the first to show, or null if none. */
  @Nullable String firstOfItsKind() {
    long t = seconds.end() - 1;
    if (!isCoarse() || t >= steps(WEEK)) {
      return null;
    }
    if (t < steps(DAY)) {
      return "the first day";
    }
    if (!isWeekendOrMonday(t)) {
      return null;
    }
    return weekday(t) == DayOfWeek.MONDAY ? "the first Monday" : "the first weekend";
  }

  /** Whether a drift's window may hold the first weekend, which has no precedent. */
  boolean isNearFirstWeekend(int period) {
    long t = seconds.end() - 1;
    if (!isDated()) {
      return period % 24 == 0 && t < 168 + Likeness.WINDOW;
    }
    return isCoarse() && t < steps(WEEK) + Likeness.WINDOW && isWeekendOrMonday(t);
  }

  /** Snapshots of a few minutes follow a day's rise and fall closely, and need no allowance. */
  private boolean isCoarse() {
    return span(1) >= HOUR / 2.0 && span(1) <= DAY + HOUR;
  }

  private boolean isWeekendOrMonday(long t) {
    return weekday(t) == DayOfWeek.MONDAY || weekday(t).compareTo(DayOfWeek.SATURDAY) >= 0;
  }

  /** A period in words: "a weekly rhythm". */
  String rhythm(int period) {
    return lasts(period, WEEK)
        ? "a weekly rhythm"
        : lasts(period, DAY) ? "a daily rhythm" : "a rhythm of " + period + " snapshots";
  }

  /** A snapshot's phase: "on Mondays at 09:00 UTC". */
  String when(long t, int period) {
    String clock = "at " + LocalTime.ofSecondOfDay(Math.floorMod((long) seconds.at(t), DAY));
    if (lasts(period, WEEK)) {
      String day = "on " + weekday(t).getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s";
      return period == 7 ? day : day + " " + clock + " UTC";
    }
    return lasts(period, DAY)
        ? clock + " UTC"
        : "in snapshot " + (t % period + 1) + " of each " + period;
  }

  private boolean lasts(int period, int cycle) {
    return Math.abs(span(period) - cycle) <= Math.min(HOUR, cycle / (2.0 * period));
  }

  private DayOfWeek weekday(long t) {
    return DayOfWeek.THURSDAY.plus((long) Math.floor(seconds.at(t) / DAY));
  }

  @Override
  public void save(StateWriter out) {
    seconds.save(out);
  }

  @Override
  public void restore(StateReader in) {
    seconds.restore(in);
  }
}
