package graphstreams.io.text;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.io.bytes.FollowedFile;
import graphstreams.io.bytes.Input;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The numbered lines of a text input, with any line ending. Bytes that are not UTF-8 are read as
 * Windows-1252, and accents are composed, so that one name has one spelling. Live input is never
 * read further than the line asked for.
 */
@Internal
public final class Lines implements AutoCloseable {
  static final int MAX_LINE_BYTES = 8 << 20;

  private static final int SAMPLE_LINES = 500;
  private static final int SAMPLE_CHARS = 1 << 20;
  private static final int MAX_HEAD_LINES = 100_000;
  private static final int LIVE_SAMPLE_LINES = 20;
  private static final int LIVE_WAIT_MILLIS = 200;

  private final String file;
  private final Input input;
  private final boolean live;
  private final long linesBefore;
  private final List<String> ahead = new ArrayList<>();
  private int aheadTaken;
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean afterReturn;
  private boolean ended;
  private volatile boolean readWhole;
  private @Nullable Boolean sound;
  private boolean midLine;
  private boolean pastEnd;
  private long number;
  private long scanned;
  private long firstLegacyLine;

  public Lines(String file) {
    this(file, Input.open(file), Input.isLive(file), 0);
  }

  public Lines(String file, FollowedFile followed) {
    this(file, Input.open(file, followed), true, followed.firstLine());
  }

  private Lines(String file, Input input, boolean live, long linesBefore) {
    this.file = file;
    this.input = input;
    this.live = live;
    this.linesBefore = linesBefore;
  }

  public String file() {
    return file;
  }

  public String name() {
    return Input.nameOf(file);
  }

  public boolean isLive() {
    return live;
  }

  /** The number of the line last returned, from 1. */
  public long number() {
    return linesBefore + Math.max(Math.min(1, number), number - input.addedLines());
  }

  /** What a result should say about unpacking and decoding so far. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(input.notes());
    if (firstLegacyLine > 0) {
      notes.add(
          name()
              + ": text that is not UTF-8 was read as Windows-1252, first in line "
              + firstLegacyLine);
    }
    return notes;
  }

  /** Whether the reading has come to the end of the input, or to a last line that may grow. */
  public boolean ranOut() {
    return pastEnd || (midLine && aheadTaken == ahead.size());
  }

  /** Whether every line has been returned or peeked at. */
  public boolean hasEnded() {
    return readWhole && position == limit;
  }

  /** Whether the last line, once it has been seen, lacks its line feed. */
  public boolean endsInMidLine() {
    return midLine;
  }

  /**
   * Whether the lines so far are past any checksum. A compressed file is read once more to tell,
   * and a compressed pipe is known only at its end.
   */
  public boolean isChecked() {
    if (!input.isPacked() || readWhole || live) {
      return !input.isPacked() || readWhole;
    }
    if (sound == null) {
      sound = Input.isSound(file);
    }
    return sound;
  }

  /** Puts lines before those that are left; they take the numbers of those just read. */
  public void putBack(List<String> earlier) {
    midLine |= scanned == 0 && peek(0) == null;
    ahead.addAll(aheadTaken, earlier);
    number -= earlier.size();
  }

  /** The lines that have been peeked at and not read. */
  public List<String> lookedAt() {
    return List.copyOf(ahead.subList(aheadTaken, ahead.size()));
  }

  /** Whether only blank lines are left. */
  public boolean isEmpty() {
    for (int i = 0; i < MAX_HEAD_LINES; i++) {
      String line = peek(i);
      if (line == null || !line.isBlank()) {
        return line == null;
      }
    }
    return true;
  }

  public double progress() {
    return input.progress();
  }

  public @Nullable String next() {
    String line;
    if (aheadTaken < ahead.size()) {
      line = ahead.get(aheadTaken++);
      if (aheadTaken == ahead.size() || aheadTaken > MAX_HEAD_LINES) {
        ahead.subList(0, aheadTaken).clear();
        aheadTaken = 0;
      }
    } else {
      line = scan();
    }
    pastEnd = line == null;
    number += line == null ? 0 : 1;
    return line;
  }

  /** The line that {@link #next} will return after this many others. */
  public @Nullable String peek(int others) {
    while (ahead.size() - aheadTaken <= others) {
      String line = scan();
      if (line == null) {
        return null;
      }
      ahead.add(line);
    }
    return ahead.get(aheadTaken + others);
  }

  /**
   * Makes a decision from the first records, which stay unread. On live input these are the lines
   * that have come so far, and a decision that fails is tried again with a few more.
   */
  public <T> T decide(Function<List<String>, T> decision) {
    int content = 0;
    long chars = 0;
    boolean inQuotes = false;
    for (int i = 0; ; i++) {
      String line = peek(i);
      boolean counts = line != null && (inQuotes || isContent(line));
      inQuotes ^= line != null && counts && QuotedBreaks.hasOddQuotes(line);
      content += counts && !inQuotes ? 1 : 0;
      chars += line == null ? 0 : line.length();
      boolean last =
          line == null || content >= SAMPLE_LINES || chars > SAMPLE_CHARS || i >= MAX_HEAD_LINES;
      if (last && isEmpty()) {
        throw new InputException(name() + " is empty");
      }
      if (last
          || (live
              && (content > 0 || inQuotes)
              && aheadTaken + i + 1 == ahead.size()
              && !comesSoon())) {
        try {
          return decision.apply(lookedAt());
        } catch (InputException e) {
          if (last || content >= LIVE_SAMPLE_LINES) {
            throw e;
          }
        }
      }
    }
  }

  /** Many more of the first lines than {@link #decide} takes. Not for live input. */
  public List<String> longSample() {
    long chars = 0;
    for (int i = 0; i < MAX_HEAD_LINES && chars < 2 * SAMPLE_CHARS; i++) {
      String line = peek(i);
      if (line == null) {
        break;
      }
      chars += line.length();
    }
    return lookedAt();
  }

  /** Whether a line is neither blank nor a comment. A row of several hashtags is no comment. */
  public static boolean isContent(String line) {
    int mark = firstMark(line);
    if (mark == '#') {
      return line.indexOf('#', 1) > 0 && line.matches("#\\w[^#]*[,;\\t ]#\\w.*");
    }
    return mark >= 0 && mark != '%';
  }

  /** The first character that is no blank, or -1. */
  public static int firstMark(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (!isBlank(line.charAt(i))) {
        return line.charAt(i);
      }
    }
    return -1;
  }

  /** Spaces, control characters, and the no-break and zero-width spaces of pasted text. */
  public static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xa0 && (c == 0xa0 || c == 0x200b || c == 0x202f || c == 0xfeff));
  }

  @Override
  public void close() {
    ended = true;
    position = limit;
    try {
      input.text().close();
    } catch (IOException e) {
      throw Input.failure(file, e);
    }
  }

  private boolean comesSoon() {
    try {
      for (int waited = 0; waited < LIVE_WAIT_MILLIS; waited += 5) {
        for (int i = position + (afterReturn ? 1 : 0); i < limit; i++) {
          if (buffer[i] == '\n' || buffer[i] == '\r') {
            return true;
          }
        }
        if (input.text().available() == 0) {
          LockSupport.parkNanos(5_000_000);
        } else if (!fill()) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw Input.failure(file, e);
    }
  }

  private @Nullable String scan() {
    if (afterReturn && (position < limit || fill()) && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    int length = 0;
    boolean plain = true;
    do {
      byte[] bytes = buffer;
      int end = limit;
      for (int i = position + length; i < end; i++) {
        byte b = bytes[i];
        if (b <= '\r') {
          if (b == '\n' || b == '\r') {
            afterReturn = b == '\r';
            return take(i - position, 1, plain);
          }
          plain &= b > 0;
        }
      }
      length = end - position;
    } while (fill());
    midLine |= length > 0;
    return length == 0 ? null : take(length, 0, plain);
  }

  private String take(int length, int ending, boolean plain) {
    int start = position;
    position += length + ending;
    scanned++;
    return plain
        ? new String(buffer, start, length, StandardCharsets.ISO_8859_1)
        : decode(start, length);
  }

  private String decode(int start, int length) {
    refuseBinary(start, start + length);
    ByteBuffer bytes = ByteBuffer.wrap(buffer, start, length);
    CharBuffer chars = CharBuffer.allocate(length);
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    while (utf8.decode(bytes, chars, true).isError()) {
      firstLegacyLine = firstLegacyLine == 0 ? scanned : firstLegacyLine;
      chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
    }
    chars.flip();
    chars.position(chars.charAt(0) == '\uFEFF' ? 1 : 0);
    return Normalizer.normalize(chars, Normalizer.Form.NFC);
  }

  private void refuseBinary(int from, int to) {
    for (int i = from; i < to; i++) {
      if (buffer[i] == 0) {
        throw new InputException(
            name()
                + " is a binary file, not text: line "
                + Math.max(1, scanned)
                + " has a zero byte");
      }
    }
  }

  private boolean fill() {
    if (ended) {
      return false;
    }
    int kept = limit - position;
    if (kept >= MAX_LINE_BYTES) {
      scanned++;
      refuseBinary(position, limit);
      throw new InputException(
          name() + ", line " + scanned + ": the line is longer than the limit of 8 MB");
    }
    if (kept == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * kept);
    } else if (position > 0) {
      System.arraycopy(buffer, position, buffer, 0, kept);
    }
    position = 0;
    limit = kept;
    try {
      int read = input.text().read(buffer, kept, buffer.length - kept);
      ended = read < 0;
      readWhole = ended;
      limit += Math.max(0, read);
      return !ended;
    } catch (IOException e) {
      throw Input.failure(file, e);
    }
  }
}
