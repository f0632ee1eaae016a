package graphstreams.io.bytes;

import graphstreams.Internal;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The whole lines of a file that grows. It ends when the file has been rotated: cut back,
 * overwritten, or replaced by another that has begun to fill.
 */
@Internal
public final class FollowedFile extends InputStream {
  private static final int POLL_MILLIS = 100;
  private static final int MOST_BUFFER = 16 << 20;
  private static final int SIGN_BYTES = 256;

  /** No reader looks further ahead than this many chunks. */
  private static final int MOST_PLACES = 4096;

  /**
   * A place in a file, with the bytes by which the file is known again under any name.
   *
   * @param offset the start of a line at or before the place
   * @param linesBefore the lines before that offset
   * @param line the lines before the place
   * @param head the first bytes of the file
   * @param anchor the bytes just before the offset
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Place(long offset, long linesBefore, long line, byte[] head, byte[] anchor) {
    public static final Place START = new Place(0, 0, 0, new byte[0], new byte[0]);

    public static Place read(StateReader in) {
      return new Place(in.readLong(), in.readLong(), in.readLong(), in.readBytes(), in.readBytes());
    }

    public void write(StateWriter out) {
      out.writeLong(offset);
      out.writeLong(linesBefore);
      out.writeLong(line);
      out.writeBytes(head);
      out.writeBytes(anchor);
    }

    boolean isIn(Path path) throws IOException {
      try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
        return isIn(file);
      }
    }

    private boolean isIn(RandomAccessFile file) throws IOException {
      return Arrays.equals(head, bytesAt(file, 0, head.length))
          && Arrays.equals(anchor, bytesAt(file, offset - anchor.length, anchor.length));
    }
  }

  private final Path path;
  private final RandomAccessFile file;
  private final @Nullable Object key;
  private final @Nullable Runnable whileWaiting;

  /** The starts of the chunks that were handed out. */
  private final Deque<Place> places = new ArrayDeque<>();

  private final long firstLine;
  private Place end;
  private byte[] buffer = new byte[Compression.BUFFER];
  private int position;
  private int limit;
  private boolean ended;

  /** Without anything to call while waiting, it ends where the file does. */
  FollowedFile(Path path, Place start, @Nullable Runnable whileWaiting) throws IOException {
    this.path = path;
    this.whileWaiting = whileWaiting;
    key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    file = new RandomAccessFile(path.toFile(), "r");
    end = start;
    firstLine = start.line;
    places.add(start);
  }

  /** The lines of the file before the first that is handed out. */
  public long firstLine() {
    return firstLine;
  }

  /** The place after this many lines of the file, which must have been handed out lately. */
  public synchronized Place placeAfter(long line) {
    Place chunk = places.element();
    for (Place place : places) {
      chunk = place.linesBefore <= line ? place : chunk;
    }
    return new Place(chunk.offset, chunk.linesBefore, line, end.head, chunk.anchor);
  }

  /** The place after all that was handed out. */
  synchronized Place end() {
    return end;
  }

  @Override
  public int read() throws IOException {
    return waitForBytes() ? buffer[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!waitForBytes()) {
      return -1;
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(buffer, position, into, offset, count);
    position += count;
    return count;
  }

  @Override
  public int available() throws IOException {
    return position < limit || (!ended && fill(false)) ? limit - position : 0;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private boolean waitForBytes() throws IOException {
    while (position == limit && !ended) {
      // Asked before the last look, so that no line slips in between.
      boolean over = whileWaiting == null || isReplaced();
      if (fill(false) || ended) {
        continue;
      }
      if (over) {
        fill(true);
        ended = true;
      } else {
        pause();
      }
    }
    return position < limit;
  }

  private void pause() throws InterruptedIOException {
    Objects.requireNonNull(whileWaiting).run();
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the wait for more lines was interrupted");
    }
  }

  private boolean isReplaced() throws IOException {
    try {
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      return now.size() > 0 && !(key == null ? end.isIn(path) : key.equals(now.fileKey()));
    } catch (NoSuchFileException betweenTwoFiles) {
      return false;
    }
  }

  /** Reads the next whole lines, or any rest; says whether there was something to read. */
  private boolean fill(boolean rest) throws IOException {
    file.seek(end.offset);
    int read = Math.max(0, file.read(buffer));
    if (!end.isIn(file)) {
      ended = true;
      return false;
    }
    int length = read;
    while (!rest && length > 0 && buffer[length - 1] != '\n') {
      length--;
    }
    if (length == 0 && read == buffer.length) {
      // A line past every limit is handed on as it is, for the reader of lines to refuse.
      boolean longest = read >= MOST_BUFFER;
      buffer = longest ? buffer : new byte[2 * read];
      return fill(longest);
    }
    if (length > 0) {
      take(length);
    }
    return length > 0;
  }

  private synchronized void take(int length) throws IOException {
    long lines = end.linesBefore;
    position = 0;
    limit = length;
    for (int i = 0; i < length; i++) {
      boolean lone = buffer[i] == '\r' && (i + 1 == length || buffer[i + 1] != '\n');
      if ((buffer[i] == '\n' || lone) && ++lines <= firstLine) {
        position = i + 1;
      }
    }
    long offset = end.offset + length;
    int signs = (int) Math.min(SIGN_BYTES, offset);
    byte[] head = end.head.length < signs ? bytesAt(file, 0, signs) : end.head;
    byte[] anchor = Arrays.copyOfRange(buffer, Math.max(0, length - SIGN_BYTES), length);
    end = new Place(offset, lines, lines, head, anchor);
    places.add(end);
    if (places.size() > MOST_PLACES) {
      places.remove();
    }
  }

  /** Fewer if the file ends before. */
  private static byte[] bytesAt(RandomAccessFile file, long offset, int length) throws IOException {
    byte[] bytes = new byte[length];
    file.seek(offset);
    return Arrays.copyOf(bytes, Math.max(0, file.read(bytes)));
  }
}
