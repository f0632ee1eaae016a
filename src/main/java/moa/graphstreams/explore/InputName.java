package moa.graphstreams.explore;

import graphstreams.Internal;
import graphstreams.output.OutputFile;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What an exploration calls its input, and where it puts its files unless it is told. */
@Internal
public final class InputName {
  private InputName() {}

  /** The last part of a file's path. */
  public static String of(String file) {
    return file.equals("-")
        ? "standard input"
        : file.replaceFirst("^example:", "")
            .replaceFirst("[/\\\\]+$", "")
            .replaceFirst(".*[/\\\\]", "");
  }

  /** A folder in {@code out}, named after the input without its extensions. */
  public static Path folderFor(String name) {
    String stem =
        name.replaceFirst("(?i)\\.(gz|bz2|xz|zst)$", "")
            .replaceFirst("(?<=.)\\.\\w{1,7}$", "")
            .replaceAll("[^\\p{L}\\p{N}_.-]+", "-");
    return Path.of("out", stem.matches("[.-]*") ? "report" : stem);
  }

  /** Copies standard input or a pipe into the folder, since an exploration reads several times. */
  public static Path saved(String liveFile, Path folder) {
    Path copy = folder.resolve("input");
    OutputFile.replace(
        copy,
        out -> {
          try (InputStream in =
              liveFile.equals("-") ? System.in : Files.newInputStream(Path.of(liveFile))) {
            in.transferTo(out);
          }
        });
    return copy;
  }
}
