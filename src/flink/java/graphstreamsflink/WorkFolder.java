package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.output.OutputFile;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.flink.util.FileUtils;

/**
 * A folder that the client and every task see under the same name. Each file is replaced in one
 * step, so a task that Flink runs again does no harm.
 *
 * @param absolute the folder's name
 */
record WorkFolder(String absolute) implements Serializable {
  static WorkFolder at(Path path) {
    return new WorkFolder(path.toAbsolutePath().toString());
  }

  /** A new, empty folder inside another, which is made if need be. */
  static WorkFolder newIn(Path parent) {
    try {
      Path existing = Files.isDirectory(parent) ? parent : Files.createDirectories(parent);
      return at(Files.createDirectory(existing.resolve("_mining-" + UUID.randomUUID())));
    } catch (IOException e) {
      throw new InputException("cannot make a work folder in " + parent + ": " + e, e);
    }
  }

  Path file(String name) {
    return Path.of(absolute, name);
  }

  void write(String name, Consumer<StateWriter> content) {
    StateWriter state = new StateWriter();
    content.accept(state);
    OutputFile.replace(file(name), out -> out.write(state.toBytes()));
  }

  StateReader read(String name) {
    try {
      return new StateReader(Files.readAllBytes(file(name)));
    } catch (IOException e) {
      throw new InputException(
          "cannot read " + file(name) + ": every machine must share this folder", e);
    }
  }

  /** Deletes a folder in this one, or with {@code ""} the whole. */
  void delete(String name) {
    try {
      FileUtils.deleteDirectory(file(name).toFile());
    } catch (IOException e) {
      throw new InputException("cannot delete " + file(name) + ": " + e, e);
    }
  }
}
