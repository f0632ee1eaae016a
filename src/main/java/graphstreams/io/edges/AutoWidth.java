package graphstreams.io.edges;

import graphstreams.io.text.DateText;
import graphstreams.io.text.TimeFormat;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Picks a round width for snapshots. As for a histogram, it aims at as many snapshots as the square
 * root of the edges, so that more data gives both more snapshots and fuller ones.
 */
final class AutoWidth {
  /** Detectors learn from a few dozen snapshots before they can say anything. */
  private static final int FEWEST = 60;

  private static final int FEWEST_EDGES_EACH = 5;
  private static final int MOST = 1000;
  private static final int MOST_DIGITS = 40;
  private static final int DAY = DateText.DAY;
  private static final double MONTH = 365.25 * DAY / 12;

  /** The lengths below a day divide it, so that a daily rhythm stays one. */
  private static final List<Width> CLOCK =
      List.of(
          new Width("1s", 1),
          new Width("5s", 5),
          new Width("10s", 10),
          new Width("30s", 30),
          new Width("1min", 60),
          new Width("5min", 300),
          new Width("10min", 600),
          new Width("30min", 1800),
          new Width("1h", 3600),
          new Width("6h", 6 * 3600),
          new Width("1d", DAY));

  private static final List<Width> CALENDAR =
      List.of(
          new Width("1w", 7 * DAY),
          new Width("1mo", MONTH),
          new Width("3mo", 3 * MONTH),
          new Width("1y", 12 * MONTH),
          new Width("5y", 60 * MONTH),
          new Width("10y", 120 * MONTH));

  private record Width(String option, double length) {}

  private AutoWidth() {}

  /** A value for {@code -w}. */
  static String of(TimeSpread.Core core, TimeFormat times) {
    double snapshots =
        Math.max(
            Math.min(FEWEST, (double) core.count() / FEWEST_EDGES_EACH),
            Math.min(MOST, Math.sqrt((double) core.count())));
    double ideal = Math.max(core.leastGap(), (core.last() - core.first()) / snapshots);
    if (ideal == 0) {
      return times.calendar() ? "1d" : "1";
    }
    List<Width> widths =
        times.calendar() || times.equals(TimeFormat.CLOCK)
            ? lengths(core, times.calendar())
            : roundNumbers(core, ideal);
    return widths.stream()
        .min(
            Comparator.comparing((Width width) -> !suits(width, core))
                .thenComparing(width -> Math.abs(Math.log(width.length / ideal))))
        .orElseThrow()
        .option;
  }

  /**
   * Times on a grid need a width that is a multiple of it, or much larger; otherwise snapshots
   * would hold more and fewer of its points by turns.
   */
  private static boolean suits(Width width, TimeSpread.Core core) {
    double steps = core.grid() == 0 ? 1 : width.length / core.grid();
    boolean months = width.length >= MONTH && core.grid() <= DAY;
    return width.length >= 0.9 * core.leastGap()
        && (steps == Math.rint(steps) || steps > 20 || months);
  }

  private static List<Width> lengths(TimeSpread.Core core, boolean calendar) {
    List<Width> widths = new ArrayList<>(CLOCK);
    if (calendar) {
      widths.addAll(CALENDAR);
    }
    long grid = core.grid();
    for (Width unit : List.of(CLOCK.get(10), CLOCK.get(8), CLOCK.get(4), CLOCK.get(0))) {
      long count = grid / (long) unit.length;
      if (count > 0 && count < 1000 && count * unit.length == grid) {
        widths.add(new Width(count + unit.option.substring(1), (double) grid));
        break;
      }
    }
    return widths;
  }

  /** One, two and five times the powers of ten, in steps of the grid if there is one. */
  private static List<Width> roundNumbers(TimeSpread.Core core, double ideal) {
    List<Width> widths = new ArrayList<>();
    long unit = Math.max(1, core.grid());
    int power =
        (int) Math.floor(Math.max(-MOST_DIGITS, Math.min(MOST_DIGITS, Math.log10(ideal / unit))));
    for (int factor : List.of(1, 2, 5, 10, 20)) {
      BigDecimal width = BigDecimal.valueOf(factor * unit).scaleByPowerOfTen(power);
      widths.add(new Width(width.stripTrailingZeros().toPlainString(), width.doubleValue()));
    }
    return widths;
  }
}
