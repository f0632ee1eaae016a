package graphstreams.run;

import graphstreams.Internal;
import graphstreams.drift.Lookahead;
import graphstreams.graph.Graph;
import graphstreams.state.Stateful;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Run} does with each graph. Its state is all that it needs to go on after a
 * checkpoint. Calls never overlap, though the last may come from another thread.
 */
@Internal
public interface LearnerJob extends Stateful {
  /** Takes the graph at this index, counted from 1, and appends the rows that it gives. */
  void accept(long index, Graph graph, RunFiles files);

  /** Sees a graph that its checkpoint covers, if a run that goes on reads that again. */
  default void recall(long index, Graph graph) {}

  /** What decides its results that no option shows, by name. */
  default Map<String, String> settings() {
    return Map.of();
  }

  /** What can work on graphs before they are accepted, if anything can. */
  default @Nullable Lookahead lookahead() {
    return null;
  }

  /** Hears how far the run has come, a few times a second while graphs arrive. */
  default void progress(RunStatus status) {}

  /**
   * Writes what sums up the run so far. It is called once, after the last checkpoint, whether the
   * stream ended, the run was stopped or the input broke off with a fault.
   */
  void finish(RunStatus status, RunFiles files);
}
