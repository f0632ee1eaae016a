package graphstreams.output;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import graphstreams.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Csv} file that grows by whole rows. A row reaches the file within a twentieth of a
 * second, even while its writer waits for input, so a fast run does not pay a system call for each.
 * If the disk fills up, the file is cut back to a whole row.
 */
@Internal
public final class CsvFile implements AutoCloseable {
  private static final int BUFFER = 1 << 16;
  private static final Executor SOON =
      CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS, Runnable::run);

  private final Path path;
  private final RandomAccessFile file;
  private final StringWriter pending = new StringWriter();
  private final CsvWriter csv = Csv.writer(pending);
  private final CRC32C checksum;
  private long length;
  private int width = Integer.MAX_VALUE;
  private int wholeRows;
  private boolean drainPlanned;
  private @Nullable IOException fault;

  /**
   * How far a file had come.
   *
   * @param length its length in bytes
   * @param checksum the CRC-32C of those bytes
   */
  public record Mark(long length, long checksum) {
    /** Whether the file still starts with what it held at the mark. */
    public boolean fits(Path file) {
      return file.toFile().length() >= length && checksumOf(file, length).getValue() == checksum;
    }
  }

  private CsvFile(Path path, long length, CRC32C checksum) {
    this.path = path;
    this.length = length;
    this.checksum = checksum;
    try {
      OutputFile.makeParent(path);
      // Files names the cause of a failure, which RandomAccessFile does not.
      Files.write(path, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      file = new RandomAccessFile(path.toFile(), "rw");
      if (isTaken(file.getChannel())) {
        file.close();
        throw new IOException("another run is writing it");
      }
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
    CsvFile created = new CsvFile(path, 0, new CRC32C());
    created.write(columns);
    return created;
  }

  /**
   * Goes on with a file from a mark that {@link Mark#fits} it, dropping what came later. A file
   * that an earlier release began keeps its columns: the cells of those added since are left out.
   */
  public static CsvFile resume(Path path, Mark mark) {
    int width = widthOf(path);
    CsvFile resumed = new CsvFile(path, mark.length(), checksumOf(path, mark.length()));
    resumed.width = width;
    return resumed;
  }

  public synchronized void write(List<?> row) {
    Csv.writeRow(csv, row.size() > width ? row.subList(0, width) : row);
    wholeRows = pending.getBuffer().length();
    if (wholeRows >= BUFFER || fault != null) {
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

  /** Puts every row on the disk, and returns how far the file has come. */
  public synchronized Mark sync() {
    flush();
    try {
      file.getFD().sync();
    } catch (IOException e) {
      throw OutputFile.cannotWrite(path, e);
    }
    return new Mark(length, checksum.getValue());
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
    if (fault != null || wholeRows == 0) {
      return;
    }
    byte[] rows = pending.getBuffer().substring(0, wholeRows).getBytes(StandardCharsets.UTF_8);
    pending.getBuffer().setLength(0);
    wholeRows = 0;
    try {
      file.write(rows);
      length += rows.length;
      checksum.update(rows);
    } catch (IOException e) {
      fault = e;
      try {
        file.setLength(length);
      } catch (IOException second) {
        e.addSuppressed(second);
      }
    }
  }

  /** Locks a byte far past the end, so that readers are not shut out where locks are binding. */
  static boolean isTaken(FileChannel file) {
    try {
      return file.tryLock(Long.MAX_VALUE - 1, 1, false) == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException noLocksOnThisFileSystem) {
      return false;
    }
  }

  private static int widthOf(Path file) {
    try (CsvReader<CsvRecord> records = CsvReader.builder().ofCsvRecord(file)) {
      return records.stream().findFirst().map(CsvRecord::getFieldCount).orElse(Integer.MAX_VALUE);
    } catch (IOException e) {
      throw OutputFile.cannotWrite(file, e);
    }
  }

  private static CRC32C checksumOf(Path file, long length) {
    CRC32C checksum = new CRC32C();
    try (InputStream in = Files.newInputStream(file)) {
      for (long left = length; left > 0; left -= BUFFER) {
        checksum.update(in.readNBytes((int) Math.min(left, BUFFER)));
      }
    } catch (IOException e) {
      throw OutputFile.cannotWrite(file, e);
    }
    return checksum;
  }
}
