package graphstreams.drift.miners;

import graphstreams.state.Stateful;
import java.util.Map;
import java.util.function.IntSupplier;

/** What makes one adaptive miner differ from another: how it comes to raise an alarm. */
interface ChangeTest extends Stateful {
  /** Takes each pattern's bits for the latest block, already in the history. True is an alarm. */
  default boolean onBlock(int[] block, History history) {
    return false;
  }

  /** The patterns whose own windows the latest block cut, each with its count in what is left. */
  default Map<Integer, Share> cuts() {
    return Map.of();
  }

  /** The graphs before which no alarm is possible, even with patterns mined. */
  default long leastGraphs() {
    return 0;
  }

  /** Takes the number of closed patterns in the latest batch, which is mined if asked for. */
  default boolean onBatch(IntSupplier closedPatterns) {
    return false;
  }

  /** Whether the alarm stands, judged on a stretch of at least so many latest graphs. */
  default boolean confirms(History history, long graphs) {
    return true;
  }

  /** Whether a pattern that has just been mined, and so was not watched, shows a change. */
  boolean isNews(Share before, Share after, int patterns);

  /** Follows a change of the tracked patterns, given each one's number before or -1. */
  default void repattern(int[] previous) {}

  /** Starts afresh after a drift. */
  default void restart() {}
}
