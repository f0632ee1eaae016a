package graphstreams.io.edges.columns;

import graphstreams.Internal;
import graphstreams.io.text.DateText;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Where a row has its time.
 *
 * @param columns none; the time; a date and its clock time; or the parts of a date
 * @param inParts whether the columns are year and month, and perhaps day, hour and minute
 */
@Internal
public record TimeCell(List<Integer> columns, boolean inParts) {
  public static final TimeCell NONE = new TimeCell(List.of(), false);

  private static final List<String> BEFORE_PART = List.of("", "-", "-", " ", ":");
  private static final List<String> FIRST_PART = List.of("", "1", "1", "0", "0");
  private static final Pattern AROUND_TIMES = Pattern.compile("[<>\\[\\]()\"']");

  /** This column, with the clock time that belongs to it if it has only dates. */
  static TimeCell at(TableLayout table, int time) {
    int named = table.find(List.of("time"));
    int clock = named < 0 || named == time ? time + 1 : named;
    boolean joined =
        TimeFormat.mostly(table.cells(time), c -> DateText.looksLikeDate(c) && !c.contains(":"))
            && TimeFormat.mostly(table.cells(clock), c -> !Double.isNaN(DateText.parseClock(c)));
    return new TimeCell(joined ? List.of(time, clock) : List.of(time), false);
  }

  /** The time of a row as one text. */
  public String text(IntFunction<String> row) {
    String first = row.apply(columns.get(0));
    if (!inParts) {
      String clock = columns.size() == 1 ? "" : row.apply(columns.get(1));
      return clock.isEmpty() ? first : first + " " + clock;
    }
    StringBuilder text = new StringBuilder(first);
    for (int i = 1; i < (columns.size() <= 3 ? 3 : 5); i++) {
      text.append(BEFORE_PART.get(i));
      text.append(i < columns.size() ? row.apply(columns.get(i)) : FIRST_PART.get(i));
    }
    return text.toString();
  }

  /** Whether a cell is Gephi's set of times, {@code <[1.0, 2.0]>}, or of intervals. */
  public static boolean isSet(String cell) {
    return cell.length() > 3 && cell.charAt(0) == '<' && "[(".indexOf(cell.charAt(1)) >= 0;
  }

  /** Whether a set can only be one of intervals. A single closed one looks like two times. */
  public static boolean isIntervals(String set) {
    return set.contains(";") || set.contains("(") || set.contains(")") || set.contains("Infinity");
  }

  /** The times of a set, or the starts of its intervals. */
  public static List<String> timesOf(String set, boolean intervals) {
    List<String> times = new ArrayList<>();
    for (String member :
        AROUND_TIMES.matcher(set).replaceAll("").split(intervals ? ";" : ",", -1)) {
      times.add(member.split(",", -1)[0].strip());
    }
    return times;
  }

  public String describe(TableLayout table) {
    return (columns.size() == 1 ? "column " : "columns ")
        + columns.stream().map(table::nameOf).collect(Collectors.joining(" and "));
  }
}
