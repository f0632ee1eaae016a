package graphstreams.generate;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.state.SeededRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bursty bipartite stream of timestamped edges, most of them late, whose parameters change at
 * known places. Each edge is a directed graph, labelled with its weight.
 *
 * <p>It has the ingredients that Sheshbolouki and Özsu give for their sGrow model in "Transient
 * Concepts in Streaming Graphs", but the mechanics are ours and it is not sGrow. The start-up is
 * not part of the stream, so one regime alone is stationary from its first edge, unless the graph
 * grows.
 */
@Internal
public final class BurstSource implements GraphSource {
  private static final int START_UP_STEPS = 200;
  private static final int STRAY_TARGETS = 1_000_000;

  /** How new edges are tied in. Only the first has the paper's values. */
  public enum Regime {
    /** About 40 edges a burst. */
    A(0.4, 1, 0),
    /** About 60 edges a burst. */
    B(0.5, 1, 0),
    /** About 90 edges a burst. */
    C(0.5, 2, 0),
    /** About 150 edges a burst. */
    D(0.5, 3, 0),
    /** The timestamps of {@link #A}, but half of the edges go to a stray target. */
    REWIRED(0.4, 1, 0.5);

    final double connection;
    final int shortestWalk;
    final double strays;

    Regime(double connection, int shortestWalk, double strays) {
      this.connection = connection;
      this.shortestWalk = shortestWalk;
      this.strays = strays;
    }
  }

  private final List<Regime> regimes;
  private final long first;
  private final long interval;
  private final long length;
  private final List<KnownChange> changes = new ArrayList<>();
  private final ArrayDeque<Graph> ready = new ArrayDeque<>();
  private final SeededRandom strayRandom;
  private final WalkingGraph graph;
  private long returned;

  /**
   * A stream of {@code length} edges that keeps the first regime for {@code first} edges, each
   * further one for {@code interval} edges, and the last to its end.
   */
  public BurstSource(List<Regime> regimes, long first, long interval, long length, long seed) {
    this(regimes, first, interval, length, false, seed);
  }

  /**
   * The same, or with a graph that keeps growing, so that bursts grow also within one regime. Such
   * a stream starts with 1,000 random edges in small bursts, where the paper has 1,000 real ones.
   */
  public BurstSource(
      List<Regime> regimes, long first, long interval, long length, boolean growing, long seed) {
    if (regimes.isEmpty() || first < 1 || interval < 1) {
      throw new IllegalArgumentException("A stream needs a regime, and each regime an edge");
    }
    this.regimes = List.copyOf(regimes);
    this.first = first;
    this.interval = interval;
    this.length = length;
    for (int i = 1; i < regimes.size() && first + (i - 1) * interval < length; i++) {
      String label = "regime " + regimes.get(i - 1) + " to " + regimes.get(i);
      changes.add(new KnownChange(first + (i - 1) * interval + 1, label));
    }
    strayRandom = new SeededRandom(~seed);
    graph = new WalkingGraph(growing, new SeededRandom(seed), ready::add);
    if (!growing) {
      for (int step = 0; step < START_UP_STEPS; step++) {
        graph.step(() -> regimes.get(0));
      }
      ready.clear();
    }
  }

  @Override
  public @Nullable Graph next() {
    if (returned >= length) {
      return null;
    }
    while (ready.isEmpty()) {
      graph.step(() -> regimeAfter(returned + ready.size()));
    }
    Graph edge = ready.remove();
    double strays = regimeAfter(returned++).strays;
    if (strays > 0 && strayRandom.nextDouble() < strays) {
      String target = "w" + strayRandom.nextInt(STRAY_TARGETS);
      return Graph.edge(edge.vertexLabel(0), target, edge.edgeLabel(0), true).at(edge.time());
    }
    return edge;
  }

  private Regime regimeAfter(long edges) {
    long place = edges < first ? 0 : 1 + (edges - first) / interval;
    return regimes.get((int) Math.min(place, regimes.size() - 1));
  }

  @Override
  public double progress() {
    return (double) returned / Math.max(1, length);
  }

  @Override
  public List<KnownChange> knownChanges() {
    return List.copyOf(changes);
  }
}
