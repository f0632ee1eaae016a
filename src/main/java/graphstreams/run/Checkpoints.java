package graphstreams.run;

import graphstreams.Internal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Where and how often a {@link Run} saves itself.
 *
 * @param file the checkpoint; if it exists, the run goes on from it
 * @param every the graphs between checkpoints, or 0 for one every 30 seconds
 * @param settings whatever decides the results apart from the graphs, by name; a checkpoint made
 *     with another value of one of them is refused
 */
@Internal
public record Checkpoints(Path file, long every, Map<String, String> settings) {
  public Checkpoints {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }
}
