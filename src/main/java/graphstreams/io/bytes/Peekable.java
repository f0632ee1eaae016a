package graphstreams.io.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;

/** A stream whose start can be looked at, and which hands that out without waiting for more. */
final class Peekable extends PushbackInputStream {
  private static final int MOST = 512;

  Peekable(InputStream in) {
    this(in, MOST);
  }

  Peekable(InputStream in, int size) {
    super(in, size);
  }

  /**
   * Up to this many bytes, one character each. Live input is not kept waiting after its first line.
   */
  String peek(int most) throws IOException {
    byte[] start = new byte[most];
    int count = 0;
    boolean line = false;
    while (count < most && (!line || (count < 4 && available() > 0))) {
      int read = read(start, count, most - count);
      if (read < 0) {
        break;
      }
      for (int end = count + read; count < end; count++) {
        line |= start[count] == '\n' || start[count] == '\r';
      }
    }
    unread(start, 0, count);
    return new String(start, 0, count, StandardCharsets.ISO_8859_1);
  }

  /**
   * The first two bytes that are neither blank nor a byte order mark, if the first is a bracket.
   */
  String peekBrackets() throws IOException {
    byte[] start = new byte[MOST];
    StringBuilder marks = new StringBuilder();
    int count = 0;
    for (int next = 0; count < MOST && marks.length() < 2 && next >= 0; ) {
      next = read();
      if (next >= 0) {
        start[count++] = (byte) next;
      }
      if (next > ' ' && (count > 3 || next < 0x80)) {
        marks.append((char) next);
        next = next == '{' || next == '[' ? next : -1;
      }
    }
    unread(start, 0, count);
    return marks.toString();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return super.read(into, offset, pos < buf.length ? Math.min(length, buf.length - pos) : length);
  }
}
