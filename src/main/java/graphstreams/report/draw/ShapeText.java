package graphstreams.report.draw;

import graphstreams.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A connected pattern whose labels repeat, in words: a list of its numbered edges says little. */
final class ShapeText {
  private static final int MOST_LABELS = 3;
  private static final int LONGEST_LABEL = 20;

  /** Counts are words, as labels are often numbers. */
  private static final List<String> COUNTS =
      List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");

  private ShapeText() {}

  /** Such as "ring of 6 vertices". */
  static String of(Graph pattern) {
    int n = pattern.vertexCount();
    int[] degrees = new int[n];
    for (int edge = 0; edge < pattern.edgeCount(); edge++) {
      degrees[pattern.source(edge)]++;
      degrees[pattern.target(edge)]++;
    }
    int most = Arrays.stream(degrees).max().orElse(0);
    String vertices = " of " + n + " vertices";
    if (pattern.edgeCount() == n - 1) {
      return n == 2
          ? "pair of joined vertices"
          : (most == 2 ? "path" : most == n - 1 ? "star" : "tree") + vertices;
    }
    if (n > 2 && pattern.edgeCount() == n && most == 2) {
      return "ring" + vertices;
    }
    boolean clique = n > 2 && !pattern.isDirected() && pattern.edgeCount() == n * (n - 1L) / 2;
    if (clique) {
      return "clique" + vertices;
    }
    int rings = pattern.edgeCount() - n + 1;
    return "pattern"
        + vertices
        + (rings == 1 ? " with one ring" : " and " + pattern.edgeCount() + " edges");
  }

  /** Such as "A ring of 6 vertices (five labelled 0, one labelled 2)". */
  static String withLabels(Graph pattern) {
    Map<String, Integer> counts = new TreeMap<>();
    for (int vertex = 0; vertex < pattern.vertexCount(); vertex++) {
      counts.merge(pattern.vertexLabel(vertex), 1, Integer::sum);
    }
    counts.remove("");
    String labels =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MOST_LABELS)
            .map(
                label ->
                    count(label.getValue(), pattern)
                        + " labelled "
                        + Wording.clip(label.getKey(), LONGEST_LABEL))
            .collect(
                Collectors.joining(
                    ", ", " (", counts.size() > MOST_LABELS ? ", and others)" : ")"));
    return "A " + of(pattern) + (counts.isEmpty() ? "" : labels);
  }

  private static String count(int count, Graph pattern) {
    return count == pattern.vertexCount()
        ? (count == 2 ? "both" : "all")
        : count < COUNTS.size() ? COUNTS.get(count) : String.valueOf(count);
  }
}
