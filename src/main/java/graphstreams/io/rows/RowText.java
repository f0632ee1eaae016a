package graphstreams.io.rows;

import graphstreams.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table as tab-separated UTF-8, a row on each line, so that whatever reads text tables reads it
 * too.
 */
@Internal
public abstract class RowText extends InputStream {
  /** What stands between the items of a list in one cell. */
  static final String LIST_SEPARATOR = ";";

  private ByteBuffer bytes = ByteBuffer.allocate(0);

  RowText() {}

  /** The next row, or null at the end and ever after. */
  abstract @Nullable List<String> nextRow() throws IOException;

  /** What a result should say about the reading so far. */
  public abstract List<String> notes();

  /** The lines at the top of the text that the file itself does not have. */
  public int addedLines() {
    return 0;
  }

  /** The share of the rows read so far, or -1. */
  public double progress() {
    return -1;
  }

  @Override
  public final int read() throws IOException {
    return fill() ? bytes.get() & 0xff : -1;
  }

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(into, offset, count);
    return count;
  }

  @Override
  public int available() throws IOException {
    return bytes.remaining();
  }

  /** A row as text, without a line feed. */
  public static String line(List<String> row) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < row.size(); i++) {
      // A lone cell is a title, a comment, or a line of text that was pasted into a sheet.
      append(line, row.get(i), row.size() > 1);
      line.append(i + 1 < row.size() ? "\t" : "");
    }
    return line.toString();
  }

  /** ISO 8601, and at midnight the date alone. */
  static String date(LocalDateTime time) {
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
  }

  private boolean fill() throws IOException {
    if (!bytes.hasRemaining()) {
      List<String> row = nextRow();
      if (row == null) {
        return false;
      }
      bytes = ByteBuffer.wrap((line(row) + '\n').getBytes(StandardCharsets.UTF_8));
    }
    return true;
  }

  private static void append(StringBuilder line, String cell, boolean mayQuote) {
    boolean quoted = mayQuote && needsQuotes(cell);
    line.append(quoted ? "\"" : "");
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      line.append(c < ' ' ? ' ' : c).append(quoted && c == '"' ? "\"" : "");
    }
    line.append(quoted ? "\"" : "");
  }

  private static boolean needsQuotes(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) <= ' ' || "\",;|#%".indexOf(cell.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
