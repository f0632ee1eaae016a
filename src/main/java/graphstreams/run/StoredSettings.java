package graphstreams.run;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.drift.Detector;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Whatever decides a run's results apart from the graphs, by name, as it is kept with its state.
 */
@Internal
public final class StoredSettings {
  private StoredSettings() {}

  /**
   * What a detector watches, which may come from a pattern file that has changed under its name.
   */
  public static Map<String, String> of(Detector detector) {
    return Map.of("the first measure", detector.measureNames().get(0));
  }

  /** Whether there is a checkpoint that lacks a setting. A damaged one is refused on resuming. */
  public static boolean lacks(Path checkpoint, String name) {
    try {
      return Files.exists(checkpoint) && !Checkpoint.read(checkpoint).settings().containsKey(name);
    } catch (InputException e) {
      return false;
    }
  }

  public static void write(Map<String, String> settings, StateWriter out) {
    out.writeList(
        settings.entrySet(),
        setting -> {
          out.writeString(setting.getKey());
          out.writeString(setting.getValue());
        });
  }

  public static Map<String, String> read(StateReader in) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      settings.put(in.readString(), in.readString());
    }
    return settings;
  }

  /** Refuses other values. A name that only one side has was added or freed by a later release. */
  public static void check(Map<String, String> then, Map<String, String> now) {
    then.forEach(
        (name, value) -> {
          if (!value.equals(now.getOrDefault(name, value))) {
            throw new InputException(
                "it was made with %s '%s', not '%s'".formatted(name, value, now.get(name)));
          }
        });
  }
}
