package graphstreams.io.bytes;

import graphstreams.InputException;
import graphstreams.Internal;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/**
 * The bytes of a file, of standard input ({@code -}) or of a shipped example ({@code
 * example:NAME}), with gzip, bzip2 or zip undone and UTF-16 turned into UTF-8. All are known by
 * content.
 */
@Internal
public final class Input {
  private static final String EXAMPLE = "example:";
  private static final int BUFFER = 1 << 16;
  private static final int MAGIC = 4;

  private final Counted raw;
  private final long size;
  private final InputStream text;

  private Input(String file, InputStream stream, long size) throws IOException {
    this.raw = new Counted(stream);
    this.size = size;
    try {
      text = decoded(unpacked(file, raw));
    } catch (IOException | InputException e) {
      stream.close();
      throw e;
    }
  }

  public static Input open(String file) {
    try {
      if (file.equals("-")) {
        return new Input(file, new KeptOpen(System.in), -1);
      }
      if (file.startsWith(EXAMPLE)) {
        URLConnection example = example(file).openConnection();
        return new Input(file, example.getInputStream(), example.getContentLengthLong());
      }
      Path path = path(file);
      if (Files.isDirectory(path)) {
        throw new InputException(file + " is a folder, not a file");
      }
      if (!Files.exists(path)) {
        throw new InputException(file + ": no such file");
      }
      long size = Files.isRegularFile(path) ? Files.size(path) : -1;
      return new Input(file, new FileInputStream(path.toFile()), size);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  public static Path path(String file) {
    if (file.isBlank()) {
      throw new InputException("no file was named: give one with -f");
    }
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new InputException(Excerpt.quoted(file) + " is no file name: " + e.getReason(), e);
    }
  }

  /** Whether this is a pipe or a terminal, which may keep a reader waiting and is read once. */
  public static boolean isLive(String file) {
    if (file.equals("-") || file.startsWith(EXAMPLE) || file.isBlank()) {
      return file.equals("-");
    }
    Path path = path(file);
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  /** Whether this names something in the file system. */
  public static boolean isPath(String file) {
    return !file.equals("-") && !file.startsWith(EXAMPLE);
  }

  /** The file as messages name it. */
  public static String nameOf(String file) {
    return file.equals("-") ? "standard input" : file;
  }

  public static InputException failure(String file, IOException cause) {
    String what =
        cause instanceof EOFException
                || String.valueOf(cause.getMessage()).contains("end of stream")
            ? " is cut off: the archive ends too early"
            : " is damaged or cannot be read: " + cause.getMessage();
    return new InputException(nameOf(file) + what, cause);
  }

  public InputStream text() {
    return text;
  }

  /** The share of the stored bytes read so far, or -1. */
  public double progress() {
    return size > 0 ? Math.min(1, (double) raw.count / size) : -1;
  }

  private static URL example(String file) {
    String name = file.substring(EXAMPLE.length());
    URL url = name.isEmpty() ? null : Input.class.getResource("/graphstreams/examples/" + name);
    if (url == null) {
      throw new InputException(
          file + ": no such example; there are flights.csv.gz, nci.smi.gz and wehi.csv.gz");
    }
    return url;
  }

  private static InputStream unpacked(String file, InputStream stream) throws IOException {
    PushbackInputStream in = new Peekable(stream);
    byte[] start = peek(in);
    if (startsWith(start, 0x1f, 0x8b)) {
      return new GZIPInputStream(new NeverDry(in), BUFFER);
    }
    if (startsWith(start, 'B', 'Z', 'h') && start[3] >= '1' && start[3] <= '9') {
      return bzip2(in);
    }
    if (startsWith(start, 'P', 'K', 3, 4) || startsWith(start, 'P', 'K', 5, 6)) {
      return new OnlyZipEntry(file, in);
    }
    return in;
  }

  private static InputStream bzip2(InputStream in) throws IOException {
    return new BZip2CompressorInputStream(new BufferedInputStream(in, BUFFER), true);
  }

  private static InputStream decoded(InputStream stream) throws IOException {
    PushbackInputStream in = new Peekable(stream);
    byte[] b = peek(in);
    if (startsWith(b, 0xff, 0xfe, 0, 0) || startsWith(b, 0, 0, 0xfe, 0xff)) {
      return new Recoded(in, Charset.forName("UTF-32"));
    }
    if (startsWith(b, 0xff, 0xfe) || (b[0] > 0 && b[1] == 0 && b[2] > 0 && b[3] == 0)) {
      return new Recoded(in, StandardCharsets.UTF_16LE);
    }
    if (startsWith(b, 0xfe, 0xff) || (b[0] == 0 && b[1] > 0 && b[2] == 0 && b[3] > 0)) {
      return new Recoded(in, StandardCharsets.UTF_16BE);
    }
    return in;
  }

  /** The first bytes, padded with blanks. A short first line of live input is not kept waiting. */
  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] start = new byte[MAGIC];
    Arrays.fill(start, (byte) ' ');
    int count = 0;
    while (count < MAGIC && (count == 0 || start[count - 1] != '\n' || in.available() > 0)) {
      int next = in.read();
      if (next < 0) {
        break;
      }
      start[count++] = (byte) next;
    }
    in.unread(start, 0, count);
    return start;
  }

  private static boolean startsWith(byte[] bytes, int... magic) {
    for (int i = 0; i < magic.length; i++) {
      if ((bytes[i] & 0xff) != magic[i]) {
        return false;
      }
    }
    return true;
  }

  private static final class Counted extends FilterInputStream {
    private volatile long count;

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      long before = count;
      count = before + Math.max(0, read);
      return read;
    }
  }

  /** Hands out what was peeked at without waiting for more. */
  private static final class Peekable extends PushbackInputStream {
    Peekable(InputStream in) {
      super(in, MAGIC);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      return super.read(into, offset, pos < MAGIC ? Math.min(length, MAGIC - pos) : length);
    }
  }

  private static final class KeptOpen extends FilterInputStream {
    KeptOpen(InputStream in) {
      super(in);
    }

    @Override
    public void close() {}
  }

  /** Java's gzip reader drops the later parts of a joined file if a pipe is empty just then. */
  private static final class NeverDry extends FilterInputStream {
    NeverDry(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
