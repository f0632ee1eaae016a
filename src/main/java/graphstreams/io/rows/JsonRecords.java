package graphstreams.io.rows;

import graphstreams.InputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Cuts JSON text into records before they are parsed, so that a broken one costs only itself. They
 * are the lines, unless the text is an array or its first object is spread over several lines.
 */
final class JsonRecords {
  private static final int MOST_CHARS = 8 << 20;
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final String file;
  private final Reader reader;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder text = new StringBuilder();
  private int position;
  private int limit;
  private long count;
  private boolean lines = true;
  private boolean inArray;
  private boolean legacy;
  private boolean afterReturn;

  /** The reader gives a character for each byte. */
  JsonRecords(String file, Reader reader) {
    this.file = file;
    this.reader = reader;
  }

  /** The refusal of JSON that is no run of records. */
  static InputException document(String file, @Nullable String list) {
    return new InputException(
        file
            + " is one JSON document, not a record on each line: write its rows as JSON Lines or CSV"
            + (list != null && list.matches("[\\w.]+") ? ", as with jq -c '." + list + "[]'" : ""));
  }

  boolean areLines() {
    return lines;
  }

  boolean hadLegacyText() {
    return legacy;
  }

  boolean ready() throws IOException {
    return position < limit || reader.ready();
  }

  @Nullable String next() throws IOException {
    text.setLength(0);
    int depth = 0;
    boolean quoted = false;
    boolean escaped = false;
    for (int c = read(); c >= 0; c = read()) {
      boolean lineEnd = c == '\r' || (c == '\n' && !afterReturn);
      afterReturn = c == '\r';
      if (lineEnd && lines) {
        lines = count > 0 || depth == 0 || quoted || !runsOn();
        if (lines) {
          return take();
        }
      }
      if (depth == 0 && (isBetween(c) || (c == ',' && !quoted))) {
        continue;
      }
      text.append((char) c);
      if (text.length() > MOST_CHARS) {
        throw count == 0
            ? document(file, null)
            : new InputException(file + " has a JSON record longer than the limit of 8 MB");
      }
      quoted ^= c == '"' && !escaped;
      escaped = quoted && c == '\\' && !escaped;
      depth += quoted ? 0 : c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      if (!lines && depth <= 0 && (c == '}' || c == ']')) {
        return take();
      }
    }
    if (inArray && text.isEmpty()) {
      throw new InputException(file + " is cut off: its JSON array is never closed");
    }
    inArray = false;
    return text.isEmpty() ? null : take();
  }

  /** Whether a character outside any record belongs to none. */
  private boolean isBetween(int c) {
    if (!text.isEmpty()) {
      return false;
    }
    if ((c == '[' && count == 0 && !inArray) || (c == ']' && inArray)) {
      inArray = c == '[';
      lines = false;
      return true;
    }
    return c <= ' ' || BYTE_ORDER_MARK.indexOf(c) >= 0;
  }

  /** Whether the first line breaks off where a program that indents JSON would break it. */
  private boolean runsOn() {
    String line = text.toString().strip();
    return "{[,".indexOf(line.charAt(line.length() - 1)) >= 0;
  }

  private String take() {
    count += text.isEmpty() ? 0 : 1;
    byte[] bytes = text.toString().getBytes(StandardCharsets.ISO_8859_1);
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      legacy = true;
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private int read() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    }
    return position < limit ? buffer[position++] : -1;
  }
}
