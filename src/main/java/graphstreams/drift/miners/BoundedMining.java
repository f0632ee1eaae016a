package graphstreams.drift.miners;

import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.Support;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;

/**
 * Mining that always answers. Where there are too many patterns, as in a series of large, like
 * molecules, the count is doubled until there are few. Where finding them is too much work, as in
 * dense graphs, only the small ones are found. A graph that is too hard by itself is left out.
 *
 * <p>A limit on size is kept for a while, and four times as long each time it is needed again, so
 * that a stream of dense graphs does not pay for a failed search at every sample.
 */
final class BoundedMining implements Stateful {
  private static final int SAMPLE_BUDGET = 10_000;

  final MinerSettings settings;
  private int edgeLimit;
  private long limitSpan;
  private long limitUntil;

  BoundedMining(MinerSettings settings) {
    this.settings = settings;
    edgeLimit = settings.maxEdges;
  }

  /** The closed patterns of a sample, as far as they are cheap to find. */
  Mined sample(List<Graph> graphs, long count) {
    return new Attempts(graphs, miner -> miner).from(count, edgeLimit, false);
  }

  /** The patterns of a batch or a window along the way, under the whole budget. */
  Mined batch(List<Graph> graphs, long count, UnaryOperator<SubgraphMiner> setUp) {
    return new Attempts(graphs, setUp).from(count, edgeLimit, true);
  }

  /** The same for a result, which is tried in full whatever failed before. */
  Mined result(List<Graph> graphs, long count, UnaryOperator<SubgraphMiner> setUp) {
    return new Attempts(graphs, setUp).from(count, settings.maxEdges, true);
  }

  /** Keeps to patterns of this size for a while from this graph on. */
  void limit(int edges, long seen) {
    if (edges < edgeLimit) {
      boolean again = limitSpan > 0 && seen <= limitUntil + limitSpan;
      limitSpan = 4 * (again ? limitSpan : settings.firstSample());
      limitUntil = seen + limitSpan;
      edgeLimit = edges;
    }
  }

  /** Lifts a limit whose time is over. */
  void reach(long seen) {
    if (seen > limitUntil) {
      edgeLimit = settings.maxEdges;
    }
  }

  @Override
  public void save(StateWriter out) {
    out.writeInt(edgeLimit);
    out.writeLong(limitSpan);
    out.writeLong(limitUntil);
  }

  @Override
  public void restore(StateReader in) {
    edgeLimit = in.readInt();
    limitSpan = in.readLong();
    limitUntil = in.readLong();
  }

  /** The searches on one list of graphs, of which only the first may use the whole budget. */
  private final class Attempts {
    private final List<Graph> graphs;
    private final List<Integer> leftOut = new ArrayList<>();
    private final UnaryOperator<SubgraphMiner> setUp;

    Attempts(List<Graph> graphs, UnaryOperator<SubgraphMiner> setUp) {
      this.graphs = new ArrayList<>(graphs);
      this.setUp = setUp;
    }

    Mined from(long count, int edges, boolean inEarnest) {
      for (long least = count; least == count || least <= graphs.size(); least *= 2) {
        try {
          List<Pattern> patterns = search(least, edges, inEarnest && least == count);
          return mined(
              patterns, least > count ? OptionalLong.of(least) : OptionalLong.empty(), edges);
        } catch (OverBudgetException e) {
          if (isOfWork(e)) {
            break;
          }
        }
      }
      return smallPatterns(count, edges);
    }

    /** Allows more and more edges, below a number that failed, for as long as that is cheap. */
    private Mined smallPatterns(long count, int failed) {
      Mined best = mined(List.of(), OptionalLong.of(graphs.size() + 1L), 0);
      try {
        for (int edges = 0; edges < failed; edges += 1 + edges / 8) {
          best = mined(search(count, edges, false), OptionalLong.empty(), edges);
        }
      } catch (OverBudgetException oneSizeTooLarge) {
        return best;
      }
      return best;
    }

    private List<Pattern> search(long count, int edges, boolean inEarnest) {
      SubgraphMiner miner = setUp.apply(new SubgraphMiner(Support.count(count)).maxEdges(edges));
      return inEarnest
          ? miner.budget(settings.budget).threads(settings.threads).mine(graphs)
          : miner.budget(Math.min(settings.budget, SAMPLE_BUDGET)).threads(1).mine(graphs);
    }

    private Mined mined(List<Pattern> patterns, OptionalLong raisedCount, int edges) {
      OptionalInt limit = edges < settings.maxEdges ? OptionalInt.of(edges) : OptionalInt.empty();
      return new Mined(patterns, raisedCount, limit, List.copyOf(leftOut));
    }

    private static boolean isOfWork(OverBudgetException e) {
      return !String.valueOf(e.getMessage()).contains("its budget of");
    }
  }
}
