package graphstreams.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Csv} file that grows by whole rows. A row reaches the file within a twentieth of a
 * second, even while its writer waits for input, so a fast run does not pay a system call for each.
 * If the disk fills up, the file is cut back to a whole row.
 */
public final class CsvFile implements AutoCloseable {
  private static final int BUFFER = 1 << 16;
  private static final Executor SOON =
      CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS, Runnable::run);

  private final Path path;
  private final RandomAccessFile file;
  private final StringWriter pending = new StringWriter();
  private final CsvWriter csv = Csv.writer(pending);
  private long length;
  private boolean drainPlanned;
  private @Nullable IOException fault;

  private CsvFile(Path path, long length) {
    this.path = path;
    this.length = length;
    try {
      OutputFile.makeParent(path);
      // Files names the cause of a failure, which RandomAccessFile does not.
      Files.write(path, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      file = new RandomAccessFile(path.toFile(), "rw");
      if (file.length() > length) {
        file.setLength(length);
      }
      file.seek(length);
    } catch (IOException e) {
      throw OutputFile.cannotWrite(path, e);
    }
  }

  /** Starts the file afresh with its header. */
  public static CsvFile create(Path path, List<String> columns) {
    CsvFile created = new CsvFile(path, 0);
    created.write(columns);
    return created;
  }

  /** Goes on with a file from a length that {@link #sync} returned, dropping what came later. */
  public static CsvFile resume(Path path, long length) {
    return new CsvFile(path, length);
  }

  public synchronized void write(List<?> row) {
    Csv.writeRow(csv, row);
    if (pending.getBuffer().length() >= BUFFER || fault != null) {
      flush();
    } else if (!drainPlanned) {
      drainPlanned = true;
      SOON.execute(this::drain);
    }
  }

  /** Hands every row to the operating system now. */
  public synchronized void flush() {
    drain();
    if (fault != null) {
      throw OutputFile.cannotWrite(path, fault);
    }
  }

  /** Puts every row on the disk, and returns the file's length in bytes. */
  public synchronized long sync() {
    flush();
    try {
      file.getFD().sync();
    } catch (IOException e) {
      throw OutputFile.cannotWrite(path, e);
    }
    return length;
  }

  @Override
  public synchronized void close() {
    try (file) {
      flush();
    } catch (IOException e) {
      throw OutputFile.cannotWrite(path, e);
    }
  }

  /** Keeps a fault for the writer's next call, because the timer has nobody to tell. */
  private synchronized void drain() {
    drainPlanned = false;
    if (fault != null || pending.getBuffer().isEmpty()) {
      return;
    }
    byte[] rows = pending.toString().getBytes(StandardCharsets.UTF_8);
    pending.getBuffer().setLength(0);
    try {
      file.write(rows);
      length += rows.length;
    } catch (IOException e) {
      fault = e;
      try {
        file.setLength(length);
      } catch (IOException second) {
        e.addSuppressed(second);
      }
    }
  }
}
