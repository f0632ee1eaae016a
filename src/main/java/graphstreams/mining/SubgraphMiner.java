package graphstreams.mining;

import static graphstreams.Checks.require;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.mining.search.Search;
import graphstreams.mining.sets.SetMiner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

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

  private static final int[] NO_HOLDERS = {};

  /** Which of the frequent patterns are wanted. */
  public enum Kind {
    /** Those with no larger pattern of the same support, or nearly the same: see delta. */
    CLOSED,
    /** All of them. */
    FREQUENT,
    /** Those with no larger frequent pattern. */
    MAXIMAL
  }

  /** A result. Its text is made only if the order needs it, and not while a search may fail. */
  private static final class Found {
    final Pattern pattern;
    final int[] holders;
    private String description = "";

    Found(Pattern pattern, int[] holders) {
      this.pattern = pattern;
      this.holders = holders;
    }

    String description() {
      description = description.isEmpty() ? pattern.description() : description;
      return description;
    }
  }

  private final Support support;
  private Kind kind = Kind.CLOSED;
  private double delta;
  private int minEdges;
  private int maxEdges = Integer.MAX_VALUE;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long budget = DEFAULT_BUDGET;
  private Runnable onProgress = () -> {};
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
   * Stops with advice after visiting this many patterns, or on meeting one with this many
   * embeddings plus 500 for each graph.
   */
  public SubgraphMiner budget(long budget) {
    require(budget >= 1, "-budget must be at least 1", budget);
    this.budget = budget;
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
   * Has the mining threads call this for each pattern they find. It may wait, to pause the search,
   * or throw, to end it.
   */
  public SubgraphMiner onProgress(Runnable onProgress) {
    this.onProgress = onProgress;
    return this;
  }

  /**
   * The patterns, most frequent first, then smallest first, then by description.
   *
   * @throws InputException if the search passes its budget
   */
  public List<Pattern> mine(List<Graph> graphs) {
    return search(graphs, false).stream().map(found -> found.pattern).toList();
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
    Graph[] all = given.toArray(new Graph[0]);
    int[] inFocus = IntStream.range(0, all.length).filter(g -> focus.test(all[g])).toArray();
    IntStream rest = IntStream.range(0, all.length).filter(g -> !focus.test(all[g]));
    int[] places = IntStream.concat(Arrays.stream(inFocus), rest).toArray();
    List<Graph> graphs = Arrays.stream(places).mapToObj(g -> all[g]).toList();
    int focusCount = inFocus.length;
    int complementCount = all.length - focusCount;
    long minCount = support.atLeast(focusCount);
    long mostInComplement = maxComplement.atMost(complementCount);
    Closedness closedness = new Closedness(kind == Kind.MAXIMAL ? 1 : delta);
    List<Found> found = Collections.synchronizedList(new ArrayList<>());
    Search.Sink sink =
        (graph, holders, superSupport) -> {
          onProgress.run();
          int at = Arrays.binarySearch(holders, focusCount);
          int held = at < 0 ? -at - 1 : at;
          if (graph.edgeCount() >= minEdges
              && holders.length - held <= mostInComplement
              && (kind == Kind.FREQUENT || closedness.survives(holders.length, superSupport))) {
            found.add(
                new Found(
                    new Pattern(graph, held, focusCount, holders.length - held, complementCount),
                    keepHolders
                        ? Arrays.stream(holders).map(g -> places[g]).sorted().toArray()
                        : NO_HOLDERS));
          }
        };
    if (minCount <= focusCount) {
      run(graphs, focusCount, (int) minCount, sink);
    }
    found.sort(
        Comparator.<Found>comparingLong(one -> -one.pattern.support())
            .thenComparingInt(one -> one.pattern.graph().edgeCount())
            .thenComparing(Found::description));
    return found;
  }

  private void run(List<Graph> graphs, int focusCount, int minCount, Search.Sink sink) {
    Graph.Kind common = commonKind(graphs);
    boolean all = kind == Kind.FREQUENT;
    if (common != Graph.Kind.MOLECULE && SetMiner.fits(graphs)) {
      SetMiner.mine(graphs, focusCount, minCount, maxEdges, all, budget, sink::accept);
    } else {
      var request = new Search.Request(focusCount, minCount, maxEdges, all, budget, threads);
      Search.mine(graphs, common, request, sink);
    }
  }

  /** The kind that patterns of these graphs have, cliques counting as undirected. */
  static Graph.Kind commonKind(List<Graph> graphs) {
    long directed = graphs.stream().filter(Graph::isDirected).count();
    requireOneDirection(directed == 0 || directed == graphs.size());
    if (directed > 0) {
      return Graph.Kind.DIRECTED;
    }
    boolean molecules = graphs.stream().allMatch(graph -> graph.kind() == Graph.Kind.MOLECULE);
    return molecules ? Graph.Kind.MOLECULE : Graph.Kind.UNDIRECTED;
  }

  static void requireOneDirection(boolean same) {
    require(same, "directed and undirected graphs cannot be mined or matched together");
  }
}
