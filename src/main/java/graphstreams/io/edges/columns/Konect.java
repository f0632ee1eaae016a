package graphstreams.io.edges.columns;

import graphstreams.Internal;
import java.util.List;

/**
 * What the first line of a KONECT file says, such as {@code % bip positive}. Its columns are the
 * two ends, a weight and a time.
 */
@Internal
public record Konect(String structure, String weights) {
  /** Both parts are empty for any other file. */
  public static Konect of(List<String> sample) {
    String first = sample.get(0);
    if (!first.matches("% ?(a?sym|bip)\\s+\\S.*")) {
      return new Konect("", "");
    }
    String[] words = first.substring(1).strip().split("\\s+", -1);
    return new Konect(words[0], words[1]);
  }

  boolean isPresent() {
    return !structure.isEmpty();
  }

  /** In a dynamic network the third column tells adding from removing. */
  boolean isWeighted() {
    return isPresent() && !List.of("unweighted", "dynamic").contains(weights);
  }

  public boolean isBipartite() {
    return structure.equals("bip");
  }

  public boolean isDirected() {
    return structure.equals("asym");
  }
}
