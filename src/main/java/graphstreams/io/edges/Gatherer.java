package graphstreams.io.edges;

import graphstreams.graph.Graph;
import graphstreams.state.Stateful;
import org.jspecify.annotations.Nullable;

/** Makes graphs of the edges that it is given. Its state is what no graph has held yet. */
interface Gatherer extends Stateful {
  /** Takes the edge at which the parser stands, from this line. */
  void add(EdgeParser edge, long line);

  /** The next graph that is complete, or null. */
  @Nullable Graph poll();

  /** Hears that the input has ended for now, but for a record that lacks its end. */
  default void settle() {}

  /** Makes every graph complete. */
  void flush();

  /** Called after the last graph. */
  void finish();

  /** Whether its state is whole, and small enough to be saved at every checkpoint. */
  default boolean canBeSaved() {
    return true;
  }

  /** Whether a graph with the first time covers or follows the second. */
  default boolean reaches(double graphTime, double time) {
    return graphTime >= time;
  }
}
