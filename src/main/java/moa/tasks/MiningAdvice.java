package moa.tasks;

import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** After a search has passed its budget, finds settings that do end, by trying them briefly. */
final class MiningAdvice {
  private static final List<String> SUPPORTS =
      List.of("100%", "70%", "50%", "30%", "20%", "10%", "5%", "3%", "2%", "1%", "0.5%", "0.2%");
  private static final int[] EDGES = {1, 2, 3, 4, 6, 8, 12};

  // A trial may take about two seconds, and more in a large set.
  private static final long STEPS = 100_000_000;
  private static final long STEPS_PER_EDGE = 200;

  private final Function<Support, SubgraphMiner> miners;
  private final List<Graph> graphs;
  private final long steps;

  /** The function makes a new miner with the user's other settings. */
  MiningAdvice(Function<Support, SubgraphMiner> miners, List<Graph> graphs) {
    this.miners = miners;
    this.graphs = graphs;
    steps = STEPS + STEPS_PER_EDGE * graphs.stream().mapToLong(Graph::edgeCount).sum();
  }

  /** The stop with the settings that ended, if any did, for a search with these limits. */
  OverBudgetException on(OverBudgetException stop, Support support, int minEdges, int maxEdges) {
    if (stop.limit() == OverBudgetException.Limit.GRAPH) {
      return stop;
    }
    List<String> remedies = new ArrayList<>();
    addHigherSupport(support, remedies);
    if (maxEdges == Integer.MAX_VALUE || remedies.isEmpty()) {
      addFewerEdges(support, minEdges, maxEdges, remedies);
    }
    return remedies.isEmpty()
        ? stop
        : new OverBudgetException(stop.limit(), stop.reason())
            .advising("it ends with " + String.join(", or with ", remedies));
  }

  private void addHigherSupport(Support failed, List<String> remedies) {
    String best = "";
    for (String text : SUPPORTS) {
      Support support = Support.parse(text);
      if (support.atLeast(graphs.size()) <= failed.atLeast(graphs.size())) {
        break;
      }
      int count = trial(miners.apply(support));
      if (count < 0) {
        break;
      }
      best = count == 0 ? "" : "-m " + text + found(count);
    }
    if (!best.isEmpty()) {
      remedies.add(best);
    }
  }

  private void addFewerEdges(Support support, int minEdges, int maxEdges, List<String> remedies) {
    String best = "";
    for (int edges : EDGES) {
      if (edges >= minEdges && edges < maxEdges) {
        int count = trial(miners.apply(support).maxEdges(edges));
        if (count < 0) {
          break;
        }
        boolean unset = maxEdges == Integer.MAX_VALUE;
        best =
            (unset ? "-maxEdges " + edges : edges + " edges in place of " + maxEdges)
                + found(count);
      }
    }
    if (!best.isEmpty()) {
      remedies.add(best);
    }
  }

  /** The patterns found, 0 if none has an edge, or -1 if the search is not brief. */
  private int trial(SubgraphMiner miner) {
    try {
      List<Pattern> patterns = miner.work(steps).mine(graphs);
      return patterns.stream().anyMatch(p -> p.graph().edgeCount() > 0) ? patterns.size() : 0;
    } catch (OverBudgetException stop) {
      return -1;
    }
  }

  private static String found(int count) {
    return " (" + count + (count == 1 ? " pattern)" : " patterns)");
  }
}
