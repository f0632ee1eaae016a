package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.DateText;
import graphstreams.io.text.TimeFormat;

/** The times of the edges that are read, with both ends. */
@Internal
public record TimeRange(double from, double to) {
  /** The range that {@code -from} and {@code -to} give. */
  public static TimeRange of(String file, EdgeOptions options, TimeFormat times) {
    double from = Double.NEGATIVE_INFINITY;
    double to = Double.POSITIVE_INFINITY;
    if (!options.from().isEmpty()) {
      from = bound(file, "-from", options.from(), times);
    }
    if (!options.to().isEmpty()) {
      to = bound(file, "-to", options.to(), times);
      boolean day = times.unit() == DateText.DAY || DateText.looksLikeDate(options.to());
      to = day && !options.to().contains(":") ? Math.nextDown(to + DateText.DAY) : to;
    }
    if (from > to) {
      throw new InputException("-from " + options.from() + " is after -to " + options.to());
    }
    return new TimeRange(from, to);
  }

  public boolean holds(double time) {
    return time >= from && time <= to;
  }

  private static double bound(String file, String option, String text, TimeFormat times) {
    double value = times.parse(text);
    if (Double.isNaN(value) && times.calendar() && !DateText.needsOrder(text)) {
      value = DateText.parse(text, true);
    }
    // A bare year, as a count of seconds, would be a moment in January 1970.
    if (Double.isNaN(value) || (times.calendar() && text.matches("\\d{4}(-\\d\\d)?"))) {
      throw new InputException(
          option
              + " "
              + BadRecord.quote(text)
              + " is no time of "
              + file
              + ": give "
              + (times.calendar() ? "a date such as 2001-01-31" : "a plain number, as it has"));
    }
    return value;
  }
}
