package graphstreams.drift.miners;

import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.Support;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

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

  // A sample's search may take so many steps, and so many more for each edge of its graphs. Bonds
  // get more: work on molecules goes into patterns, which have a budget of their own.
  private static final long SAMPLE_WORK = 20_000_000;
  private static final long WORK_PER_EDGE = 300;
  private static final long WORK_PER_BOND = 2_000;

  /** The whole budget is the work of so many samples, and of more if it is raised. */
  private static final int SAMPLES_IN_BUDGET = 5;

  /** The same while a limit on size is in force, which makes success unlikely. */
  private static final int SAMPLES_IF_LIMITED = 2;

  private static final int MOST_LEFT_OUT = 20;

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

  private List<Pattern> cheaply(SubgraphMiner miner, List<Graph> graphs) {
    long budget = Math.min(settings.budget, SAMPLE_BUDGET);
    return miner.budget(budget).work(sampleWork(graphs)).threads(1).mine(graphs);
  }

  /**
   * Only on one thread does a search always stop at the same point. So all threads get half the
   * budget, which leaves no doubt if it is enough, and otherwise one thread decides.
   */
  private List<Pattern> inEarnest(SubgraphMiner miner, List<Graph> graphs) {
    double raised = Math.max(1, (double) settings.budget / MinerSettings.DEFAULT_BUDGET);
    boolean limited = edgeLimit < settings.maxEdges;
    long work =
        (long) (raised * (limited ? SAMPLES_IF_LIMITED : SAMPLES_IN_BUDGET) * sampleWork(graphs));
    if (settings.threads > 1 && settings.budget > 1 && !limited) {
      try {
        return miner
            .budget(settings.budget / 2)
            .work(work / 2)
            .threads(settings.threads)
            .mine(graphs);
      } catch (OverBudgetException inDoubt) {
        // One thread decides below.
      }
    }
    return miner.budget(settings.budget).work(work).threads(1).mine(graphs);
  }

  private static long sampleWork(List<Graph> graphs) {
    long work = SAMPLE_WORK;
    for (Graph graph : graphs) {
      work +=
          graph.edgeCount() * (graph.kind() == Graph.Kind.MOLECULE ? WORK_PER_BOND : WORK_PER_EDGE);
    }
    return work;
  }

  /** The searches on one list of graphs, of which only the first may use the whole budget. */
  private final class Attempts {
    private final List<Graph> graphs;
    private final SortedSet<Integer> leftOut = new TreeSet<>();
    private final UnaryOperator<SubgraphMiner> setUp;

    Attempts(List<Graph> graphs, UnaryOperator<SubgraphMiner> setUp) {
      this.graphs = graphs;
      this.setUp = setUp;
    }

    Mined from(long count, int edges, boolean inEarnest) {
      // In a table, small patterns say more than the few that nearly all graphs hold.
      long highest = Math.max(count, inEarnest ? graphs.size() / 2 : graphs.size());
      for (long least = count; least <= highest; least *= 2) {
        try {
          List<Pattern> patterns = search(least, edges, inEarnest && least == count);
          return mined(
              patterns, least > count ? OptionalLong.of(least) : OptionalLong.empty(), edges);
        } catch (OverBudgetException e) {
          if (e.limit() != OverBudgetException.Limit.PATTERNS) {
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
      while (true) {
        int[] places =
            IntStream.range(0, graphs.size()).filter(g -> !leftOut.contains(g)).toArray();
        List<Graph> taken = IntStream.of(places).mapToObj(graphs::get).toList();
        SubgraphMiner miner = new SubgraphMiner(Support.count(count));
        setUp.apply(miner).maxEdges(edges).rings(settings.rings);
        try {
          return inEarnest ? inEarnest(miner, taken) : cheaply(miner, taken);
        } catch (OverBudgetException e) {
          if (e.graph().isEmpty() || leftOut.size() == MOST_LEFT_OUT) {
            throw e;
          }
          leftOut.add(places[e.graph().getAsInt()]);
        }
      }
    }

    private Mined mined(List<Pattern> patterns, OptionalLong raisedCount, int edges) {
      OptionalInt limit = edges < settings.maxEdges ? OptionalInt.of(edges) : OptionalInt.empty();
      return new Mined(patterns, raisedCount, limit, List.copyOf(leftOut));
    }
  }
}
