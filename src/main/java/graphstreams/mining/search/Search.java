package graphstreams.mining.search;

import graphstreams.Internal;
import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.index.LabelCounts;
import graphstreams.mining.index.Shape;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * The search for frequent or closed subgraphs.
 *
 * <p>It starts from each frequent vertex and adds one edge at a time. {@link Growth} finds a
 * pattern's embeddings and all its frequent extensions, which also settles whether it is closed. A
 * child is followed by whichever parent first claims its {@link CanonicalForm}. As no order of
 * growth is fixed, a pruning rule need only keep, for each closed pattern above the current one,
 * some child that is still below it. The rules are {@link Dominance}, {@link SoleShape}, {@link
 * Twins}, {@link Shape#mayEndWith} and the rare labels of {@link LabelCounts}.
 */
@Internal
public final class Search {
  /** Beyond the budget, a pattern may have this many embeddings for each graph of the set. */
  private static final int EMBEDDINGS_PER_GRAPH = 500;

  /**
   * What to search for.
   *
   * @param focusCount the first so many graphs are the focus, and the rest the complement
   * @param minCount the least graphs of the focus that hold a pattern
   * @param maxEdges the most edges of a pattern
   * @param allFrequent whether patterns that are not closed are wanted too
   * @param budget the most patterns to visit
   * @param threads the threads to use
   */
  public record Request(
      int focusCount, int minCount, int maxEdges, boolean allFrequent, long budget, int threads) {}

  /** Takes the patterns, from several threads at once and in no fixed order. */
  public interface Sink {
    /**
     * Takes one pattern, the graphs that hold it, and the largest support of a frequent pattern
     * above it (0 if there is none).
     */
    void accept(Graph pattern, int[] holders, int superSupport);
  }

  private final Request request;
  private final Database database;
  private final Sink sink;
  private final Set<Shape> claimed = ConcurrentHashMap.newKeySet(1 << 12);
  private final AtomicLong visits = new AtomicLong();

  private Search(List<Graph> graphs, Graph.Kind kind, Request request, Sink sink) {
    this.request = request;
    this.sink = sink;
    database = new Database(graphs, kind, request.focusCount, request.minCount, request.threads);
  }

  /** Mines graphs that are all of one kind, which the patterns will be of too. */
  public static void mine(List<Graph> graphs, Graph.Kind kind, Request request, Sink sink) {
    Search search = new Search(graphs, kind, request, sink);
    Crew.run(request.threads, search.roots(), crew -> search.new Worker(crew));
  }

  private List<Consumer<Worker>> roots() {
    List<IntArrayList> places = new ArrayList<>();
    List<Consumer<Worker>> roots = new ArrayList<>();
    for (int label = 0; label < database.types.labelCount(); label++) {
      Shape shape = new Shape(new int[] {label}, new long[0]);
      IntArrayList pairs = new IntArrayList();
      places.add(pairs);
      roots.add(
          worker ->
              worker.visit(shape, shape, worker.growth.root(shape.labels[0], pairs.toIntArray())));
    }
    for (int g = 0; g < database.graphs.length; g++) {
      int[] labels = database.graphs[g].labels;
      for (int v = 0; v < labels.length; v++) {
        if (labels[v] >= 0 && database.twins[database.starts[g] + v] == v) {
          places.get(labels[v]).add(g);
          places.get(labels[v]).add(v);
        }
      }
    }
    return roots;
  }

  /** One thread's share of the search, with its buffers. */
  private final class Worker {
    private final Consumer<Consumer<Worker>> later;
    private final CanonicalForm canonical = new CanonicalForm(database.types);
    private final Growth growth;
    private final Dominance dominance;

    Worker(Consumer<Consumer<Worker>> later) {
      this.later = later;
      long perGraph = (long) EMBEDDINGS_PER_GRAPH * database.graphs.length;
      RowMarks marks = new RowMarks(database.mostVertices);
      growth = new Growth(database, marks, Math.min(request.budget, Integer.MAX_VALUE) + perGraph);
      dominance = new Dominance(database, marks, growth);
    }

    /** Visits the pattern that has just been grown; {@code name} is its canonical form. */
    void visit(Shape shape, Shape name, List<Extension> frequent) {
      if (visits.incrementAndGet() > request.budget) {
        throw new OverBudgetException(request.budget);
      }
      List<Extension> extensions = shape.edges.length < request.maxEdges ? frequent : List.of();
      int superSupport = 0;
      for (Extension extension : extensions) {
        superSupport = Math.max(superSupport, extension.support);
      }
      boolean closed = superSupport < growth.support;
      if (closed || request.allFrequent) {
        sink.accept(name.toGraph(database.types), growth.holders(), superSupport);
      }
      boolean prune = !extensions.isEmpty() && !request.allFrequent && !edgeLimitBinds();
      Shape sole = prune && !closed ? SoleShape.around(growth, database, canonical) : null;
      if (sole == null) {
        follow(
            shape, extensions, prune ? dominance.needed(extensions) : unpruned(shape, extensions));
      } else if (claimed.add(sole)) {
        sink.accept(sole.toGraph(database.types), growth.holders(), 0);
      }
    }

    private BitSet unpruned(Shape shape, List<Extension> extensions) {
      BitSet followed = new BitSet();
      for (int x = 0; x < extensions.size(); x++) {
        followed.set(
            x, !request.allFrequent || shape.mayEndWith(extensions.get(x).edge, database.types));
      }
      return followed;
    }

    private void follow(Shape shape, List<Extension> extensions, BitSet needed) {
      Embeddings table = null;
      for (int x = needed.nextSetBit(0); x >= 0; x = needed.nextSetBit(x + 1)) {
        Shape child = shape.plus(extensions.get(x).edge, database.types);
        Shape name = canonical.of(child);
        if (claimed.add(name)) {
          table = table == null ? growth.table(extensions) : table;
          Embeddings parent = table;
          int number = x;
          later.accept(worker -> worker.visit(child, name, worker.growth.child(parent, number)));
        }
      }
    }

    /**
     * A pattern at the edge limit is closed whatever could be added, so the rules for closed
     * patterns hold only where too few graphs are large enough for a pattern to pass the limit.
     */
    private boolean edgeLimitBinds() {
      return request.maxEdges < Integer.MAX_VALUE
          && Arrays.stream(growth.holders())
                  .filter(graph -> database.graphs[graph].edgeCount > request.maxEdges)
                  .count()
              >= request.minCount;
    }
  }
}
