package graphstreams.drift.miners;

import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.PatternMatcher;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/** A matcher that gives up on a graph that is too hard, and goes on. It serves one thread. */
final class BoundedMatcher {
  /** The steps that one graph may take: a second or two. */
  private static final long WORK = 100_000_000;

  private final PatternMatcher matcher;

  BoundedMatcher(List<Graph> patterns, MinerSettings settings) {
    this(new PatternMatcher(patterns, settings.rings).work(WORK));
  }

  private BoundedMatcher(PatternMatcher matcher) {
    this.matcher = matcher;
  }

  /** A matcher of the same patterns for another thread. Any thread may ask for it. */
  BoundedMatcher copy() {
    return new BoundedMatcher(matcher.copy());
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
