package graphstreams.graph;

import java.math.BigDecimal;
import java.time.Instant;

/**
 * When a graph happened.
 *
 * @param value seconds since 1970 in UTC if {@code calendar}, otherwise the input's own unit
 * @param calendar whether the value is known to be a date
 */
public record Time(double value, boolean calendar) {
  public Time {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("A time must be finite, not " + value);
    }
  }

  /** A time in the input's own unit. */
  public static Time ticks(double value) {
    return new Time(value, false);
  }

  /** A date, as seconds since 1970 in UTC. */
  public static Time epochSeconds(double seconds) {
    return new Time(seconds, true);
  }

  /** ISO 8601 in UTC for a date, to the microsecond; otherwise the plain number. */
  @Override
  public String toString() {
    if (!calendar) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    double seconds = Math.floor(value);
    long micros = Math.round((value - seconds) * 1e6);
    return Instant.ofEpochSecond((long) seconds, micros * 1000).toString();
  }
}
