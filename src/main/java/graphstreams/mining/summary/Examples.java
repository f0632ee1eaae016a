package graphstreams.mining.summary;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.mining.PatternMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Picks real graphs to show a pattern in: on the small side, yet not all alike. */
@Internal
public final class Examples {
  /** The holders that are drawn at random, and chosen from. */
  private static final int POOL = 40;

  private static final int MOST_VERTICES = 100;

  private Examples() {}

  /** Up to so many different graphs that hold the pattern, the same in every run. */
  public static List<Graph> of(Graph pattern, boolean rings, List<Graph> graphs, int most) {
    List<Graph> shuffled = new ArrayList<>(graphs);
    Collections.shuffle(shuffled, new Random(1));
    PatternMatcher matcher = new PatternMatcher(List.of(pattern), rings);
    List<Graph> pool =
        shuffled.stream()
            .filter(
                graph -> graph.vertexCount() <= MOST_VERTICES && !matcher.match(graph).isEmpty())
            .limit(POOL)
            .sorted(Comparator.comparingInt(Graph::vertexCount))
            .toList();
    return pool.size() <= most
        ? pool
        : IntStream.range(0, most)
            .mapToObj(i -> pool.get(i * pool.size() / (most + 2)))
            .distinct()
            .toList();
  }
}
