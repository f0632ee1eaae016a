package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.DateText;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TableLayout.Row;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Which column of an edge list is which, counted from 0; -1 for one that is absent.
 *
 * @param clock the time of day, where the time column has only the date
 */
@Internal
public record EdgeColumns(
    TableLayout table,
    int source,
    int target,
    int time,
    int clock,
    int label,
    int classLabel,
    int weight) {
  public static final List<String> SOURCE_NAMES =
      List.of(
          "source",
          "src",
          "from",
          "sender",
          "origin",
          "sourceid",
          "srcid",
          "fromid",
          "fromnodeid",
          "senderid",
          "srcip",
          "sourceip",
          "node1",
          "u",
          "i",
          "user",
          "userid");
  public static final List<String> TARGET_NAMES =
      List.of(
          "target",
          "dst",
          "to",
          "recipient",
          "destination",
          "dest",
          "receiver",
          "targetid",
          "dstid",
          "toid",
          "tonodeid",
          "recipientid",
          "receiverid",
          "dstip",
          "destinationip",
          "node2",
          "v",
          "j",
          "item",
          "itemid");

  private static final List<String> LABEL_NAMES = List.of("edgelabel", "label", "relation");
  private static final List<String> CLASS_NAMES = List.of("class", "attack", "anomaly", "outlier");

  /** Columns that are neither a vertex nor a time; the empty name is a data frame's row number. */
  private static final List<String> OTHER_NAMES =
      List.of("", "id", "index", "weight", "rating", "count", "amount", "value");

  private static final int MOST_TITLE_ROWS = 10;
  private static final String ASK = "give -columns SOURCE,TARGET,TIME by name or by number from 1";

  public static EdgeColumns find(String file, List<String> sample, EdgeOptions options) {
    List<String> given = given(options.columns());
    Predicate<String> isTime = TimeFormat.candidates(options.read().timeFormat());
    TableLayout table = withHeader(sample, given.size() == 2 ? 2 : 3, isTime);
    if (table.rows().isEmpty()) {
      throw new InputException(file + " holds no edges");
    }
    int classLabel = table.column(file, "-classColumn", options.read().classColumn(), CLASS_NAMES);
    int weight =
        options.weightColumn().equals("none")
            ? -1
            : table.column(
                file,
                "-weightColumn",
                options.weightColumn(),
                List.of("weight", "count", "amount", "value"));
    if (!given.isEmpty()) {
      int[] columns = {-1, -1, -1, -1};
      for (int i = 0; i < given.size(); i++) {
        columns[i] = table.column(file, "-columns", given.get(i), List.of());
      }
      if (columns[0] == columns[1] || columns[0] == columns[2] || columns[1] == columns[2]) {
        throw new InputException("-columns names one column twice: " + options.columns());
      }
      int clock = clockColumn(table, columns[2]);
      return new EdgeColumns(
          table, columns[0], columns[1], columns[2], clock, columns[3], classLabel, weight);
    }
    if (table.width() < 3) {
      throw new InputException(
          file
              + " has no source, target and time columns; for a from-to list, -columns 1,2 takes"
              + " the order of the rows as the time");
    }
    int source = table.find(SOURCE_NAMES);
    int target = table.find(TARGET_NAMES);
    int label = table.find(LABEL_NAMES) == classLabel ? -1 : table.find(LABEL_NAMES);
    List<Integer> taken = new ArrayList<>(List.of(source, target, label, classLabel));
    int time = timeColumn(file, sample, table, taken, isTime);
    int clock = clockColumn(table, time);
    taken.addAll(List.of(time, clock));
    source = source < 0 ? takeFree(file, table, taken) : source;
    target = target < 0 ? takeFree(file, table, taken) : target;
    return new EdgeColumns(table, source, target, time, clock, label, classLabel, weight);
  }

  public String describe(TimeFormat times) {
    List<Integer> used = List.of(source, target, time, clock, label, classLabel, weight);
    List<String> unused =
        IntStream.range(0, table.width())
            .filter(column -> !used.contains(column))
            .mapToObj(table::nameOf)
            .toList();
    return "edges from "
        + table.describe(source)
        + " to "
        + table.describe(target)
        + (time < 0
            ? ", timed by their order"
            : ", times in " + table.describe(time) + " (" + times.description() + ")")
        + (clock < 0 ? "" : " and " + table.describe(clock))
        + (label < 0 ? "" : ", labels in " + table.describe(label))
        + (classLabel < 0 ? "" : ", classes in " + table.describe(classLabel))
        + (weight < 0 ? "" : ", weights in " + table.describe(weight))
        + (unused.isEmpty() || unused.size() > 10 ? "" : "; unused: " + String.join(", ", unused));
  }

  private static List<String> given(String option) {
    if (option.isEmpty()) {
      return List.of();
    }
    Cells cells = new Cells(',');
    List<String> names = cells.split(option) ? cells.toList() : List.of();
    if (names.size() < 2 || names.size() > 4 || names.contains("")) {
      throw new InputException(
          "-columns takes SOURCE,TARGET,TIME[,LABEL], not " + BadRecord.quote(option));
    }
    return names;
  }

  /** The header is a row without a time: one with the usual names, or the last above the data. */
  private static TableLayout withHeader(
      List<String> sample, int columns, Predicate<String> isTime) {
    TableLayout table = TableLayout.withColumns(sample, columns);
    Predicate<String> isValue = isTime.or(TimeFormat.candidates(""));
    int width = table.width();
    Row header = null;
    boolean dataSeen = false;
    for (Row row : table.rows().subList(0, Math.min(MOST_TITLE_ROWS, table.rows().size()))) {
      boolean wide = row.cells().size() >= Math.min(width, columns);
      if (row.cells().stream().anyMatch(isValue)) {
        dataSeen |= wide;
      } else if (hasVertexNames(row) && (!dataSeen || table.separator() == Cells.BLANKS)) {
        return table.below(row);
      } else if (wide && !dataSeen) {
        header = row;
      }
    }
    if (header != null && (dataSeen || table.rows().size() == 1)) {
      return table.below(header);
    }
    Row comment = table.commentAbove(sample);
    return comment != null && hasVertexNames(comment) ? table.below(comment) : table.belowTitle();
  }

  public static boolean hasVertexNames(Row row) {
    return TableLayout.find(row.cells(), SOURCE_NAMES) >= 0
        && TableLayout.find(row.cells(), TARGET_NAMES) >= 0;
  }

  private static int timeColumn(
      String file,
      List<String> sample,
      TableLayout table,
      List<Integer> taken,
      Predicate<String> isTime) {
    IntPredicate fits = column -> TimeFormat.mostly(table.cells(column), isTime);
    for (String name : TableLayout.TIME_NAMES) {
      int column = table.find(List.of(name));
      if (column >= 0 && fits.test(column)) {
        return column;
      }
    }
    if (table.find(TableLayout.TIME_NAMES) >= 0) {
      return table.find(TableLayout.TIME_NAMES);
    }
    int last = table.width() - 1;
    int[] possible = IntStream.rangeClosed(0, last).filter(c -> isFree(table, taken, c)).toArray();
    possible = keep(possible, fits);
    if (possible.length == 0) {
      throw new InputException(
          file + ": no column holds times; " + ASK + ", and -timeFormat if the times are unusual");
    }
    if (last == 3 && fits.test(3) && sample.get(0).matches("% ?(a?sym|bip) .*")) {
      return 3; // KONECT
    }
    List<IntPredicate> signs =
        List.of(
            column -> TimeFormat.mostly(table.cells(column), DateText::looksLikeDate),
            column -> TimeFormat.areDates(table.cells(column)));
    for (IntPredicate sign : signs) {
      int[] likely = keep(possible, sign);
      possible = likely.length > 0 ? likely : possible;
    }
    if (possible.length == 1) {
      return possible[0];
    }
    int[] ordered = keep(possible, column -> column != 1 && isOrdered(table.cells(column)));
    // A list that is sorted by source has an ordered first column too, but it shares its values.
    if (ordered.length == 1
        && (ordered[0] == last
            || (ordered[0] == 0 && overlap(table, 0, 1) < overlap(table, 1, 2)))) {
      return ordered[0];
    }
    List<String> names = IntStream.of(possible).limit(10).mapToObj(table::nameOf).toList();
    throw new InputException(
        file + ": the time may be in any of the columns " + String.join(", ", names) + "; " + ASK);
  }

  private static int[] keep(int[] columns, IntPredicate test) {
    return IntStream.of(columns).filter(test).toArray();
  }

  private static boolean isOrdered(List<String> cells) {
    boolean rises = false;
    boolean falls = false;
    for (int i = 1; i < cells.size(); i++) {
      double step = Numbers.parse(cells.get(i)) - Numbers.parse(cells.get(i - 1));
      rises |= step > 0;
      falls |= step < 0;
    }
    return rises != falls;
  }

  /** The share of two columns' values that both have. */
  private static double overlap(TableLayout table, int one, int other) {
    Set<String> both = new HashSet<>(table.cells(one));
    Set<String> either = new HashSet<>(both);
    both.retainAll(new HashSet<>(table.cells(other)));
    either.addAll(table.cells(other));
    return (double) both.size() / either.size();
  }

  private static int clockColumn(TableLayout table, int time) {
    if (time < 0
        || !TimeFormat.mostly(
            table.cells(time), c -> DateText.looksLikeDate(c) && !c.contains(":"))) {
      return -1;
    }
    int next = table.find(List.of("time")) == time ? -1 : table.find(List.of("time"));
    int column = next < 0 ? time + 1 : next;
    return TimeFormat.mostly(
            table.cells(column), cell -> DateText.looksLikeDate("2000-01-01 " + cell))
        ? column
        : -1;
  }

  private static boolean isFree(TableLayout table, List<Integer> taken, int column) {
    return !taken.contains(column)
        && (column >= table.header().size()
            || !OTHER_NAMES.contains(TableLayout.key(table.header().get(column))));
  }

  private static int takeFree(String file, TableLayout table, List<Integer> taken) {
    for (int column = 0; column < table.width(); column++) {
      if (isFree(table, taken, column)) {
        taken.add(column);
        return column;
      }
    }
    throw new InputException(file + ": the source and target columns are not clear; " + ASK);
  }
}
