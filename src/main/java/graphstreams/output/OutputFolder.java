package graphstreams.output;

import graphstreams.InputException;
import graphstreams.Internal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The folder that a task writes to.
 *
 * @param path the folder
 * @param inputs the files that the task reads, which no output may replace
 */
@Internal
public record OutputFolder(Path path, List<Path> inputs) {
  /** The report's name in an output folder. */
  public static final String REPORT = "report.html";

  public OutputFolder {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException("cannot write into " + path + ": it is not a folder");
    }
    inputs = List.copyOf(inputs);
  }

  /** Deletes a file that an earlier run left, and that would not fit the new ones. */
  public void delete(String name) {
    try {
      Files.deleteIfExists(file(name));
    } catch (IOException e) {
      throw OutputFile.cannotWrite(path.resolve(name), e);
    }
  }

  /** The files here whose names match a regular expression. */
  public List<Path> filesNamed(String pattern) {
    String[] names = path.toFile().list((folder, name) -> name.matches(pattern));
    return names == null ? List.of() : Stream.of(names).map(this::file).toList();
  }

  /** A file of this folder that may be written. */
  public Path file(String name) {
    return OutputFile.checked(path.resolve(name), inputs);
  }
}
