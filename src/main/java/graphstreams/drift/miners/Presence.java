package graphstreams.drift.miners;

import graphstreams.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Which graphs of a list hold each of some patterns. */
final class Presence {
  private final BitSet[] holders;
  private final int graphCount;

  Presence(List<Graph> patterns, List<Graph> graphs, MinerSettings settings) {
    holders = new BitSet[patterns.size()];
    Arrays.setAll(holders, p -> new BitSet());
    graphCount = graphs.size();
    BoundedMatcher matcher = new BoundedMatcher(patterns, settings);
    for (int g = 0; g < graphCount; g++) {
      int graph = g;
      matcher.match(graphs.get(g), p -> holders[p].set(graph));
    }
  }

  int count(int pattern) {
    return holders[pattern].cardinality();
  }

  Share share(int pattern) {
    return new Share(count(pattern), graphCount);
  }

  /** The share among the graphs from one place up to another. */
  Share share(int pattern, int from, int to) {
    return new Share(holders[pattern].get(from, to).cardinality(), to - from);
  }

  boolean holds(int pattern, int graph) {
    return holders[pattern].get(graph);
  }

  /** The correlation between holding one pattern and the other; 1 if the same graphs hold both. */
  double correlation(int one, int other) {
    BitSet both = (BitSet) holders[one].clone();
    both.and(holders[other]);
    double a = share(one).value();
    double b = share(other).value();
    double spread = Math.sqrt(a * (1 - a) * b * (1 - b));
    double covariance = (double) both.cardinality() / graphCount - a * b;
    return spread > 0 ? covariance / spread : a == b ? 1 : 0;
  }
}
