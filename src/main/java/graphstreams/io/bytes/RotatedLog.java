package graphstreams.io.bytes;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.io.bytes.FollowedFile.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that a log's name has stood for, one after another. A file that was rotated away before
 * it was read to its end is found again beside the log, as {@code log.csv.1} or {@code
 * log-2020.csv}.
 */
@Internal
public final class RotatedLog {
  private static final String SUFFIX = "[-._][-._:T\\d]*\\d|[.]old";

  private final String name;
  private final Path path;
  private final @Nullable Runnable whileWaiting;
  private final Consumer<String> warnings;
  private @Nullable FollowedFile current;
  private boolean atLog;

  /** Without anything to call while waiting, the reading ends where the log does. */
  public RotatedLog(String file, @Nullable Runnable whileWaiting, Consumer<String> warnings) {
    name = file;
    this.whileWaiting = whileWaiting;
    this.warnings = warnings;
    if (!Input.isPath(file) || Input.isLive(file) || Files.isDirectory(Input.path(file))) {
      throw new InputException("-follow needs one file on a disk, not " + Input.nameOf(file));
    }
    path = Input.path(file);
  }

  /** The log from a place in it or in an earlier file of its name; null for its start. */
  public FollowedFile open(@Nullable Place place) {
    try {
      if (!Files.exists(path)) {
        throw new InputException(name + ": no such file");
      }
      List<Path> files = place == null ? List.of() : from(place);
      if (place != null && files.isEmpty()) {
        warnings.accept(name + " was rotated, and no file beside it has the rest of the old one");
      }
      return files.isEmpty() || place == null
          ? start(path, Place.START)
          : start(files.get(0), place);
    } catch (IOException e) {
      throw Input.failure(name, e);
    }
  }

  /** What follows the file that has just ended; null if the reading ends with it. */
  public @Nullable FollowedFile next() {
    if (current == null || (atLog && whileWaiting == null)) {
      return null;
    }
    try {
      Place end = current.end();
      List<Path> files = end.offset() == 0 ? List.of() : from(end);
      if (!files.isEmpty() && Files.size(files.get(0)) > end.offset()) {
        // The log was copied and cut back, and the copy has lines that were not read.
        return start(files.get(0), end);
      }
      return start(files.size() > 1 ? files.get(1) : path, Place.START);
    } catch (IOException e) {
      throw Input.failure(name, e);
    }
  }

  private FollowedFile start(Path file, Place place) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(4);
      for (byte next : head) {
        if ((next >= 0 && next < '\t') || next == 0x1f || (next >= (byte) 0xfd && next < 0)) {
          throw new InputException("-follow reads plain UTF-8 text, which " + file + " is not");
        }
      }
    }
    atLog = file.equals(path);
    current = new FollowedFile(file, place, atLog ? whileWaiting : null);
    return current;
  }

  /** The file that has this place, and the later ones up to the log itself; none if it is gone. */
  private List<Path> from(Place place) throws IOException {
    List<Path> files;
    try (Stream<Path> beside = Files.list(path.toAbsolutePath().resolveSibling("."))) {
      files = new ArrayList<>(beside.filter(this::isEarlier).toList());
    }
    // Of two files of one age, log.2 is the older, and then log-2019.
    files.sort(
        Comparator.comparingLong((Path file) -> file.toFile().lastModified())
            .thenComparing(RotatedLog::rank));
    files.add(path);
    for (int i = files.size() - 1; i >= 0; i--) {
      if (Files.exists(files.get(i)) && place.isIn(files.get(i))) {
        return files.subList(i, files.size());
      }
    }
    return List.of();
  }

  private static long rank(Path file) {
    String digits =
        String.valueOf(file.getFileName()).replaceAll("^.*?(\\d[-._:T\\d]*)\\D*$", "$1");
    digits = digits.replaceAll("\\D", "");
    long number = digits.isEmpty() || digits.length() > 18 ? 0 : Long.parseLong(digits);
    return number < 1000 ? -number : number;
  }

  private boolean isEarlier(Path file) {
    String log = String.valueOf(path.getFileName());
    String other = String.valueOf(file.getFileName());
    for (int cut : List.of(log.length(), Math.max(0, log.lastIndexOf('.')))) {
      int end = other.length() - (log.length() - cut);
      if (end > cut
          && other.startsWith(log.substring(0, cut))
          && other.endsWith(log.substring(cut))
          && other.substring(cut, end).matches(SUFFIX)) {
        return Files.isRegularFile(file);
      }
    }
    return false;
  }
}
