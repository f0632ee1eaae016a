package graphstreams.output;

import graphstreams.InputException;
import graphstreams.Internal;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Objects;

/** Writes whole files so that a reader, or a crash, finds either the old file or the new one. */
@Internal
public final class OutputFile {
  private OutputFile() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything to a buffered stream, which it may close. */
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Writes the content beside the file and then moves it into place, making folders as needed. If
   * the content throws, the old file stays. A device or a named pipe is written to directly.
   */
  public static void replace(Path file, Content content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        write(file, content);
      } else {
        makeParent(file);
        replaceRegular(Files.exists(file) ? file.toRealPath() : file, content);
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    } catch (UncheckedIOException e) {
      throw cannotWrite(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Returns the file if it can be an output: it is no folder, and none of the inputs. */
  public static Path checked(Path file, Collection<Path> inputs) {
    if (Files.isDirectory(file)) {
      throw new InputException("cannot write " + file + ": it is a folder");
    }
    try {
      for (Path input : inputs) {
        if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new InputException("will not write " + file + ": it is an input of this task");
        }
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
    return file;
  }

  static void makeParent(Path file) throws IOException {
    Path parent = file.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
  }

  static InputException cannotWrite(Path file, IOException fault) {
    return new InputException("cannot write " + file + ": " + reason(fault), fault);
  }

  private static void replaceRegular(Path file, Content content) throws IOException {
    Path part =
        file.resolveSibling(
            "." + file.getFileName() + "." + Long.toHexString(System.nanoTime()) + ".part");
    part.toFile().deleteOnExit();
    try {
      write(part, content);
      try (FileOutputStream written = new FileOutputStream(part.toFile(), true)) {
        written.getFD().sync();
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static void write(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
  }

  private static String reason(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    } else if (fault instanceof NoSuchFileException) {
      return "its folder cannot be made";
    } else if (fault instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is not a folder";
    } else if (fault instanceof FileSystemException named && named.getReason() != null) {
      return named.getReason();
    }
    return String.valueOf(fault.getMessage());
  }
}
