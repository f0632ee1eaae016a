package graphstreams.output;

import graphstreams.InputException;
import graphstreams.Internal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One task's sole right to write into a folder, held as a lock on a hidden file in it. The file
 * goes when the claim is closed or the program ends, and so do folders that were made for it and
 * stayed empty. A file that a killed program left behind is no obstacle.
 */
@Internal
public final class FolderClaim implements AutoCloseable {
  private static final String NAME = ".writing";

  /** Closing any channel to a file drops this program's lock on it, so none is opened twice. */
  private static final Map<Path, FolderClaim> HELD = new ConcurrentHashMap<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Unlocker());
  }

  private final Path file;
  private final List<Path> made;
  private @Nullable FileChannel channel;

  private FolderClaim(Path file, List<Path> made) {
    this.file = file;
    this.made = made;
  }

  /** Claims the folder, making it if need be; refused while another task has it. */
  public static FolderClaim on(Path folder) {
    List<Path> made = new ArrayList<>();
    for (Path up = folder.toAbsolutePath();
        up != null && Files.notExists(up);
        up = up.getParent()) {
      made.add(up);
    }
    try {
      OutputFile.makeParent(folder.resolve(NAME));
      FolderClaim claim = new FolderClaim(folder.toRealPath().resolve(NAME), made);
      if (HELD.putIfAbsent(claim.file, claim) == null) {
        boolean locked = false;
        try {
          locked = claim.lock();
        } finally {
          if (!locked) {
            HELD.remove(claim.file);
          }
        }
        if (locked) {
          return claim;
        }
      }
    } catch (IOException e) {
      throw OutputFile.cannotWrite(folder, e);
    }
    throw new InputException(
        "another run is writing to " + folder + ": wait for it, or name another folder with -o");
  }

  private boolean lock() throws IOException {
    FileChannel opened =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (CsvFile.isTaken(opened)) {
      opened.close();
      return false;
    }
    if (Files.notExists(file)) {
      // Its last holder deleted it between our opening and our locking.
      opened.close();
      return lock();
    }
    channel = opened;
    return true;
  }

  @Override
  public synchronized void close() {
    try (FileChannel held = channel) {
      channel = null;
      if (held != null) {
        Files.deleteIfExists(file);
        for (Path folder : made) {
          Files.delete(folder);
        }
      }
    } catch (IOException notEmpty) {
      // The folder holds results.
    } finally {
      HELD.remove(file, this);
    }
  }

  /** Deletes the files alone, as a run that Ctrl-C stops may still be writing its results. */
  private static final class Unlocker extends Thread {
    @Override
    public void run() {
      HELD.keySet().forEach(file -> file.toFile().delete());
    }
  }
}
