package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.DateText;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.TimeFormat;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The numbered periods into which snapshots cut time.
 *
 * @param origin the start of period 0, or NaN if that is the first edge's time
 * @param step the length of a period, unless it is counted in months
 * @param months the months in a period, or 0
 */
@Internal
public record Periods(double origin, double step, int months, String description) {
  private static final Pattern CALENDAR = Pattern.compile("([1-9]\\d{0,5}) ?(s|min|h|d|w|mo|y)");
  private static final int FIRST_MONDAY = 4 * DateText.DAY;

  public static Periods of(String file, String width, TimeFormat times) {
    double number = Numbers.parse(width);
    if (number * times.unit() > 0 && Double.isFinite(number * times.unit())) {
      String unit = times.unit() == DateText.DAY ? " days" : times.calendar() ? " seconds" : "";
      double step = number * times.unit();
      String size =
          times.unit() < 1 ? BigDecimal.valueOf(step).stripTrailingZeros().toPlainString() : width;
      return new Periods(Double.NaN, step, 0, size + unit + " from the first edge on");
    }
    Matcher calendar = CALENDAR.matcher(width.toLowerCase(Locale.ROOT));
    if (!calendar.matches()) {
      throw new InputException(
          "-w takes auto, a number above 0, or a length such as 30s, 5min, 1h, 1d, 1w, 1mo or"
              + " 1y, not "
              + BadRecord.quote(width));
    }
    boolean byClock = times.equals(TimeFormat.CLOCK) && calendar.group(2).matches("s|min|h|d");
    if (!times.calendar() && !byClock) {
      throw new InputException(
          file
              + ": its times are plain numbers, so -w "
              + width
              + " has no meaning; give a plain"
              + " width, or say what they are with -timeFormat seconds, millis or a pattern");
    }
    int count = Integer.parseInt(calendar.group(1));
    String description = byClock ? width : width + " in UTC";
    return switch (calendar.group(2)) {
      case "s" -> new Periods(0, count, 0, description);
      case "min" -> new Periods(0, count * 60.0, 0, description);
      case "h" -> new Periods(0, count * 3600.0, 0, description);
      case "d" -> new Periods(0, count * (double) DateText.DAY, 0, description);
      case "w" -> new Periods(FIRST_MONDAY, count * 7.0 * DateText.DAY, 0, description);
      case "mo" -> new Periods(0, 0, count, description);
      default -> new Periods(0, 0, 12 * count, description);
    };
  }

  public Periods startingAt(double firstTime) {
    return Double.isNaN(origin) ? new Periods(firstTime, step, months, description) : this;
  }

  public long index(double time) {
    if (months > 0) {
      LocalDate day = LocalDate.ofEpochDay((long) Math.floor(time / DateText.DAY));
      return Math.floorDiv(12L * (day.getYear() - 1970) + day.getMonthValue() - 1, months);
    }
    // In binary 0.3 - 0.1 falls short of twice 0.1; whole numbers need no such allowance.
    boolean whole =
        time == Math.rint(time) && origin == Math.rint(origin) && step == Math.rint(step);
    double rounding = whole ? 0 : 2 * Math.ulp(Math.max(Math.abs(time), Math.abs(origin)));
    return (long) Math.floor((time - origin + rounding) / step);
  }

  public double start(long index) {
    if (months > 0) {
      return (double) LocalDate.EPOCH.plusMonths(index * months).toEpochDay() * DateText.DAY;
    }
    if (origin == Math.rint(origin) && step == Math.rint(step)) {
      return origin + index * step;
    }
    BigDecimal offset = BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(index));
    return BigDecimal.valueOf(origin).add(offset).doubleValue();
  }

  /** About how long a period is. */
  double length() {
    return months > 0 ? 31.0 * DateText.DAY * months : step;
  }
}
