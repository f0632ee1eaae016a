package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.io.edges.EdgeOptions;
import graphstreams.io.edges.Periods;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.DateText;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.TimeFormat;
import org.jspecify.annotations.Nullable;

/**
 * The lengths of time by which a topic's edges are gathered, in the unit of their times.
 *
 * @param times how the times are written
 * @param periods those of the snapshots; null for single edges
 * @param lag how far edges may be out of order
 */
record Timing(TimeFormat times, @Nullable Periods periods, double lag) {
  private static final int FAR_PERIODS = 10;
  private static final int FAR_TICKS = 1000;

  static Timing of(String name, TimeFormat times, EdgeOptions options, String lag) {
    if (options.width().equalsIgnoreCase("auto")) {
      throw new InputException(
          "-w auto must see all the times first, and a topic has no end: give a width, such as "
              + (times.calendar() ? "-w 1h or -w 1d" : "-w 10"));
    }
    Periods periods = options.width().isEmpty() ? null : Periods.of(name, options.width(), times);
    if (lag.isEmpty() || Numbers.parse(lag) == 0) {
      return new Timing(times, periods, 0);
    }
    try {
      return new Timing(times, periods, lengthOf(Periods.of(name, lag, times)));
    } catch (InputException e) {
      throw new InputException(
          "-lag takes a number in the unit of the times"
              + (times.calendar() ? ", or a length such as 30s, 5min or 1h" : "")
              + ", not "
              + BadRecord.quote(lag),
          e);
    }
  }

  /** The length of a snapshot, or 1 for single edges. */
  double width() {
    return periods == null ? 1 : lengthOf(periods);
  }

  /** How far a record must be ahead of those around it to be a stray. */
  double far() {
    double least = times.calendar() ? DateText.DAY : periods == null ? FAR_TICKS : 0;
    return Math.max(Math.max(lag, least), FAR_PERIODS * width());
  }

  private static double lengthOf(Periods periods) {
    return periods.months() > 0 ? periods.months() * 31.0 * DateText.DAY : periods.step();
  }
}
