package graphstreams.mining.search;

import graphstreams.Internal;
import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * The search for frequent or closed subgraphs: what its threads, the {@link Explorer}s, share.
 *
 * <p>It starts from each frequent vertex and adds one {@link Extension} at a time. All frequent
 * extensions of a pattern are counted, which also settles whether it is closed. A child is followed
 * by whichever parent first claims its {@link Naming name}. As no order of growth is fixed, a
 * pruning rule need only keep, for each closed pattern above the current one, some child that is
 * still below it. The rules are {@link Dominance} and {@link SoleShape}.
 */
@Internal
public final class Search {
  // About what the graphs take, and a thread's tables in a deep search of molecules.
  private static final long GRAPH_BYTES_PER_EDGE = 100;
  private static final long THREAD_BYTES_PER_EDGE = 140;

  /**
   * When a graph's embeddings are no longer listed. A row costs 2 in a molecule, and more in a
   * denser graph.
   *
   * @param perGraph what the rows of one graph may cost in any case
   * @param allowance what the graphs of one pattern may cost beyond that, together
   * @param mostRows the rows of one pattern at which the search stops
   */
  public record Listing(int perGraph, int allowance, long mostRows) {
    /** One table may take a sixth of the heap. */
    public Listing(int perGraph, int allowance) {
      this(perGraph, allowance, Runtime.getRuntime().maxMemory() / 6 / Embeddings.ROW_BYTES);
    }

    /** The rows that are grown at once, where graphs allow. They should fit in the cache. */
    int batch() {
      return Math.max(1, perGraph / 2);
    }

    /** Stops the search before it takes the memory of this many rows for one pattern. */
    void requireRoom(long rows) {
      if (rows > Math.min(mostRows, 1 << 28)) {
        throw new OverBudgetException(
            OverBudgetException.Limit.WORK,
            "the embeddings of one pattern do not fit in Java's memory (-Xmx)");
      }
    }

    /** About where a few matches cost as much as the rows. */
    public static final Listing USUAL = new Listing(1 << 10, 1 << 16);
  }

  /**
   * What to search for.
   *
   * @param focusCount the first so many graphs are the focus, and the rest the complement
   * @param minCount the least graphs of the focus that hold a pattern
   * @param maxEdges the most edges of a pattern
   * @param allFrequent whether patterns that are not closed are wanted too
   * @param rings whether only patterns with whole rings exist
   * @param budget the most patterns to visit
   * @param work the most steps to take
   * @param threads the threads to use
   * @param listing when embeddings are too many
   */
  public record Request(
      int focusCount,
      int minCount,
      int maxEdges,
      boolean allFrequent,
      boolean rings,
      long budget,
      long work,
      int threads,
      Listing listing) {}

  /** Takes the patterns, from several threads at once and in no fixed order. */
  public interface Sink {
    /**
     * Takes one pattern, the graphs that hold it, and the largest support of a frequent pattern
     * above it (0 if there is none).
     */
    void accept(Graph pattern, int[] holders, int superSupport);

    /** The count in the focus below which no more patterns are wanted. It may rise. */
    int leastWanted();

    /** Is called every few milliseconds of work, and may wait or throw. */
    void working();
  }

  final Request request;
  final Database database;
  final Sink sink;
  final Claims visited = new Claims();
  final Claims reported = new Claims();
  final Unlisted.Verdicts verdicts = new Unlisted.Verdicts();
  private final AtomicLong visits = new AtomicLong();
  private final AtomicLong steps = new AtomicLong();

  private Search(List<Graph> graphs, Graph.Kind kind, Request request, Sink sink) {
    this.request = request;
    this.sink = sink;
    database = new Database(graphs, kind, request);
  }

  /** Mines graphs that are all of one kind, which the patterns will be of too. */
  public static void mine(List<Graph> graphs, Graph.Kind kind, Request request, Sink sink) {
    Search search = new Search(graphs, kind, request, sink);
    Crew.run(
        affordableThreads(graphs, request), search.roots(), crew -> new Explorer(search, crew));
  }

  /** Each thread has tables of its own, so a large set in a small heap gets fewer threads. */
  private static int affordableThreads(List<Graph> graphs, Request request) {
    long edges = 1;
    for (int g = 0; g < graphs.size() && !request.rings; g++) {
      edges += graphs.get(g).edgeCount();
    }
    long left = Runtime.getRuntime().maxMemory() / edges - GRAPH_BYTES_PER_EDGE;
    return (int) Math.max(1, Math.min(request.threads, left / THREAD_BYTES_PER_EDGE));
  }

  void countVisit() {
    if (visits.incrementAndGet() > request.budget) {
      throw new OverBudgetException(request.budget);
    }
  }

  void countSteps(long more) {
    sink.working();
    if (steps.addAndGet(more) > request.work) {
      throw new OverBudgetException(
          OverBudgetException.Limit.WORK,
          "the search passed its budget of " + request.work + " steps");
    }
  }

  private List<Consumer<Explorer>> roots() {
    List<Consumer<Explorer>> jobs = new ArrayList<>();
    for (int each = 0; each < database.types.labelCount(); each++) {
      int label = each;
      jobs.add(explorer -> explorer.startAt(label));
    }
    return jobs;
  }
}
