package graphstreams.mining.summary;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Picks the few of many patterns that say most about a set. The most frequent are tiny, and the
 * largest are variants of each other. So a pattern is worth its distinct features, such as each
 * kind of vertex with its edges, times the root of its share; and a feature loses most of its worth
 * each time that a chosen pattern shows it.
 */
@Internal
public final class Informative {
  private static final double FADE = 0.25;

  /** The patterns looked at, the most frequent first. */
  private static final int MOST_PATTERNS = 20_000;

  /** The edges of a pattern that are looked at; a clique may have millions. */
  private static final int MOST_EDGES = 200;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Choice(Pattern pattern, double weight, int[] features) {}

  private Informative() {}

  /** Up to so many of the patterns, the most informative first. */
  public static List<Pattern> few(List<Pattern> patterns, int most) {
    Map<String, Integer> numbers = new HashMap<>();
    List<Choice> left = new ArrayList<>();
    patterns.stream()
        .sorted(Comparator.comparingLong(pattern -> -pattern.support()))
        .limit(MOST_PATTERNS)
        .forEachOrdered(
            pattern -> {
              int[] features =
                  features(pattern.graph()).stream()
                      .mapToInt(name -> numbers.computeIfAbsent(name, unseen -> numbers.size()))
                      .toArray();
              double lead = Math.max(0, pattern.share() - pattern.complementShare());
              left.add(new Choice(pattern, Math.sqrt(lead), features));
            });
    double[] worth = new double[numbers.size()];
    Arrays.fill(worth, 1);
    List<Pattern> chosen = new ArrayList<>();
    while (chosen.size() < most && !left.isEmpty()) {
      Choice best = left.remove(best(left, worth));
      chosen.add(best.pattern);
      for (int feature : best.features) {
        worth[feature] *= FADE;
      }
    }
    return List.copyOf(chosen);
  }

  private static int best(List<Choice> choices, double[] worth) {
    int best = 0;
    double most = 0;
    for (int c = 0; c < choices.size(); c++) {
      double sum = 0;
      for (int feature : choices.get(c).features) {
        sum += worth[feature];
      }
      // The second factor is its novelty, which a large variant with one new feature lacks.
      double score =
          choices.get(c).weight * sum * (sum / Math.max(1, choices.get(c).features.length));
      if (score > most) {
        most = score;
        best = c;
      }
    }
    return best;
  }

  /** The kinds of edge, of inner vertex with its surroundings, and the number of cycles. */
  private static Set<String> features(Graph pattern) {
    Set<String> features = new TreeSet<>();
    Map<Integer, List<String>> around = new HashMap<>();
    for (int e = 0; e < Math.min(MOST_EDGES, pattern.edgeCount()); e++) {
      String from = pattern.vertexLabel(pattern.source(e));
      String to = pattern.vertexLabel(pattern.target(e));
      String edge = "\t" + pattern.edgeLabel(e) + "\t";
      features.add(
          pattern.isDirected() || from.compareTo(to) < 0 ? from + edge + to : to + edge + from);
      around.computeIfAbsent(pattern.source(e), v -> new ArrayList<>()).add(edge + to);
      around.computeIfAbsent(pattern.target(e), v -> new ArrayList<>()).add(edge + from);
    }
    around.forEach(
        (vertex, edges) -> {
          if (edges.size() > 1) {
            features.add(pattern.vertexLabel(vertex) + edges.stream().sorted().toList());
          }
        });
    int cycles = pattern.edgeCount() - pattern.vertexCount() + 1;
    if (cycles > 0) {
      features.add(cycles + " cycles in " + pattern.vertexCount());
    }
    return features;
  }
}
