package graphstreams.io.bytes;

import graphstreams.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Text in a wide encoding, as UTF-8. */
@Internal
public final class Recoded extends InputStream {
  private final Reader reader;
  private final char[] chars = new char[8192];
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  public Recoded(InputStream in, Charset charset) {
    reader = new InputStreamReader(in, charset);
  }

  @Override
  public int read() throws IOException {
    return fill() ? bytes.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(into, offset, count);
    return count;
  }

  @Override
  public int available() throws IOException {
    return bytes.hasRemaining() || reader.ready() ? 1 : 0;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private boolean fill() throws IOException {
    if (!bytes.hasRemaining()) {
      int count = reader.read(chars, 0, chars.length - 1);
      if (count < 0) {
        return false;
      }
      if (Character.isHighSurrogate(chars[count - 1])) {
        count += Math.max(0, reader.read(chars, count, 1));
      }
      bytes = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count));
    }
    return true;
  }
}
