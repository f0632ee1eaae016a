package graphstreams.mining;

import static graphstreams.Checks.require;

import graphstreams.Internal;
import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.Harvest.Found;
import graphstreams.mining.search.Search;
import graphstreams.mining.sets.SetMiner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.Predicate;

/**
 * Finds the connected subgraphs that recur in a set of graphs.
 *
 * <pre>{@code
 * List<Pattern> patterns = new SubgraphMiner("10%").minEdges(1).mine(graphs);
 * }</pre>
 *
 * <p>A pattern occurs in a graph if it maps into it one to one, keeping labels and directions; its
 * support is the number of graphs in which it occurs. By default the closed patterns are found:
 * those that no larger pattern matches in support. The result is exact, and does not depend on the
 * order of the graphs or the number of threads. Where no graph repeats a vertex label, a search
 * without isomorphism tests is chosen.
 *
 * <p>The setters change this miner and return it; once set up it may be used by several threads.
 */
public final class SubgraphMiner {
  /** The patterns that a search may visit unless {@link #budget} says otherwise. */
  public static final int DEFAULT_BUDGET = 2_000_000;

  // Unless the work is set, it is so much for each pattern of the budget, more in a large set.
  private static final long STEPS_PER_PATTERN = 750;
  private static final long EDGES_PER_FURTHER_STEP = 100;
  private static final long LEAST_BUDGET_FOR_WORK = 100_000;

  /** Which of the frequent patterns are wanted. */
  public enum Kind {
    /** Those with no larger pattern of the same support, or nearly the same: see delta. */
    CLOSED,
    /** All of them. */
    FREQUENT,
    /** Those with no larger frequent pattern. */
    MAXIMAL
  }

  private final Support support;
  private Kind kind = Kind.CLOSED;
  private double delta;
  private int minEdges;
  private int maxEdges = Integer.MAX_VALUE;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long budget = DEFAULT_BUDGET;
  private long work;
  private boolean rings;
  private int top = Integer.MAX_VALUE;
  private Search.Listing listing = Search.Listing.USUAL;
  private LongConsumer onProgress = found -> {};
  private Predicate<Graph> focus = graph -> true;
  private Support maxComplement = Support.parse("100%");

  /** A miner for the patterns with at least this support, such as {@code 10%} or {@code 34}. */
  public SubgraphMiner(String support) {
    this(Support.parse(support));
  }

  public SubgraphMiner(Support support) {
    this.support = support;
  }

  public SubgraphMiner kind(Kind kind) {
    this.kind = kind;
    return this;
  }

  /**
   * Keeps a closed pattern only if every frequent larger one has less than 1 - delta times its
   * support. 0, the default, keeps all closed patterns and 1 the maximal ones.
   */
  public SubgraphMiner delta(double delta) {
    require(delta >= 0 && delta <= 1, "-delta must lie from 0 to 1", delta);
    this.delta = delta;
    return this;
  }

  /** Leaves out smaller patterns. The default, 0, keeps single vertices. */
  public SubgraphMiner minEdges(int minEdges) {
    require(minEdges >= 0, "-minEdges must be 0 or more", minEdges);
    this.minEdges = minEdges;
    return this;
  }

  /** Ignores larger patterns, also in judging what is closed. By default there is no limit. */
  public SubgraphMiner maxEdges(int maxEdges) {
    require(maxEdges >= 0, "-maxEdges must be 0 or more", maxEdges);
    this.maxEdges = maxEdges;
    return this;
  }

  /** By default all cores are used. */
  public SubgraphMiner threads(int threads) {
    require(threads >= 1, "-threads must be at least 1", threads);
    this.threads = threads;
    return this;
  }

  /**
   * Keeps rings whole. A bond on a cycle of 3 to 8 vertices is a ring bond, and matches only ring
   * bonds. Only patterns in which each ring bond lies on such a cycle exist, also in judging what
   * is closed: benzene is found in naphthalene, and {@code C-C-C} is not found in cyclohexane.
   */
  public SubgraphMiner rings(boolean rings) {
    this.rings = rings;
    return this;
  }

  /**
   * Gives only the first so many patterns of the result, and searches no lower than they need. With
   * the support {@code "1"} these are the most frequent of all.
   */
  public SubgraphMiner top(int top) {
    require(top >= 1, "-top must be at least 1", top);
    this.top = top;
    return this;
  }

  /** Stops with advice after visiting this many patterns, or after the work that they may take. */
  public SubgraphMiner budget(long budget) {
    require(budget >= 1, "-budget must be at least 1", budget);
    this.budget = budget;
    return this;
  }

  /**
   * Stops with advice after this many steps, of which a processor takes some 40 million a second.
   * By default there are 750 for each pattern of the {@link #budget}, and one more for each 100
   * edges of the graphs. On one thread a search always stops at the same point.
   */
  @Internal
  public SubgraphMiner work(long steps) {
    require(steps >= 1, "the work must be at least 1", steps);
    work = steps;
    return this;
  }

  /** Stops where one pattern has more embeddings than this, not at a share of the heap. */
  @Internal
  public SubgraphMiner embeddings(long most) {
    return listing(new Search.Listing(listing.perGraph(), listing.allowance(), most));
  }

  SubgraphMiner listing(Search.Listing listing) {
    this.listing = listing;
    return this;
  }

  /**
   * Splits the graphs into a focus, in which a pattern must be frequent, and a complement, in which
   * it may have this support at most. Closedness looks at both together.
   */
  public SubgraphMiner focus(Predicate<Graph> focus, Support maxComplement) {
    this.focus = focus;
    this.maxComplement = maxComplement;
    return this;
  }

  /**
   * Has the mining threads call this for each pattern they find, and often in between. It may wait,
   * to pause the search, or throw, to end it.
   */
  public SubgraphMiner onProgress(Runnable onProgress) {
    return onFound(found -> onProgress.run());
  }

  /** As {@link #onProgress}, which it replaces, with the number of patterns found so far. */
  @Internal
  public SubgraphMiner onFound(LongConsumer onFound) {
    onProgress = onFound;
    return this;
  }

  /**
   * The patterns, most frequent first, then smallest first, then by description.
   *
   * @throws OverBudgetException if the search passes its budget
   */
  public List<Pattern> mine(List<Graph> graphs) {
    List<Pattern> patterns = new ArrayList<>();
    for (Found found : search(graphs, false)) {
      patterns.add(found.pattern);
    }
    return Collections.unmodifiableList(patterns);
  }

  /** The same patterns in the same order, each with the ascending places of its graphs. */
  public Map<Pattern, int[]> mineWithHolders(List<Graph> graphs) {
    Map<Pattern, int[]> holders = new LinkedHashMap<>();
    search(graphs, true).forEach(found -> holders.put(found.pattern, found.holders));
    return Collections.unmodifiableMap(holders);
  }

  private List<Found> search(List<Graph> given, boolean keepHolders) {
    require(minEdges <= maxEdges, "-minEdges " + minEdges + " is above -maxEdges " + maxEdges);
    require(delta == 0 || kind == Kind.CLOSED, "-delta goes with closed patterns only");
    boolean all = top == Integer.MAX_VALUE;
    require(
        all || (delta == 0 && kind != Kind.MAXIMAL),
        "-top goes with closed or frequent patterns; -k maximal and -delta need a support");
    FocusFirst graphs = new FocusFirst(given, focus);
    long least = support.atLeast(graphs.focusCount);
    if (least > graphs.focusCount) {
      return List.of();
    }
    // For the top patterns the count is lowered in steps, so that none dives far below them.
    for (long count = all ? least : Math.max(least, graphs.focusCount / 2); ; ) {
      List<Found> found = harvest(graphs, (int) count, keepHolders);
      if (count == least || found.size() == top) {
        return found;
      }
      count = Math.max(least, lowered(count, found));
    }
  }

  /**
   * A little below the count that gives the top patterns if their number goes on growing as it did
   * from twice this count. Each search costs much at any support, so the steps should be few.
   */
  private long lowered(long count, List<Found> found) {
    long above = found.stream().filter(one -> one.pattern.support() >= 2 * count).count();
    double growth = Math.max(2, (found.size() + 1.0) / (above + 1));
    double halvings = StrictMath.log(top / (found.size() + 1.0)) / StrictMath.log(growth);
    return (long) (count * Math.max(1.0 / 6, Math.min(0.75, 0.8 * StrictMath.pow(0.5, halvings))));
  }

  private List<Found> harvest(FocusFirst graphs, int minCount, boolean keepHolders) {
    boolean all = kind == Kind.FREQUENT;
    Harvest harvest =
        new Harvest(
            new Harvest.Wanted(
                minEdges,
                maxComplement.atMost(graphs.complementCount()),
                all ? null : new Closedness(kind == Kind.MAXIMAL ? 1 : delta),
                top),
            graphs,
            keepHolders,
            onProgress);
    Graph.Kind common = commonKind(graphs.graphs);
    int focusCount = graphs.focusCount;
    try {
      if (!rings && common != Graph.Kind.MOLECULE && SetMiner.fits(graphs.graphs)) {
        SetMiner.mine(graphs.graphs, focusCount, minCount, maxEdges, all, budget, harvest::accept);
      } else {
        var request =
            new Search.Request(
                focusCount,
                minCount,
                maxEdges,
                all,
                rings,
                budget,
                steps(graphs),
                threads,
                listing);
        Search.mine(graphs.graphs, common, request, harvest);
      }
    } catch (OverBudgetException stop) {
      throw withAdvice(stop, graphs);
    }
    return harvest.sorted();
  }

  private long steps(FocusFirst graphs) {
    double each = STEPS_PER_PATTERN + (double) graphs.edgeCount / EDGES_PER_FURTHER_STEP;
    return work > 0 ? work : (long) (each * Math.max(budget, LEAST_BUDGET_FOR_WORK));
  }

  private OverBudgetException withAdvice(OverBudgetException stop, FocusFirst graphs) {
    if (stop.graph().isPresent()) {
      int place = graphs.placesOf(stop.graph().getAsInt())[0];
      return new OverBudgetException(place, "graph " + (place + 1) + " has too many small cycles")
          .advising("mine without -rings");
    }
    return stop.advising(
        (top < Integer.MAX_VALUE ? "ask for fewer patterns" : "raise the support")
            + (maxEdges < Integer.MAX_VALUE
                ? " or allow fewer edges than " + maxEdges
                : " or set -maxEdges"));
  }

  /** The kind that patterns of these graphs have, cliques counting as undirected. */
  static Graph.Kind commonKind(List<Graph> graphs) {
    int directed = 0;
    boolean molecules = true;
    for (Graph graph : graphs) {
      directed += graph.isDirected() ? 1 : 0;
      molecules &= graph.kind() == Graph.Kind.MOLECULE;
    }
    requireOneDirection(directed == 0 || directed == graphs.size());
    if (directed > 0) {
      return Graph.Kind.DIRECTED;
    }
    return molecules ? Graph.Kind.MOLECULE : Graph.Kind.UNDIRECTED;
  }

  static void requireOneDirection(boolean same) {
    require(same, "directed and undirected graphs cannot be mined or matched together");
  }
}
