package graphstreams.io.bytes;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * All the members of a gzip file, with any zeros between them. Java's reader ends in silence at
 * whatever is no whole header, and that of Commons Compress keeps a pipe's lines waiting.
 */
final class GzipMembers extends InflaterInputStream {
  private static final int TRAILER = 8;

  private final Peekable stored;
  private final CRC32 checksum = new CRC32();
  private boolean ended;

  GzipMembers(InputStream in) throws IOException {
    super(new Peekable(in, Compression.BUFFER), new Inflater(true), Compression.BUFFER);
    stored = (Peekable) this.in;
    readHeader();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!ended) {
      int read = super.read(into, offset, length);
      if (read >= 0) {
        checksum.update(into, offset, read);
        return read;
      }
      nextMember();
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    inf.end();
    super.close();
  }

  private void nextMember() throws IOException {
    stored.unread(buf, len - inf.getRemaining(), inf.getRemaining());
    byte[] trailer = stored.readNBytes(TRAILER);
    if (trailer.length < TRAILER) {
      throw new EOFException();
    }
    ByteBuffer sums = ByteBuffer.wrap(trailer).order(ByteOrder.LITTLE_ENDIAN);
    if (sums.getInt() != (int) checksum.getValue()
        || sums.getInt() != (int) inf.getBytesWritten()) {
      throw new IOException("the gzip data fails its checksum");
    }
    int next = stored.read();
    while (next == 0) {
      next = stored.read();
    }
    ended = next < 0;
    if (!ended) {
      if (next != (GZIPInputStream.GZIP_MAGIC & 0xff)) {
        throw new IOException("its gzip data is followed by something that is not gzip");
      }
      stored.unread(next);
      inf.reset();
      checksum.reset();
      readHeader();
    }
  }

  /** Java's reader takes exactly the header when it is made. */
  private void readHeader() throws IOException {
    new GZIPInputStream(new KeptOpen(stored), 1).close();
  }
}
