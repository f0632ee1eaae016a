package graphstreams.outlier;

import graphstreams.graph.Graph;
import graphstreams.state.Stateful;
import java.util.List;

/**
 * Says how strange a graph is, given those learnt before it. Tasks, reports and MOA know a scorer
 * through this contract alone.
 *
 * <p>A scorer is used by one thread. The same settings and graphs give the same results, and only
 * learning changes what later calls return.
 */
public interface OutlierScorer extends Stateful {
  /**
   * Scores a graph without learning it.
   *
   * @throws graphstreams.InputException if the scorer cannot work on such a graph, saying why
   */
  OutlierScore score(Graph graph);

  /** Scores a graph and then learns it. */
  OutlierScore observe(Graph graph);

  /** Sentences that the user should read beside the result, such as a cap that was reached. */
  List<String> notes();

  /** About how much memory the scorer holds, from the sizes of its tables. */
  long byteSize();
}
