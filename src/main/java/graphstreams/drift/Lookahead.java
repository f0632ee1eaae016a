package graphstreams.drift;

import graphstreams.Internal;
import graphstreams.graph.Graph;

/** A learner that can work on graphs before their turn. That never changes a result. */
@Internal
public interface Lookahead {
  /** How many graphs ahead it can use; 0 for none. */
  int lead();

  /** Hears of the graph that will come after all those that it has heard of. */
  void expect(Graph graph);
}
