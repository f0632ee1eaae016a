package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.graph.ForwardingSource;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.GraphFiles;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import moa.streams.EdgeFileStream;
import moa.streams.FileBackedGraphStream;
import moa.tasks.GraphTask;
import org.apache.flink.util.FileUtils;
import org.jspecify.annotations.Nullable;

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
    } else if (reader instanceof EdgeFileStream edges && edges.followOption.isSet()) {
      throw new InputException("-follow does not apply on Flink: read a growing log with -topic");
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
    boolean one = new Place(names).isLocal() && Files.exists(Path.of(names));
    for (String name : one ? new String[] {names} : names.split(",", -1)) {
      files.addAll(filesOf(name));
    }
    if (new HashSet<>(files).size() < files.size()) {
      throw new InputException("-f names a file twice: " + names);
    }
    return new Inputs(reader, files);
  }

  /** A file's name without its folder. */
  static String shortName(String file) {
    return file.startsWith(EXAMPLE) ? file : new Place(file).shortName();
  }

  /** The files that are not examples. */
  List<Place> places() {
    return files.stream().filter(file -> !file.startsWith(EXAMPLE)).map(Place::new).toList();
  }

  /** The files that are on a mounted disk. */
  List<Path> paths() {
    return places().stream().filter(Place::isLocal).map(Place::local).toList();
  }

  /** Our readers go through a file more than once, so one that is far away is first copied. */
  GraphSource open(String file) {
    Place place = new Place(file);
    if (place.isLocal()) {
      return openLocal(file);
    }
    Path folder = null;
    try {
      folder = Files.createTempDirectory("graphstreams");
      Copy copy = new Copy(openLocal(place.copyInto(folder).toString()), folder);
      folder = null;
      return copy;
    } catch (IOException e) {
      throw new InputException("cannot copy " + file + " to this machine: " + e, e);
    } finally {
      if (folder != null) {
        FileUtils.deleteDirectoryQuietly(folder.toFile());
      }
    }
  }

  private GraphSource openLocal(String file) {
    FileBackedGraphStream stream = (FileBackedGraphStream) reader.copy();
    stream.fileOption.setValue(file);
    return stream.open();
  }

  private static List<String> filesOf(String name) {
    if (name.startsWith(EXAMPLE)) {
      return List.of(name);
    } else if (new Place(name).isLocal() && GraphFiles.isLive(name)) {
      throw new InputException("Flink reads files, not standard input or a pipe: " + name);
    }
    Place place = Place.of(name);
    if (name.isEmpty() || !place.exists()) {
      throw new InputException((name.isEmpty() ? "''" : name) + ": no such file");
    } else if (!place.isFolder()) {
      return List.of(place.name());
    }
    // Such names are those of unfinished parts and of markers like _SUCCESS.
    List<String> files =
        place.children().stream()
            .filter(file -> !file.shortName().matches("[._].*"))
            .map(Place::name)
            .toList();
    if (files.isEmpty()) {
      throw new InputException(name + " holds no files");
    }
    boolean tuDortmund = files.stream().anyMatch(file -> file.endsWith("_graph_indicator.txt"));
    return tuDortmund ? List.of(place.name()) : files;
  }

  /** Reads a copy, whose folder goes when it is closed. */
  private static final class Copy extends ForwardingSource {
    private final Path folder;

    Copy(GraphSource source, Path folder) {
      super(source);
      this.folder = folder;
    }

    @Override
    public @Nullable Graph next() {
      return source.next();
    }

    @Override
    public void close() {
      super.close();
      FileUtils.deleteDirectoryQuietly(folder.toFile());
    }
  }
}
