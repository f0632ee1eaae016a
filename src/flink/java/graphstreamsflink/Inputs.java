package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.graph.GraphSource;
import graphstreams.io.GraphFiles;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import moa.streams.FileBackedGraphStream;
import moa.tasks.GraphTask;

/**
 * The input files of a job, each of which one task reads.
 *
 * @param reader the stream whose options say how to read them
 * @param files names that mean the same on every machine
 */
record Inputs(FileBackedGraphStream reader, List<String> files) implements Serializable {
  private static final String EXAMPLE = "example:";

  /** What {@code -s} and {@code -f} name: files and folders of files, separated by commas. */
  static Inputs of(GraphTask task) {
    if (!(task.streamOption.getPreMaterializedObject() instanceof FileBackedGraphStream reader)) {
      throw new InputException(
          "-s must be GraphFileStream or EdgeFileStream here; WriteGraphStream saves any other");
    }
    boolean inStream = reader.fileOption.getFile() != null;
    if (inStream == (task.fileOption.getFile() != null)) {
      throw new InputException(
          inStream
              ? "-s and -f both name an input: give one of them"
              : "no input was named: give files or a folder with -f");
    }
    String names = (inStream ? reader.fileOption : task.fileOption).getValue();
    List<String> files = new ArrayList<>();
    for (String name : Files.exists(Path.of(names)) ? new String[] {names} : names.split(",", -1)) {
      files.addAll(filesOf(name));
    }
    if (new HashSet<>(files).size() < files.size()) {
      throw new InputException("-f names a file twice: " + names);
    }
    return new Inputs(reader, files);
  }

  /** A file's name without its folder. */
  static String shortName(String file) {
    return file.startsWith(EXAMPLE) ? file : String.valueOf(Path.of(file).getFileName());
  }

  /** The files that are on a disk. */
  List<Path> paths() {
    return files.stream().filter(file -> !file.startsWith(EXAMPLE)).map(Path::of).toList();
  }

  GraphSource open(String file) {
    FileBackedGraphStream stream = (FileBackedGraphStream) reader.copy();
    stream.fileOption.setValue(file);
    return stream.open();
  }

  private static List<String> filesOf(String name) {
    if (name.startsWith(EXAMPLE)) {
      return List.of(name);
    } else if (GraphFiles.isLive(name)) {
      throw new InputException("Flink reads files, not standard input or a pipe: " + name);
    } else if (name.isEmpty() || !Files.exists(Path.of(name))) {
      throw new InputException((name.isEmpty() ? "''" : name) + ": no such file");
    }
    Path path = Path.of(name).toAbsolutePath().normalize();
    if (!Files.isDirectory(path)) {
      return List.of(path.toString());
    }
    try (Stream<Path> listing = Files.list(path)) {
      // Such names are those of unfinished parts and of markers like _SUCCESS.
      List<String> files =
          listing
              .map(Path::toString)
              .filter(f -> !shortName(f).matches("[._].*"))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(name + " holds no files");
      }
      boolean tuDortmund = files.stream().anyMatch(file -> file.endsWith("_graph_indicator.txt"));
      return tuDortmund ? List.of(path.toString()) : files;
    } catch (IOException e) {
      throw new InputException("cannot list " + name + ": " + e, e);
    }
  }
}
