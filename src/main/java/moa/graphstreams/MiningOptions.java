package moa.graphstreams;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.Internal;

/** The options of everything that mines, so that each has one name, letter and meaning. */
@Internal
public final class MiningOptions {
  /** The value of {@code -maxEdges} that sets no limit. */
  public static final int NO_LIMIT = -1;

  private MiningOptions() {}

  public static FloatOption newDelta() {
    return new FloatOption(
        "delta",
        'D',
        "Drop a closed pattern if a frequent larger one keeps 1 - delta of its support.",
        0,
        0,
        1);
  }

  public static IntOption newMaxEdges(int preset) {
    return new IntOption(
        "maxEdges",
        'x',
        "The most edges in a pattern (-1 = no limit).",
        preset,
        NO_LIMIT,
        Integer.MAX_VALUE);
  }

  public static FlagOption newRings() {
    return new FlagOption(
        "rings",
        'r',
        "Keep rings of up to 8 atoms whole; their bonds and those of chains never match.");
  }

  public static IntOption newThreads() {
    return new IntOption(
        "threads", 't', "Threads to mine with (0 = one for each core).", 0, 0, 1024);
  }

  public static IntOption newBudget(int preset) {
    return new IntOption(
        "budget",
        'B',
        "The patterns that one search may visit, or the work of so many. Beyond it a task stops with advice, and a stream miner goes on at a higher support.",
        preset,
        1,
        Integer.MAX_VALUE);
  }

  /** The limit that an option from {@link #newMaxEdges} sets. */
  public static int maxEdges(IntOption option) {
    return option.getValue() == NO_LIMIT ? Integer.MAX_VALUE : option.getValue();
  }

  /** The threads that an option from {@link #newThreads} asks for. */
  public static int threads(IntOption option) {
    return option.getValue() == 0 ? Runtime.getRuntime().availableProcessors() : option.getValue();
  }
}
