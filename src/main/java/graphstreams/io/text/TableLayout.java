package graphstreams.io.text;

import graphstreams.InputException;
import graphstreams.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a table, as its first lines show it.
 *
 * @param header the names of the columns; empty if there are none
 * @param headLines how many lines of title and header stand above the data
 * @param rows the first rows of data
 */
@Internal
public record TableLayout(char separator, List<String> header, int headLines, List<Row> rows) {
  /** In the order of trust: a cell is more likely to hold a comma than a tab. */
  public static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', Cells.BLANKS);

  public static final List<String> TIME_NAMES =
      List.of(
          "time",
          "timestamp",
          "datetime",
          "date",
          "ts",
          "t",
          "epoch",
          "unixtime",
          "tick",
          "snapshot",
          "day",
          "createdat",
          "when");

  public static final String ROWS_IN_COMMENTS =
      "comments that look like rows (put a name that starts with # or % in quotes)";

  /** On live input, a quote that is never closed keeps this many lines waiting. */
  private static final int MOST_LIVE_LINES_IN_A_ROW = 1000;

  /** A row of the sample, with the number of its first line. */
  public record Row(int line, List<String> cells) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** The sample as a table without a header. */
  public static TableLayout of(List<String> sample, char separator, int mostRows) {
    Cells cells = new Cells(separator);
    List<Row> rows = new ArrayList<>();
    int line = 0;
    while (line < sample.size() && rows.size() < mostRows) {
      String text = sample.get(line++);
      if (!Lines.isContent(text)) {
        continue;
      }
      int first = line;
      QuotedBreaks joined =
          QuotedBreaks.from(
              text, separator, i -> first + i < sample.size() ? sample.get(first + i) : null);
      if (cells.split(joined == null ? text : joined.text()) && cells.count() > 0) {
        rows.add(new Row(first, cells.toList()));
      }
      line += joined == null ? 0 : joined.moreLines();
    }
    return new TableLayout(separator, List.of(), 0, rows);
  }

  /** Splits the sample at the first separator that gives most rows this many cells, or blanks. */
  public static TableLayout withColumns(List<String> sample, int columns) {
    for (char separator : SEPARATORS) {
      TableLayout table = of(sample, separator, sample.size());
      if (table.width() >= columns) {
        return table;
      }
    }
    return of(sample, Cells.BLANKS, sample.size());
  }

  /** The number of cells that at least half of the rows have. */
  public int width() {
    int[] widths = new int[rows.size()];
    for (int i = 0; i < widths.length; i++) {
      widths[i] = rows.get(i).cells().size();
    }
    Arrays.sort(widths);
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }

  /** The table below this row, with the row as its header. */
  public TableLayout below(Row head) {
    List<Row> data = new ArrayList<>(rows);
    data.removeIf(row -> row.line() <= head.line());
    return new TableLayout(separator, head.cells(), head.line(), data);
  }

  /** The table below its first rows of one cell, which are a title if the others have more. */
  public TableLayout belowTitle() {
    int titles = 0;
    while (titles < rows.size() && rows.get(titles).cells().size() == 1) {
      titles++;
    }
    return titles == 0 || width() == 1
        ? this
        : below(new Row(rows.get(titles - 1).line(), List.of()));
  }

  /** The comment just above the first row, split like a row: some files put their header there. */
  public @Nullable Row commentAbove(List<String> sample) {
    int line = rows.isEmpty() ? 0 : rows.get(0).line() - 1;
    Cells cells = new Cells(separator);
    if (line < 1 || Lines.isContent(sample.get(line - 1))) {
      return null;
    }
    String text = sample.get(line - 1).replaceFirst("^\\s*[#%]+", "");
    return cells.split(text) && cells.count() == width() ? new Row(line, cells.toList()) : null;
  }

  /** The cells of a column that are not empty. */
  public List<String> cells(int column) {
    List<String> cells = new ArrayList<>();
    for (Row row : rows) {
      if (!row.cell(column).isEmpty()) {
        cells.add(row.cell(column));
      }
    }
    return cells;
  }

  /** The column with the earliest of these names, which are written as {@link #key}s; or -1. */
  public int find(List<String> names) {
    return find(header, names);
  }

  public static int find(List<String> header, List<String> names) {
    List<String> keys = new ArrayList<>();
    for (String cell : header) {
      keys.add(key(cell));
    }
    for (String name : names) {
      if (keys.contains(name)) {
        return keys.indexOf(name);
      }
    }
    return -1;
  }

  /** The column that an option gives by name or number, or else one with a usual name, or -1. */
  public int column(String file, String option, String value, List<String> usualNames) {
    if (value.isEmpty()) {
      return find(usualNames);
    }
    long number = Numbers.whole(value);
    int named = header.contains(value) ? header.indexOf(value) : find(List.of(key(value)));
    int columns = header.size();
    for (Row row : rows) {
      columns = Math.max(columns, row.cells().size());
    }
    if (number >= 1 && number <= columns) {
      return (int) number - 1;
    }
    if (named >= 0) {
      return named;
    }
    String there =
        header.isEmpty()
            ? "it has no header, and columns 1 to " + columns
            : "its columns are "
                + String.join(", ", header.stream().map(BadRecord::quote).toList());
    throw new InputException(
        file + " has no column " + BadRecord.quote(value) + " for " + option + "; " + there);
  }

  /** A name without case, blanks and punctuation. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        key.append(name.charAt(i));
      }
    }
    return key.toString().toLowerCase(Locale.ROOT);
  }

  public String describe(int column) {
    return "column " + nameOf(column);
  }

  public String nameOf(int column) {
    return column < header.size() && !header.get(column).isEmpty()
        ? BadRecord.quote(header.get(column))
        : String.valueOf(column + 1);
  }

  /** The next row that is no comment and not empty; null at the end. */
  public @Nullable String nextRow(Lines lines) {
    return nextRow(lines, this::isRow);
  }

  /** The same, counting the comments that look like rows. */
  public @Nullable String nextRow(Lines lines, ReadLog log) {
    return nextRow(lines, line -> isRow(line, log));
  }

  private @Nullable String nextRow(Lines lines, Predicate<String> isRow) {
    String line = lines.next();
    while (line != null && !isRow.test(line)) {
      line = lines.next();
    }
    return line == null ? null : completeRow(line, lines);
  }

  /** Whether a comment may be a row that starts with a name such as {@code #12}. */
  public boolean resemblesRow(String comment) {
    Cells cells = new Cells(separator);
    return !rows.isEmpty()
        && comment.length() > 1
        && "#%".indexOf(comment.charAt(0)) >= 0
        && Character.isLetterOrDigit(comment.charAt(1))
        && cells.split(comment)
        && cells.count() == rows.get(0).cells().size();
  }

  /** Reads past the title and the header. */
  public void skipHead(Lines lines, ReadLog log) {
    for (int i = 1; i <= headLines; i++) {
      String line = lines.next();
      if ((i < headLines || header.isEmpty()) && line != null && isRow(line)) {
        log.tally("title lines passed over");
      } else if (i == headLines && line != null && Lines.isContent(line)) {
        completeRow(line, lines);
      }
    }
  }

  /** A row that is wider than the header has a stray separator, so its columns are in doubt. */
  public void checkWidth(Cells cells) {
    if (separator != Cells.BLANKS && !header.isEmpty() && cells.count() > header.size()) {
      throw new BadRecord(
          "the row has " + cells.count() + " cells and the header " + header.size());
    }
  }

  /** Whether a line is no comment and has something in a cell. */
  public boolean isRow(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c != separator && c != '"' && !Lines.isBlank(c)) {
        return Lines.isContent(line);
      }
    }
    return false;
  }

  /** Whether a line is a row. A comment that may have been meant as one is counted. */
  public boolean isRow(String line, ReadLog log) {
    boolean row = isRow(line);
    if (!row && resemblesRow(line)) {
      log.tally(ROWS_IN_COMMENTS);
    }
    return row;
  }

  /** Whether a record has a quote that is not closed. */
  public boolean isOpen(String record) {
    return QuotedBreaks.hasOddQuotes(record) && !new Cells(separator).split(record);
  }

  /** The row that starts with the line just read: more lines, if a quoted cell runs on. */
  public String completeRow(String line, Lines lines) {
    if (line.indexOf('"') < 0) {
      return line;
    }
    int most = lines.isLive() ? MOST_LIVE_LINES_IN_A_ROW : Integer.MAX_VALUE;
    QuotedBreaks joined = QuotedBreaks.from(line, separator, i -> i < most ? lines.peek(i) : null);
    if (joined == null) {
      return line;
    }
    for (int taken = 0; taken < joined.moreLines(); taken++) {
      lines.next();
    }
    return joined.text();
  }
}
