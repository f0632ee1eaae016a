package graphstreams.io.bytes;

import graphstreams.InputException;
import graphstreams.Internal;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The UTF-8 text of a file, of standard input ({@code -}) or of a shipped example ({@code
 * example:NAME}), whatever it is packed in. A workbook, Parquet or JSON records come as a
 * tab-separated table. {@code ARCHIVE/FILE} is a file in an archive, and {@code BOOK/SHEET} a
 * sheet.
 */
@Internal
public final class Input {
  private static final String EXAMPLE = "example:";

  private final String name;
  private final Unpacking text;

  private Input(String file, InputStream stored, long size, @Nullable Path path, String member)
      throws IOException {
    name = nameOf(file);
    text = new Unpacking(name, stored, size, path, member);
    try {
      text.start(stored instanceof FollowedFile || isLive(file));
    } catch (IOException | RuntimeException e) {
      text.close();
      throw e;
    }
  }

  public static Input open(String file) {
    try {
      if (file.equals("-")) {
        return new Input(file, new KeptOpen(System.in), -1, null, "");
      }
      if (file.startsWith(EXAMPLE)) {
        URLConnection example = example(file).openConnection();
        return new Input(file, example.getInputStream(), example.getContentLengthLong(), null, "");
      }
      Path named = path(file);
      Path path = storedIn(named);
      if (Files.isDirectory(path)) {
        throw new InputException(file + " is a folder, not a file");
      }
      if (!Files.exists(path)) {
        throw new InputException(file + ": no such file");
      }
      String member = path.relativize(named).toString().replace(File.separatorChar, '/');
      boolean regular = Files.isRegularFile(path);
      long size = regular ? Files.size(path) : -1;
      return new Input(
          file, new FileInputStream(path.toFile()), size, regular ? path : null, member);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** The text of a file that is being followed under this name. */
  public static Input open(String file, FollowedFile followed) {
    try {
      return new Input(file, followed, -1, null, "");
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Whether a file can be unpacked to its end, and so passes any checksums that it has. */
  public static boolean isSound(String file) {
    try (InputStream text = open(file).text) {
      text.transferTo(OutputStream.nullOutputStream());
      return true;
    } catch (IOException | InputException damaged) {
      return false;
    }
  }

  /** Whether the text was compressed, so that damage may show only at a later checksum. */
  public boolean isPacked() {
    return text.isPacked();
  }

  /** The archive or workbook that a path leads into, or else the path itself. */
  public static Path storedIn(Path path) {
    Path existing = path;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    return existing != null && Files.isRegularFile(existing) ? existing : path;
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
                || String.valueOf(cause.getMessage()).matches(".*(end of stream|Truncated).*")
            ? " is cut off: the archive ends too early"
            : " is damaged or cannot be read: "
                + String.valueOf(cause.getMessage()).replaceAll("\\p{Cc}", " ");
    return new InputException(nameOf(file) + what, cause);
  }

  public InputStream text() {
    return text;
  }

  /** The share of the stored bytes read so far, or -1. */
  public double progress() {
    return text.progress();
  }

  /** What a result should say about the unpacking so far. */
  public List<String> notes() {
    return text.notes().stream().map(note -> name + ": " + note).toList();
  }

  /** The lines at the top of the text that the file itself does not have, such as a header. */
  public int addedLines() {
    return text.addedLines();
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
}
