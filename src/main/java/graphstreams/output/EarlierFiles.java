package graphstreams.output;

import graphstreams.Internal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * The files of an earlier run, kept under hidden names while a new run in the same folder may yet
 * turn out to be a mistake.
 */
@Internal
public final class EarlierFiles {
  private final List<Path> written = new ArrayList<>();
  private final List<Path> kept = new ArrayList<>();
  private boolean dropped;

  /** Makes way for a file that is about to be written. */
  public void setAside(Path file) {
    if (dropped) {
      return;
    }
    try {
      if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        Files.move(file, hidden(file), StandardCopyOption.REPLACE_EXISTING);
        kept.add(file);
      } else if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
        written.add(file);
      }
    } catch (IOException e) {
      throw OutputFile.cannotWrite(file, e);
    }
  }

  /** Makes the folder what it was, if it held earlier files; says whether it did. */
  public boolean putBack() {
    boolean any = !kept.isEmpty();
    if (any) {
      written.forEach(file -> file.toFile().delete());
    }
    for (Path file : kept) {
      try {
        Files.move(hidden(file), file, StandardCopyOption.REPLACE_EXISTING);
      } catch (IOException e) {
        throw OutputFile.cannotWrite(file, e);
      }
    }
    kept.clear();
    return any;
  }

  /** Deletes the earlier files, and keeps no more. */
  public void drop() {
    dropped = true;
    kept.forEach(file -> hidden(file).toFile().delete());
    kept.clear();
  }

  private static Path hidden(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".earlier");
  }
}
