package graphstreams.drift;

import graphstreams.graph.Graph;
import graphstreams.state.Stateful;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Watches a stream of graphs for change. Tasks, reports, the GUI and the Flink operator know a
 * detector through this contract alone.
 *
 * <p>A detector is used by one thread. The same settings and graphs give the same results, and only
 * {@link #observe} changes what later calls return. To start again, make a new detector.
 */
public interface Detector extends Stateful {
  /**
   * Takes the next graph and returns the changes that it brings to light: mostly none.
   *
   * @throws graphstreams.InputException if the detector cannot work on such a graph, saying why
   */
  List<Change> observe(Graph graph);

  /** The names of the {@link #measures}: one at least, and the same throughout a run. */
  List<String> measureNames();

  /** The measures after the latest graph, NaN where not yet known. The first is the one plotted. */
  double[] measures();

  /** After how many graphs the measures are worth recording again. */
  default int measureEvery() {
    return 1;
  }

  /** Rows that the latest graph adds to tables of the detector's own. */
  default List<Table> latestRows() {
    return List.of();
  }

  /** Tables that sum up the stream so far. */
  default List<Table> summaryTables() {
    return List.of();
  }

  /**
   * Why the graphs so far could not have given an alarm, and what would do better: the stream is
   * too short, or of a kind in which this detector sees nothing. Null once it has tested. It is
   * worded to follow "could not test: ", and has no full stop.
   */
  default @Nullable String untested() {
    return null;
  }

  /** Sentences that the user should read beside the result, such as a cap that was reached. */
  default List<String> notes() {
    return List.of();
  }
}
