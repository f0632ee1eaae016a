package graphstreams.io.edges.columns;

import graphstreams.io.text.Cells;
import graphstreams.io.text.DateText;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TableLayout.Row;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the separator and the header of an edge list. */
final class HeaderSearch {
  private static final int MOST_TITLE_ROWS = 10;
  private static final int MOST_COMMENTS = 40;
  private static final Set<String> HEADER_TAGS = Set.of("fields", "columns", "format");

  private final List<String> sample;
  private final List<String> givenNames;
  private final Predicate<String> isValue;

  /** The names are those of the two ends, if the user gave any. */
  HeaderSearch(List<String> sample, List<String> givenNames, String timeFormat) {
    this.sample = sample;
    this.givenNames = givenNames.stream().map(TableLayout::key).toList();
    this.isValue =
        TimeFormat.candidates(timeFormat)
            .or(TimeFormat.candidates(""))
            .or(TimeFormat::isClock)
            .or(TimeCell::isSet);
  }

  /** The table, which is expected to have at least this many columns. */
  TableLayout find(int columns) {
    return aligned(withHeader(split(columns), columns));
  }

  /** A separator that shows a header wins, as the cells below may hold any of the others. */
  private TableLayout split(int columns) {
    List<Character> separators = new ArrayList<>(TableLayout.SEPARATORS);
    separators.add(separators.size() - 1, Cells.TWO_COLONS);
    List<TableLayout> tables = new ArrayList<>();
    for (char separator : separators) {
      TableLayout table = TableLayout.of(sample, separator, sample.size());
      boolean wide = table.width() >= columns;
      if (wide && table.rows().get(0).cells().size() >= columns && namesEnds(table.rows().get(0))) {
        return table;
      }
      // Blanks also split names and sentences, so they come in only where nothing else will do.
      if (table.width() >= 2
          && (separator != Cells.BLANKS || tables.isEmpty() || (wide && hasValues(table)))) {
        tables.add(table);
      }
      if (separator == Cells.TWO_COLONS && tables.stream().anyMatch(t -> t.width() >= columns)) {
        break;
      }
    }
    return tables.stream()
        .min(
            Comparator.comparing((TableLayout table) -> table.width() < columns)
                .thenComparing(table -> columns > 2 && !hasValues(table)))
        .orElseGet(() -> TableLayout.withColumns(sample, columns));
  }

  private boolean hasValues(TableLayout table) {
    return 2 * table.rows().stream().filter(this::hasValue).count() > table.rows().size();
  }

  private boolean hasValue(Row row) {
    return row.cells().stream().anyMatch(isValue);
  }

  private boolean namesEnds(Row row) {
    return !hasValue(row) && (isGiven(row) || EndsByName.hasPair(row.cells()));
  }

  private boolean isGiven(Row row) {
    return !givenNames.isEmpty()
        && row.cells().stream().map(TableLayout::key).toList().containsAll(givenNames);
  }

  /** The header is a row without a time: one that names the ends, or the last above the data. */
  private TableLayout withHeader(TableLayout table, int columns) {
    List<Row> rows = table.rows();
    if (rows.size() > 1 && isNumbered(rows.get(0), rows.get(1))) {
      return table.below(new Row(rows.get(0).line(), List.of()));
    }
    int width = table.width();
    Row header = null;
    boolean dataSeen = false;
    for (Row row : rows.subList(0, Math.min(MOST_TITLE_ROWS, rows.size()))) {
      boolean wide = row.cells().size() >= Math.min(width, columns);
      if (hasValue(row)) {
        dataSeen |= wide;
      } else if ((!dataSeen || table.separator() == Cells.BLANKS) && isHeader(row, table)) {
        return table.below(row);
      } else if (wide && !dataSeen) {
        header = row;
      }
    }
    if (header != null && (dataSeen || (rows.size() == 1 && columns > 2))) {
      return table.below(header);
    }
    Row comment = headerInComment(table);
    return comment != null ? table.below(comment) : table.belowTitle();
  }

  /** A row that names the ends. Vertices may be called client and server too, but they recur. */
  private boolean isHeader(Row row, TableLayout table) {
    if (EdgeColumns.hasVertexNames(row) || isGiven(row) || (namesEnds(row) && hasValues(table))) {
      return true;
    }
    boolean first = row.equals(table.rows().get(0)) && table.rows().size() > 1;
    if (!namesEnds(row)
        && !(first && row.cells().size() > 1 && EndsByName.mayBePair(row.cells()))) {
      return false;
    }
    // Under user1 and user2, a user3 shows that they are vertices.
    String stem = stem(row.cell(0));
    return table.rows().stream()
        .filter(other -> other.line() != row.line())
        .noneMatch(other -> other.cells().stream().anyMatch(cell -> stem(cell).equals(stem)));
  }

  private static String stem(String name) {
    int end = name.length();
    while (end > 0 && Numbers.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end);
  }

  /** pandas numbers the columns of a frame without names, and leaves its index unnamed. */
  private static boolean isNumbered(Row first, Row second) {
    List<String> cells = first.cells();
    int index = cells.get(0).isEmpty() ? 1 : 0;
    return cells.size() > 2
        && IntStream.range(index, cells.size())
            .allMatch(i -> Numbers.whole(cells.get(i)) == i - index)
        && (index == 1 || second.cells().stream().anyMatch(c -> Double.isNaN(Numbers.parse(c))));
  }

  /** A comment that names the columns, such as SNAP's {@code # FromNodeId ToNodeId} or Zeek's. */
  private @Nullable Row headerInComment(TableLayout table) {
    int above = table.rows().isEmpty() ? 0 : table.rows().get(0).line() - 1;
    for (int line = above; line > Math.max(0, above - MOST_COMMENTS); line--) {
      String text = sample.get(line - 1).replaceFirst("^\\s*[#%]+", "");
      for (char separator : List.of(table.separator(), Cells.BLANKS)) {
        Cells cells = new Cells(separator);
        if (Lines.isContent(sample.get(line - 1)) || !cells.split(text) || cells.count() < 2) {
          continue;
        }
        boolean tagged = HEADER_TAGS.contains(TableLayout.key(cells.get(0)));
        Row row =
            new Row(line, joinClock(cells.toList().subList(tagged ? 1 : 0, cells.count()), table));
        boolean timed = line == above && TableLayout.find(row.cells(), TableLayout.TIME_NAMES) >= 0;
        if (row.cells().size() == table.width()
            && !hasValue(row)
            && (tagged || namesEnds(row) || (timed && separator != Cells.BLANKS))) {
          return row;
        }
      }
    }
    return null;
  }

  /** Between blanks a date and its clock time are one cell, so their two names are one. */
  private static List<String> joinClock(List<String> names, TableLayout table) {
    List<String> joined = new ArrayList<>(names);
    int date = TableLayout.find(names, List.of("date"));
    if (table.separator() == Cells.BLANKS
        && date >= 0
        && TableLayout.find(names, List.of("time")) == date + 1
        && TimeFormat.mostly(
            table.cells(date), c -> c.contains(" ") && DateText.looksLikeDate(c))) {
      joined.remove(date + 1);
    }
    return joined;
  }

  /** R writes a name before each row, and none for it in the header. */
  private TableLayout aligned(TableLayout table) {
    List<String> header = joinClock(table.header(), table);
    List<Row> rows = table.rows();
    boolean oneMore =
        !header.isEmpty()
            && !rows.isEmpty()
            && table.width() == header.size() + 1
            && table.cells(0).stream().distinct().count() == rows.size();
    if (oneMore && (areQuoted(table) || areNumbered(rows))) {
      header.add(0, "");
    }
    return new TableLayout(table.separator(), header, table.headLines(), rows);
  }

  private boolean areQuoted(TableLayout table) {
    return table.rows().stream().allMatch(row -> sample.get(row.line() - 1).startsWith("\""))
        && (table.rows().size() > Column.FEW
            || table.cells(0).stream().allMatch(cell -> Numbers.whole(cell) > 0));
  }

  private static boolean areNumbered(List<Row> rows) {
    return rows.size() > 1
        && IntStream.range(0, rows.size())
            .allMatch(i -> Numbers.whole(rows.get(i).cell(0)) == i + 1);
  }
}
