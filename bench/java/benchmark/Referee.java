package benchmark;

import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Settles a difference between our patterns and a peer's on undirected graphs. It recounts by plain
 * backtracking over edge lists, which shares nothing with the miner.
 */
final class Referee {
  private Referee() {}

  /** Whether we have every pattern of the peer's, and the right support wherever we differ. */
  static boolean upholds(List<Pattern> ours, List<Pattern> theirs, List<Graph> graphs) {
    Map<String, Long> claimed = new HashMap<>();
    for (Pattern pattern : theirs) {
      // A graph is the one closed pattern of itself, so mining it gives its description.
      String name = new SubgraphMiner("1").mine(List.of(pattern.graph())).get(0).description();
      claimed.put(name, pattern.support());
    }
    Set<String> lacking = new HashSet<>(claimed.keySet());
    List<Pattern> disputed = new ArrayList<>();
    for (Pattern pattern : ours) {
      lacking.remove(pattern.description());
      if (claimed.getOrDefault(pattern.description(), 0L) != pattern.support()) {
        disputed.add(pattern);
      }
    }
    long upheld = disputed.stream().filter(p -> p.support() == count(p.graph(), graphs)).count();
    Measure.print(
        "We lack %d of its patterns. It lacks %d of ours and gives %d another support; a"
            + " recount confirms %d of those %d",
        lacking.size(),
        disputed.stream().filter(p -> !claimed.containsKey(p.description())).count(),
        disputed.stream().filter(p -> claimed.containsKey(p.description())).count(),
        upheld,
        disputed.size());
    return lacking.isEmpty() && upheld == disputed.size();
  }

  private static long count(Graph pattern, List<Graph> graphs) {
    int[] places = new int[pattern.vertexCount()];
    return graphs.stream()
        .filter(
            graph -> {
              Arrays.fill(places, -1);
              return maps(pattern, (1L << pattern.edgeCount()) - 1, graph, places);
            })
        .count();
  }

  /** Whether the pattern's edges that are left fit into the graph, next to those already placed. */
  private static boolean maps(Graph pattern, long left, Graph graph, int[] places) {
    if (left == 0) {
      return true;
    }
    int next = Long.numberOfTrailingZeros(left);
    for (int e = 0; e < pattern.edgeCount(); e++) {
      boolean touches = places[pattern.source(e)] >= 0 || places[pattern.target(e)] >= 0;
      next = (left >>> e & 1) == 1 && touches ? e : next;
    }
    int a = pattern.source(next);
    int b = pattern.target(next);
    int oldA = places[a];
    int oldB = places[b];
    for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
      int from = arc % 2 == 0 ? graph.source(arc / 2) : graph.target(arc / 2);
      int to = arc % 2 == 0 ? graph.target(arc / 2) : graph.source(arc / 2);
      if (fits(pattern, a, graph, from, places)
          && fits(pattern, b, graph, to, places)
          && graph.edgeLabel(arc / 2).equals(pattern.edgeLabel(next))) {
        places[a] = from;
        places[b] = to;
        if (maps(pattern, left & ~(1L << next), graph, places)) {
          return true;
        }
        places[a] = oldA;
        places[b] = oldB;
      }
    }
    return false;
  }

  private static boolean fits(Graph pattern, int vertex, Graph graph, int place, int[] places) {
    if (places[vertex] >= 0) {
      return places[vertex] == place;
    }
    for (int taken : places) {
      if (taken == place) {
        return false;
      }
    }
    return pattern.vertexLabel(vertex).equals(graph.vertexLabel(place));
  }
}
