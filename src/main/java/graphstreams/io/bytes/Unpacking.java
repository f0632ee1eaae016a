package graphstreams.io.bytes;

import graphstreams.InputException;
import graphstreams.io.rows.JsonRows;
import graphstreams.io.rows.ParquetRows;
import graphstreams.io.rows.RowText;
import graphstreams.io.rows.SheetRows;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Takes the layers off stored bytes, each known by its content, until UTF-8 text is left. */
final class Unpacking extends FilterInputStream {
  private static final int MOST_LAYERS = 6;

  private final String name;
  private final Deque<Closeable> layers = new ArrayDeque<>();
  private final List<String> notes = new ArrayList<>();

  /** The file on disk, as long as no layer has been taken off it. */
  private @Nullable Path path;

  private String member;
  private boolean packed;
  private Counted counted;
  private @Nullable RowText rows;

  /**
   * @param size the number of stored bytes, or -1
   * @param member the file of an archive or the sheet of a workbook that was named; or empty
   */
  Unpacking(String name, InputStream stored, long size, @Nullable Path path, String member) {
    super(stored);
    this.name = name;
    this.path = path;
    this.member = member;
    counted = new Counted(stored, size);
    push(counted);
  }

  static boolean isTar(Peekable in) throws IOException {
    String start = in.peek(Tarred.SIGNATURE_END);
    return start.startsWith("ustar", Tarred.SIGNATURE_END - 6) && start.indexOf(0) >= 0;
  }

  /** Goes down to the text. */
  void start(boolean live) throws IOException {
    try {
      for (int depth = 0; rows == null && removeLayer(); depth++) {
        path = null;
        packed = rows == null;
        if (depth == MOST_LAYERS) {
          throw new InputException(name + " is packed too many times over: unpack it first");
        }
      }
      if (!member.isEmpty()) {
        throw new InputException(name + ": no such file");
      }
      if (rows == null) {
        decode(live);
      }
    } catch (RuntimeException e) {
      throw checked(e);
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      return in.read(into, offset, length);
    } catch (RuntimeException e) {
      throw checked(e);
    }
  }

  @Override
  public void close() throws IOException {
    while (!layers.isEmpty()) {
      layers.pop().close();
    }
  }

  List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    all.addAll(rows == null ? List.of() : rows.notes());
    return all;
  }

  boolean isPacked() {
    return packed;
  }

  int addedLines() {
    return rows == null ? 0 : rows.addedLines();
  }

  double progress() {
    return rows != null && rows.progress() >= 0 ? rows.progress() : counted.progress();
  }

  private boolean removeLayer() throws IOException {
    Peekable bytes = new Peekable(in);
    in = bytes;
    InputStream inner = Compression.undone(bytes);
    if (inner != null) {
      push(inner);
    } else if (Zipped.starts(bytes.peek(4))) {
      unzip(seekable());
    } else if (bytes.peek(5).equals("PAR1\u0015")) {
      pushRows(ParquetRows.open(name, seekable()));
    } else if (isTar(bytes)) {
      push(Tarred.open(name, bytes, takeMember()));
    } else {
      BinaryFormats.refuse(name, bytes.peek(Tarred.SIGNATURE_END));
      return false;
    }
    return true;
  }

  private void unzip(SeekableByteChannel channel) throws IOException {
    Zipped zip = new Zipped(name, channel);
    layers.push(zip);
    if (zip.isWorkbook()) {
      counted = new Counted(in, -1);
      pushRows(SheetRows.open(name, Channels.newInputStream(channel.position(0)), takeMember()));
      return;
    }
    if (zip.isDocument()) {
      throw new InputException(name + " is an office document but no xlsx: save it as CSV or xlsx");
    }
    String wanted = takeMember();
    String file = Folder.choose(name, zip.files(), wanted);
    if (wanted.isEmpty() && zip.files().stream().filter(Folder::isVisible).count() > 1) {
      notes.add("read from " + Excerpt.quoted(file) + ", its only data file");
    }
    counted = new Counted(zip.open(file), zip.size(file));
    push(counted);
  }

  private void decode(boolean live) throws IOException {
    Peekable bytes = new Peekable(in);
    String start = (bytes.peek(4) + "    ").substring(0, 4);
    String zeros = start.replaceAll("[\\x01-\\x7f]", "x").replace('\0', '0');
    if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
      bytes = new Peekable(new Recoded(bytes, Charset.forName("UTF-32")));
    } else if (start.startsWith("\u00ff\u00fe") || zeros.equals("x0x0")) {
      bytes = new Peekable(new Recoded(bytes, StandardCharsets.UTF_16LE));
    } else if (start.startsWith("\u00fe\u00ff") || zeros.equals("0x0x")) {
      bytes = new Peekable(new Recoded(bytes, StandardCharsets.UTF_16BE));
    }
    in = bytes;
    String brackets = bytes.peekBrackets();
    if (brackets.equals("{\"") || brackets.equals("[{")) {
      pushRows(JsonRows.open(name, bytes, live));
    }
  }

  /** A format with its index at the end is read from a copy if it came packed or through a pipe. */
  private SeekableByteChannel seekable() throws IOException {
    SeekableByteChannel channel =
        path != null
            ? Files.newByteChannel(path)
            : Files.newByteChannel(
                Files.createTempFile("moa-graphstreams", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    layers.push(channel);
    if (path == null) {
      in.transferTo(Channels.newOutputStream(channel));
    }
    return channel;
  }

  private String takeMember() {
    String taken = member;
    member = "";
    return taken;
  }

  private void push(InputStream layer) {
    layers.push(layer);
    in = layer;
  }

  private void pushRows(RowText text) {
    rows = text;
    push(text);
  }

  /** The libraries meet damage with whatever exception their code runs into. */
  static IOException checked(RuntimeException fault) {
    if (fault instanceof InputException || fault instanceof CancellationException) {
      throw fault;
    }
    return new IOException("the packed data is malformed", fault);
  }

  private static final class Counted extends FilterInputStream {
    private final long size;
    private volatile long count;

    Counted(InputStream in, long size) {
      super(in);
      this.size = size;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      long before = count;
      count = before + Math.max(0, read);
      return read;
    }

    double progress() {
      return size > 0 ? Math.min(1, (double) count / size) : -1;
    }
  }
}
