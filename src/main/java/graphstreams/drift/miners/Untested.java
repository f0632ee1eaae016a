package graphstreams.drift.miners;

import graphstreams.graph.Graph;
import graphstreams.sketch.Digits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a miner that has reported no drift could not have found one, and what could. */
final class Untested {
  static final String NO_TEST = "it has no change test; -l LiveGraphMiner has one";

  /** So many of the latest graphs show what kind of stream this is. */
  private static final int SAMPLE = 100;

  private Untested() {}

  /**
   * The reason, or null if there is none.
   *
   * @param tested whether the test has judged some pattern
   * @param needed the graphs that the stream must have for that
   */
  static @Nullable String reason(
      MinerSettings settings, RecentGraphs recent, boolean tested, long needed) {
    List<Graph> latest = recent.latest(SAMPLE);
    boolean network = !latest.isEmpty() && latest.stream().allMatch(Untested::isTimedNetwork);
    if (network && latest.stream().allMatch(graph -> graph.edgeCount() == 1)) {
      return "each graph is a single edge, too small to hold a pattern; gather the edges into"
          + " snapshots with -w auto on the stream, and use -l NetworkPulse";
    } else if (tested) {
      return null;
    }
    String shortfall =
        recent.seen() < needed
            ? "its first test needs " + Digits.count(needed) + " graphs"
            : "no pattern was frequent enough to watch";
    if (network) {
      return shortfall + "; for snapshots of a network, use -l NetworkPulse";
    } else if (recent.seen() >= needed) {
      return shortfall + "; lower its support (-m " + settings.support + " now)";
    }
    long batch = recent.seen() / 4;
    return batch < History.BLOCK || settings.support.atLeast(batch) < 3
        ? shortfall + "; ContrastSubgraphs compares two small sets"
        : shortfall
            + "; -l \"LiveGraphMiner -m %s -b %d -w %d\" tests sooner"
                .formatted(settings.support, batch, batch / 2);
  }

  private static boolean isTimedNetwork(Graph graph) {
    return graph.time() != null && graph.kind() != Graph.Kind.MOLECULE;
  }
}
