package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * A folder that the client and every task see under the same name. Each file is written whole, so a
 * task that Flink runs again does no harm.
 *
 * @param place the folder
 */
record WorkFolder(Place place) implements Serializable {
  private static final int DELETE_TRIES = 25;

  /** A new, empty folder inside another, which is made if need be. */
  static WorkFolder newIn(Place parent) {
    Place folder = parent.resolve("_mining-" + UUID.randomUUID());
    try {
      if (!(parent.isFolder() || !parent.exists())
          || !folder.path().getFileSystem().mkdirs(folder.path())) {
        throw new IOException("it is no folder, or cannot be written");
      }
    } catch (IOException e) {
      throw new InputException("cannot make a work folder in " + parent + ": " + e.getMessage(), e);
    }
    return new WorkFolder(folder);
  }

  void write(String name, Consumer<StateWriter> content) {
    StateWriter state = new StateWriter();
    content.accept(state);
    place.resolve(name).replace(out -> out.write(state.toBytes()));
  }

  StateReader read(String name) {
    try (InputStream in = place.resolve(name).open()) {
      return new StateReader(in.readAllBytes());
    } catch (IOException e) {
      throw new InputException(
          "cannot read " + place.resolve(name) + ": every machine must share this folder", e);
    }
  }

  /** Flink clears a job's checkpoints after it has told its result, which can spoil a first try. */
  void delete() {
    for (int triesLeft = DELETE_TRIES; ; triesLeft--) {
      try {
        place.delete();
        if (!place.exists() || triesLeft == 0) {
          return;
        }
      } catch (InputException e) {
        if (triesLeft == 0) {
          throw e;
        }
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
    }
  }
}
