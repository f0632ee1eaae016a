package graphstreams.drift.miners;

import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.PatternMatcher;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/** A matcher that gives up on a graph that is too hard, and goes on. It serves one thread. */
final class BoundedMatcher {
  private final PatternMatcher matcher;

  BoundedMatcher(List<Graph> patterns, MinerSettings settings) {
    matcher = new PatternMatcher(patterns);
  }

  /** Gives the patterns of a graph, and says whether those were all. */
  boolean match(Graph graph, IntConsumer found) {
    try {
      matcher.match(graph, found);
      return true;
    } catch (OverBudgetException tooHard) {
      return false;
    }
  }

  /** The patterns of a graph, as far as they can be found. */
  BitSet match(Graph graph) {
    BitSet found = new BitSet();
    match(graph, found::set);
    return found;
  }
}
