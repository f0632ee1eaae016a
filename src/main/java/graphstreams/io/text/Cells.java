package graphstreams.io.text;

import graphstreams.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits the rows of a table, one after another. It does what CSV libraries leave out: runs of
 * blanks as the separator, blanks around quotes, and a broken row that costs only itself.
 */
@Internal
public final class Cells {
  /** The separator that stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  /** The separator that stands for {@code ::}, as in MovieLens's ratings. */
  public static final char TWO_COLONS = ':';

  private final char separator;
  private String row = "";
  private int[] starts = new int[8];
  private int[] ends = new int[8];
  private boolean[] escaped = new boolean[8];
  private int count;

  public Cells(char separator) {
    this.separator = separator;
  }

  /** Takes the next row; false if one of its quotes is never closed or is followed by more text. */
  public boolean split(String text) {
    // R, MySQL and Spark put a backslash before a quote, where the standard doubles it.
    return splitAsWritten(text)
        || (text.contains("\\\"") && splitAsWritten(text.replace("\\\"", "\"\"")));
  }

  private boolean splitAsWritten(String text) {
    row = text;
    count = 0;
    int length = text.length();
    for (int at = skipBlanks(0); at < length; at = skipBlanks(at + 1)) {
      at = text.charAt(at) == '"' ? quoted(at + 1) : plain(at);
      if (at < 0) {
        return false;
      }
    }
    while (count > 0 && starts[count - 1] == ends[count - 1]) {
      count--;
    }
    return true;
  }

  public void splitOrFail(String text) {
    if (!split(text)) {
      throw new BadRecord("a quoted cell is not closed properly");
    }
  }

  /** The number of cells, without the empty ones at the end. */
  public int count() {
    return count;
  }

  /** A cell without its quotes and blanks; empty if the row has no such cell. */
  public String get(int column) {
    if (column < 0 || column >= count) {
      return "";
    }
    String cell = row.substring(starts[column], ends[column]);
    return escaped[column] ? cell.replace("\"\"", "\"") : cell;
  }

  public boolean isEmpty(int column) {
    return column < 0 || column >= count || starts[column] == ends[column];
  }

  public boolean isQuoted(int column) {
    return !isEmpty(column) && row.startsWith("\"", starts[column] - 1);
  }

  /** Whether a cell is written as this text; cheaper than getting it. */
  public boolean is(int column, String text) {
    return !isEmpty(column)
        && ends[column] - starts[column] == text.length()
        && row.startsWith(text, starts[column]);
  }

  public String shared(int column, Labels labels) {
    if (column < 0 || column >= count || escaped[column]) {
      return get(column);
    }
    return labels.share(row, starts[column], ends[column]);
  }

  /** The row from this cell on, for a last column whose text may hold the separator. */
  public String rest(int column) {
    return column < 0 || column >= count - 1
        ? get(column)
        : row.substring(starts[column], ends[count - 1]);
  }

  public List<String> toList() {
    List<String> cells = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      cells.add(get(i));
    }
    return cells;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < row.length()
        && Lines.isBlank(row.charAt(at))
        && (separator == BLANKS || row.charAt(at) != separator)) {
      at++;
    }
    return at;
  }

  private int plain(int start) {
    if (separator == TWO_COLONS) {
      int end = row.indexOf("::", start);
      add(start, end < 0 ? row.length() : end, false);
      return end < 0 ? row.length() : end + 1;
    }
    int end = separator == BLANKS ? endOfWord(start) : row.indexOf(separator, start);
    end = end < 0 ? row.length() : end;
    add(start, end, false);
    return end;
  }

  /** A date and the clock time after it are one word. */
  private int endOfWord(int start) {
    int end = nextBlank(start);
    if (end - start >= 6 && isClock(end + 1) && DateText.looksLikeDate(row.substring(start, end))) {
      end = nextBlank(end + 1);
      int after = nextBlank(end + 1);
      if (after - end == 3 && (row.startsWith("AM", end + 1) || row.startsWith("PM", end + 1))) {
        end = after;
      }
    }
    return end;
  }

  private boolean isClock(int at) {
    return at + 3 < row.length()
        && Numbers.isDigit(row.charAt(at))
        && (row.charAt(at + 1) == ':' || row.charAt(at + 2) == ':');
  }

  private int nextBlank(int from) {
    int at = from;
    while (at < row.length() && row.charAt(at) > ' ') {
      at++;
    }
    return at;
  }

  private int quoted(int start) {
    int close = row.indexOf('"', start);
    boolean doubled = false;
    while (close >= 0 && row.startsWith("\"", close + 1)) {
      doubled = true;
      close = row.indexOf('"', close + 2);
    }
    if (close < 0) {
      return -1;
    }
    add(start, close, doubled);
    int next = skipBlanks(close + 1);
    if (next == row.length()) {
      return next;
    }
    if (separator == BLANKS) {
      return next > close + 1 ? next - 1 : -1;
    }
    if (row.charAt(next) == separator) {
      return next;
    }
    // Most writers of tabs quote nothing, so a text may start with a quotation.
    boolean quotation = separator == '\t' && !doubled && row.indexOf('\n', start) < 0;
    if (!quotation || row.lastIndexOf('\t', close) >= start) {
      return -1;
    }
    count--;
    return plain(start - 1);
  }

  private void add(int from, int to, boolean doubledQuotes) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      escaped = Arrays.copyOf(escaped, 2 * count);
    }
    int start = from;
    int end = to;
    while (start < end && Lines.isBlank(row.charAt(start))) {
      start++;
    }
    while (end > start && Lines.isBlank(row.charAt(end - 1))) {
      end--;
    }
    starts[count] = start;
    ends[count] = end;
    escaped[count++] = doubledQuotes;
  }
}
