package graphstreams.io.edges.columns;

import graphstreams.io.edges.columns.Column.Kind;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the time of an edge list: a column that is named so, holds dates, or is in order. */
final class TimeChoice {
  /** Numbers after this one, in 2042, are more likely phones or accounts than times. */
  private static final double LAST_LIKELY_SECOND = 2.3e9;

  private static final Set<String> EARLIER = Set.of("start", "first", "created");
  private static final int ROWS_TO_TELL = 20;
  private static final List<List<String>> PARTS =
      List.of(
          List.of("year"),
          List.of("month"),
          List.of("day", "dayofmonth"),
          List.of("hour"),
          List.of("minute"));

  /**
   * The likeliest time.
   *
   * @param doubt why it is not safe, or empty
   */
  record Found(TimeCell cell, String doubt) {}

  private final TableLayout table;
  private final List<Column> free;
  private final Predicate<String> isTime;
  private final boolean live;

  /** On live input, more rows cannot be had to settle a doubt. */
  TimeChoice(TableLayout table, List<Column> free, String timeFormat, boolean live) {
    this.table = table;
    this.free = free;
    this.isTime = TimeFormat.candidates(timeFormat).or(TimeCell::isSet);
    this.live = live;
  }

  Found find() {
    TimeCell parts = parts();
    Column usual = usual(column -> fits(column) && !parts.columns().contains(column.index));
    if (usual != null && (isDated(usual) || isSteady(usual)) && !isClockBesideDate(usual)) {
      return safe(usual);
    }
    List<Column> possible = free.stream().filter(c -> !c.isAttribute() && fits(c)).toList();
    List<Column> dated = keep(possible, this::isDated);
    List<Column> named = keep(possible, c -> c.heading.isTime() && isDated(c));
    if (!named.isEmpty() || (usual == null && dated.stream().anyMatch(TimeChoice::isText))) {
      return amongDates(keep(dated, c -> isText(c) || c.heading.isTime()));
    }
    if (parts.inParts()) {
      return new Found(parts, "");
    }
    usual = usual != null ? usual : usual(column -> true);
    if (usual != null) {
      return safe(usual);
    }
    named = keep(possible, c -> c.heading.isTime() && !c.heading.has(Vocabulary.LATER));
    if (!dated.isEmpty() && keep(named, TimeChoice::isSteady).isEmpty()) {
      return amongDates(dated);
    }
    List<Column> clocks = keep(free, c -> c.kind() == Kind.CLOCK && !c.isAttribute());
    if (!clocks.isEmpty()) {
      return amongDates(clocks);
    }
    Found found =
        named.size() == 1 ? safe(named.get(0)) : amongNumbers(named.isEmpty() ? possible : named);
    List<Column> unknown = keep(free, TimeChoice::isTimeOfUnknownForm);
    return found.doubt.isEmpty() || unknown.isEmpty() ? found : safe(unknown.get(0));
  }

  /** Such a column is taken, so that the question is about its form and not about the columns. */
  private static boolean isTimeOfUnknownForm(Column column) {
    return column.heading.isTime()
        && column.kind() == Kind.TEXT
        && column.mostly(cell -> cell.chars().filter(Numbers::isDigit).count() >= 4);
  }

  private @Nullable Column usual(Predicate<Column> test) {
    return TableLayout.TIME_NAMES.stream()
        .flatMap(name -> free.stream().filter(column -> column.heading.key().equals(name)))
        .filter(test)
        .findFirst()
        .orElse(null);
  }

  private TimeCell parts() {
    List<Integer> parts = new ArrayList<>();
    for (List<String> names : PARTS) {
      if (table.find(names) < 0) {
        break;
      }
      parts.add(table.find(names));
    }
    return parts.size() < 2 ? TimeCell.NONE : new TimeCell(parts, true);
  }

  private boolean fits(Column column) {
    return column.kind() != Kind.IP && column.mostly(isTime);
  }

  private static boolean isText(Column column) {
    return column.kind() == Kind.DATE || column.mostly(TimeCell::isSet);
  }

  private boolean isDated(Column column) {
    if (isText(column)) {
      return true;
    }
    if (!TimeFormat.areDates(column.cells)) {
      return false;
    }
    return column.heading.isTime()
        || (!column.heading.has(Vocabulary.IDENTITY) && (isSteady(column) || isPast(column)));
  }

  private static boolean isPast(Column column) {
    TimeFormat times = TimeFormat.of("", "", column.cells, test -> null);
    return ROWS_TO_TELL
            * column.cells.stream().filter(c -> times.parse(c) > LAST_LIKELY_SECOND).count()
        < column.cells.size();
  }

  /** Whether a "time" such as 1430 is the time of day that goes with a column "date". */
  private boolean isClockBesideDate(Column column) {
    return column.heading.key().equals("time")
        && Arrays.stream(column.numbers()).allMatch(n -> n <= 2400 && n % 100 < 60)
        && column.kind() == Kind.WHOLE
        && usual(other -> other.heading.key().equals("date") && isText(other)) != null;
  }

  /** Of a trip's start and end, or a post's creation and edit, the first is its time. */
  private Found amongDates(List<Column> dated) {
    List<Column> likely = narrow(dated, column -> !column.heading.has(Vocabulary.LATER));
    likely = narrow(likely, TimeChoice::isText);
    likely = narrow(likely, column -> column.heading.isTime());
    likely = narrow(likely, column -> column.heading.has(EARLIER));
    if (likely.size() > 1 && likely.get(0).isNumeric()) {
      likely = narrow(likely, column -> !column.isCounter());
      likely = narrow(likely, TimeChoice::isPast);
      likely = narrow(likely, TimeChoice::isOrdered);
    }
    Column first = likely.get(0);
    boolean startAndEnd = likely.size() == 2 && likely.get(1).index == first.index + 1;
    boolean safe = likely.size() == 1 || (startAndEnd && (first.index > 1 || !first.isNumeric()));
    return new Found(TimeCell.at(table, first.index), safe ? "" : anyOf(likely));
  }

  private Found amongNumbers(List<Column> possible) {
    if (possible.isEmpty()) {
      return new Found(TimeCell.NONE, "no column holds times");
    }
    if (possible.size() == 1) {
      return onlyNumbers(possible.get(0));
    }
    // The second column is an end, even where the list is sorted by it.
    List<Column> ordered = keep(possible, c -> isOrdered(c) && (c.index != 1 || c.isNamed()));
    ordered = narrow(ordered, column -> column.heading.has(EARLIER));
    ordered = narrow(ordered, TimeChoice::isSorted);
    ordered = narrow(ordered, column -> column.index > 0 || !column.isCounter());
    if (ordered.size() == 1 && (ordered.get(0).index > 0 || leadsTheEnds(ordered.get(0)))) {
      return safe(ordered.get(0));
    }
    List<Column> likely = keep(possible, c -> c.index > 1 && isOrdered(c));
    TimeCell cell = likely.isEmpty() ? TimeCell.NONE : TimeCell.at(table, likely.get(0).index);
    return new Found(cell, anyOf(possible));
  }

  /**
   * A list that is sorted by source has an ordered first column too, but weights after its ends.
   */
  private boolean leadsTheEnds(Column first) {
    if (first.heading.isTime() || free.size() < 3 || free.get(0) != first) {
      return true;
    }
    Column second = free.get(1);
    Column third = free.get(2);
    boolean weights =
        !third.holdsNames() || (third.hasFewValues() && second.distinct() > 2 * third.distinct());
    return !weights
        && shared(first, second) < shared(second, third)
        && 1.5 * first.likeness(second) <= second.likeness(third);
  }

  private static double shared(Column one, Column other) {
    return (double) one.distinctIn(other) / one.distinctWith(other);
  }

  /**
   * The only numbers may as well be weights. Those are mostly small or few, and a weighted list has
   * each pair once.
   */
  private Found onlyNumbers(Column column) {
    double[] sorted = Arrays.stream(column.numbers()).sorted().toArray();
    int count = sorted.length;
    boolean safe;
    if (count == 0 || isOrdered(column)) {
      safe = true;
    } else if (sorted[0] == sorted[count - 1]) {
      safe = live || count < ROWS_TO_TELL || sorted[0] != 1;
    } else {
      boolean skewed = 4 * (sorted[count / 2] - sorted[0]) < sorted[count - 1] - sorted[0];
      boolean likeWeights = skewed || column.hasFewValues() || column.kind() == Kind.FRACTION;
      safe = !column.isNamed() && pairsRecur(column) && !(likeWeights && count >= Column.FEW);
    }
    if (safe) {
      return safe(column);
    }
    return new Found(
        TimeCell.NONE,
        "the numbers in "
            + table.describe(column.index)
            + " are in no order, like weights (if they are times, name them third after the ends)");
  }

  private boolean pairsRecur(Column time) {
    List<Column> others = keep(free, column -> column != time).stream().limit(2).toList();
    long pairs =
        table.rows().stream()
            .map(row -> others.stream().map(column -> row.cell(column.index)).toList())
            .distinct()
            .count();
    return 3 * pairs <= 2L * table.rows().size();
  }

  private static boolean isSorted(Column column) {
    return steps(column, 1) == 0 ^ steps(column, -1) == 0;
  }

  /** Whether the values rise or fall, but for a few that are late. */
  private static boolean isOrdered(Column column) {
    long rises = steps(column, 1);
    long falls = steps(column, -1);
    return rises != falls && Math.max(rises, falls) >= 4 * Math.min(rises, falls);
  }

  private static boolean isSteady(Column column) {
    return isOrdered(column) || column.distinct() == 1;
  }

  private static long steps(Column column, int sign) {
    double[] numbers = column.numbers();
    return IntStream.range(1, numbers.length)
        .filter(i -> sign * (numbers[i] - numbers[i - 1]) > 0)
        .count();
  }

  private Found safe(Column column) {
    return new Found(TimeCell.at(table, column.index), "");
  }

  private String anyOf(List<Column> columns) {
    return columns.stream()
        .limit(10)
        .map(column -> table.nameOf(column.index))
        .collect(Collectors.joining(", ", "the time may be in any of the columns ", ""));
  }

  private static List<Column> keep(List<Column> columns, Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  /** Those that pass, if any do. */
  private static List<Column> narrow(List<Column> columns, Predicate<Column> test) {
    List<Column> kept = keep(columns, test);
    return kept.isEmpty() ? columns : kept;
  }
}
