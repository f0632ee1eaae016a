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

  /** The names of the parts of the score that can be read alone. Most scorers have none. */
  default List<String> viewNames() {
    return List.of();
  }

  /**
   * One of those parts, by its place in {@link #viewNames}, for the graph just observed. It is NaN
   * where the score is.
   */
  default double view(int place) {
    throw new IndexOutOfBoundsException(place);
  }

  /** Whether the scorer gathers odd edges into incidents. */
  default boolean findsIncidents() {
    return false;
  }

  /**
   * The incidents that the graph just observed has closed. Each incident is given here once, so ask
   * after every {@link #observe}, and before saving: they are no part of the state.
   */
  default List<Incident> closedIncidents() {
    return List.of();
  }

  /**
   * The incidents that more edges could still join, as they stand now, for the end of a file.
   * Asking changes nothing: if the stream goes on, they grow, merge and close as they would have.
   */
  default List<Incident> openIncidents() {
    return List.of();
  }
}
