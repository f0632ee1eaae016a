package graphstreams.io.text;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Time;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a column writes its times.
 *
 * @param description the format in a few words
 * @param calendar whether the times are dates, and so are read as seconds since 1970
 * @param unit the column's own unit, as a difference of two times that were read
 * @param parser gives a cell's time, or NaN
 */
@Internal
public record TimeFormat(
    String description, boolean calendar, double unit, ToDoubleFunction<String> parser) {
  public static final TimeFormat TICKS = new TimeFormat("plain numbers", false, 1, Numbers::parse);

  /** Clock times without a date. A plain number is taken too, as results show these times so. */
  public static final TimeFormat CLOCK =
      new TimeFormat(
          "clock times, as seconds since midnight",
          false,
          1,
          cell -> cell.contains(":") ? DateText.parseClock(cell) : Numbers.parse(cell));

  /** The pattern of dates that can also be read as plain numbers. */
  public static final String SIX_DIGITS = "yyMMdd";

  private static final TimeFormat TICKS_OR_SIX_DIGITS =
      new TimeFormat(
          "plain numbers; if they are dates, give -timeFormat " + SIX_DIGITS,
          false,
          1,
          Numbers::parse);

  private static final Pattern TWO_YEARS = Pattern.compile("\\d{4}[-/]\\d\\d(\\d\\d)?");

  /** A plain year is taken too, as results show these times so. */
  private static final TimeFormat SEASONS =
      new TimeFormat(
          "seasons, as their first years",
          false,
          1,
          cell -> Numbers.parse(isSeason(cell) ? cell.substring(0, 4) : cell));

  /** Day 25,569 is the first of 1970. Spreadsheets keep times to the millisecond. */
  private static final TimeFormat SPREADSHEET =
      new TimeFormat(
          "a spreadsheet's day numbers",
          true,
          DateText.DAY,
          cell -> Math.rint((Numbers.parse(cell) - 25_569) * DateText.DAY * 1000) / 1000);

  /** Numbers from here (1973) to a hundred times as much (2286) are taken for epoch seconds. */
  private static final double FIRST_EPOCH_SECOND = 1e8;

  /** The calendar's reach, about 30,000 years each way. */
  private static final double MOST_SECONDS = 1e12;

  private static final String DAY_FIRST = "day-first dates";
  private static final String MONTH_FIRST = "month-first dates";
  private static final String HOURS = ".*[HhKk].*";
  private static final List<String> EPOCH_UNITS = List.of("seconds", "millis", "micros", "nanos");

  /** Finds the first cell of the whole column that passes a test, or null. */
  public interface Search extends Function<Predicate<String>, @Nullable String> {}

  /** A cell's time, or NaN. */
  public double parse(String cell) {
    double value = parser.applyAsDouble(cell);
    return calendar && Math.abs(value) > MOST_SECONDS ? Double.NaN : value;
  }

  public double parseOrFail(String cell) {
    double value = parse(cell);
    if (Double.isNaN(value)) {
      throw new BadRecord(
          cell.isEmpty()
              ? "the time is missing"
              : BadRecord.quote(cell) + " is no time (the column holds " + description + ")");
    }
    return value;
  }

  /** The same dates with a clock time after them. */
  public TimeFormat withClock() {
    return new TimeFormat(description, calendar, 1, parser);
  }

  /** The option that says what first rows alone may not show; otherwise empty. */
  public String settledOption() {
    if (description.equals(SPREADSHEET.description)) {
      return "excel";
    }
    return description.equals(DAY_FIRST)
        ? "dayFirst"
        : description.equals(MONTH_FIRST) ? "monthFirst" : "";
  }

  public Time time(double value) {
    return new Time(value, calendar);
  }

  /** A test for cells that may be times, given the user's option. */
  public static Predicate<String> candidates(String option) {
    TimeFormat given = option.isEmpty() ? null : named(option, List.of());
    return given != null
        ? cell -> !Double.isNaN(given.parse(cell))
        : cell -> !Double.isNaN(Numbers.parse(cell)) || DateText.looksLikeDate(cell);
  }

  /** Whether these times are dates of any kind, not plain numbers. */
  public static boolean areDates(List<String> cells) {
    return mostly(cells, DateText::looksLikeDate) || ofNumbers(cells).calendar;
  }

  public static boolean isClock(String cell) {
    return cell.contains(":") && !Double.isNaN(DateText.parseClock(cell));
  }

  public static boolean mostly(List<String> cells, Predicate<String> test) {
    return !cells.isEmpty() && 2 * cells.stream().filter(test).count() > cells.size();
  }

  /** The format that the option names, or else the one that a column's first cells show. */
  public static TimeFormat of(String file, String option, List<String> cells, Search search) {
    if (!option.isEmpty()) {
      return named(option, cells);
    }
    if (mostly(cells, TimeFormat::isClock)) {
      return CLOCK;
    }
    if (areSeasons(cells, search)) {
      return SEASONS;
    }
    List<String> dates = cells.stream().filter(DateText::looksLikeDate).toList();
    if (dates.size() <= cells.stream().filter(cell -> !Double.isNaN(Numbers.parse(cell))).count()) {
      return ofNumbers(cells);
    }
    String open = dates.stream().filter(DateText::needsOrder).findFirst().orElse(null);
    if (open == null) {
      return new TimeFormat(
          "dates",
          true,
          unitOf(dates),
          cell -> DateText.needsOrder(cell) ? Double.NaN : DateText.parse(cell, true));
    }
    Predicate<String> settles =
        cell ->
            Double.isNaN(DateText.parse(cell, true)) != Double.isNaN(DateText.parse(cell, false));
    String witness = dates.stream().filter(settles).findFirst().orElse(null);
    witness = witness == null ? search.apply(settles) : witness;
    if (witness == null) {
      throw new InputException(
          file
              + ": is "
              + BadRecord.quote(open)
              + " day-first or month-first? Say which with"
              + " -timeFormat dayFirst or -timeFormat monthFirst");
    }
    return ordered(!Double.isNaN(DateText.parse(witness, true)), dates);
  }

  /** The same for a column of a table, which is read a second time if its start leaves a doubt. */
  public static TimeFormat of(Lines lines, String option, TableLayout table, int column) {
    if (option.isEmpty() && mostly(table.cells(column), TimeFormat::isSpreadsheetDay)) {
      if (TableLayout.key(table.nameOf(column)).matches("date.*|.*date(time)?|created(at|on)?")) {
        return SPREADSHEET;
      }
      String hint = "plain numbers; if they are a spreadsheet's days, give -timeFormat excel";
      return new TimeFormat(hint, false, 1, Numbers::parse);
    }
    return of(
        lines.name(), option, table.cells(column), test -> search(lines, table, column, test));
  }

  /**
   * Whether a column that this format reads as numbers holds {@link #SIX_DIGITS} dates to its last
   * row, and of more than one month. A counter would run through the days 32 to 99.
   */
  public boolean hidesDates(Lines lines, TableLayout table, int column) {
    if (!equals(TICKS_OR_SIX_DIGITS)) {
      return false;
    }
    TimeFormat dates = pattern(SIX_DIGITS);
    Set<String> seen = new HashSet<>();
    Predicate<String> noDate =
        cell -> !Double.isNaN(parse(cell)) && seen.add(cell) && Double.isNaN(dates.parse(cell));
    return search(lines, table, column, noDate) == null
        && seen.stream().map(date -> date.substring(0, 4)).distinct().count() > 1;
  }

  /** Whether a column has seasons such as 2009-10, of which one alone could be a month. */
  private static boolean areSeasons(List<String> cells, Search search) {
    if (cells.isEmpty() || !cells.stream().allMatch(TimeFormat::isSeason)) {
      return false;
    }
    Predicate<String> other =
        cell -> TWO_YEARS.matcher(cell).matches() && !cell.equals(cells.get(0));
    String second = cells.stream().filter(other).findFirst().orElse(null);
    second = second == null ? search.apply(other) : second;
    return second == null ? !DateText.looksLikeDate(cells.get(0)) : isSeason(second);
  }

  private static boolean isSeason(String cell) {
    return TWO_YEARS.matcher(cell).matches()
        && String.valueOf(Numbers.whole(cell, 0, 4) + 1).endsWith(cell.substring(5));
  }

  /** From 1968 to 2064. */
  private static boolean isSpreadsheetDay(String cell) {
    return Numbers.parse(cell) >= 25_000 && Numbers.parse(cell) < 60_000;
  }

  private static @Nullable String search(
      Lines original, TableLayout table, int column, Predicate<String> test) {
    if (original.isLive()) {
      return null;
    }
    Cells cells = new Cells(table.separator());
    try (Lines lines = new Lines(original.file())) {
      for (String row = table.nextRow(lines); row != null; row = table.nextRow(lines)) {
        if (cells.split(row) && test.test(cells.get(column))) {
          return cells.get(column);
        }
      }
    }
    return null;
  }

  private static TimeFormat named(String option, List<String> cells) {
    String name = option.toLowerCase(Locale.ROOT);
    if (EPOCH_UNITS.contains(name)) {
      return epoch(EPOCH_UNITS.indexOf(name));
    }
    return switch (name) {
      case "ticks" -> TICKS;
      case "excel" -> SPREADSHEET;
      case "dayfirst" -> ordered(true, cells);
      case "monthfirst" -> ordered(false, cells);
      default -> pattern(option);
    };
  }

  private static TimeFormat ordered(boolean dayFirst, List<String> cells) {
    String description = dayFirst ? DAY_FIRST : MONTH_FIRST;
    return new TimeFormat(description, true, unitOf(cells), cell -> DateText.parse(cell, dayFirst));
  }

  private static double unitOf(List<String> dates) {
    return dates.stream().anyMatch(date -> date.contains(":")) ? 1 : DateText.DAY;
  }

  private static TimeFormat ofNumbers(List<String> cells) {
    List<String> numbers = cells.stream().filter(c -> !Double.isNaN(Numbers.parse(c))).toList();
    if (numbers.isEmpty()) {
      return TICKS;
    }
    int length = numbers.get(0).length();
    if ((length == 8 || length == 12 || length == 14)
        && numbers.stream().allMatch(cell -> cell.startsWith("19") || cell.startsWith("20"))) {
      TimeFormat packed = pattern("yyyyMMddHHmmss".substring(0, length));
      if (numbers.stream().noneMatch(cell -> Double.isNaN(packed.parse(cell)))) {
        return packed;
      }
    }
    if (numbers.stream().allMatch(cell -> cell.matches("\\d\\d(0[1-9]|1[0-2])([0-2]\\d|3[01])"))) {
      return TICKS_OR_SIX_DIGITS;
    }
    double median =
        numbers.stream().mapToDouble(Numbers::parse).sorted().toArray()[numbers.size() / 2];
    for (int i = 0; i < EPOCH_UNITS.size(); i++) {
      double seconds = median / Math.pow(1000, i);
      if (seconds >= FIRST_EPOCH_SECOND && seconds < 100 * FIRST_EPOCH_SECOND) {
        return epoch(i);
      }
    }
    return TICKS;
  }

  private static TimeFormat epoch(int unit) {
    double perSecond = Math.pow(1000, unit);
    String description = EPOCH_UNITS.get(unit) + " since 1970";
    return new TimeFormat(description, true, 1 / perSecond, c -> Numbers.parse(c) / perSecond);
  }

  private static TimeFormat pattern(String pattern) {
    String fields = pattern.replaceAll("'[^']*'", "");
    DateTimeFormatter formatter;
    try {
      DateTimeFormatterBuilder builder =
          new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
      if (!fields.matches(".*[yu].*") || (fields.matches(".*[hK].*") && !fields.contains("a"))) {
        throw new IllegalArgumentException("it needs a year (y), and H for hours without AM or PM");
      }
      if (fields.contains("m") && !fields.matches(HOURS)) {
        throw new IllegalArgumentException("m is minutes and needs hours (H); the month is M");
      }
      if (fields.contains("s") && !fields.contains("m")) {
        throw new IllegalArgumentException("s is seconds and needs minutes (m)");
      }
      if (!fields.matches(".*[dD].*")) {
        builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
      }
      if (!fields.matches(".*[MLDd].*")) {
        builder.parseDefaulting(ChronoField.MONTH_OF_YEAR, 1);
      }
      builder.parseDefaulting(ChronoField.ERA, 1);
      formatter = builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "-timeFormat "
              + BadRecord.quote(pattern)
              + " is not ticks, seconds, millis, excel, dayFirst,"
              + " monthFirst or a pattern such as yyMMdd: "
              + e.getMessage(),
          e);
    }
    boolean shortYear = fields.matches("[^yu]*(yy|uu)[^yu]*");
    double unit = fields.matches(HOURS) ? 1 : DateText.DAY;
    return new TimeFormat(
        "dates as " + pattern, true, unit, cell -> parse(formatter, shortYear, cell));
  }

  private static double parse(DateTimeFormatter formatter, boolean shortYear, String cell) {
    try {
      TemporalAccessor fields = formatter.parse(cell);
      LocalDate date = LocalDate.from(fields);
      if (shortYear && date.getYear() >= DateText.FIRST_SHORT_YEAR + 100) {
        date = date.minusYears(100);
      }
      LocalTime clock =
          Objects.requireNonNullElse(fields.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT);
      ZoneId zone =
          Objects.requireNonNullElse(fields.query(TemporalQueries.zone()), ZoneOffset.UTC);
      Instant instant = date.atTime(clock).atZone(zone).toInstant();
      return instant.getEpochSecond() + instant.getNano() / 1e9;
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }
}
