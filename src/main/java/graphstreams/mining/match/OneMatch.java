package graphstreams.mining.match;

import graphstreams.Internal;
import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks for one embedding of one pattern, by backtracking. The vertices with most edges to those
 * before them are placed first, and leaves last. If that does not end quickly, it starts again
 * within the {@link Domains} of the vertices.
 *
 * <p>Twins of the graph are taken in their order, and equal leaves of the pattern are placed in
 * ascending order: the least of all embeddings does both. One object serves one thread.
 */
@Internal
public final class OneMatch {
  /** A step of {@link Work} is this many arcs. */
  private static final int ARCS_PER_STEP = 4;

  private final Shape pattern;
  private final EdgeTypes types;

  /** Each pattern vertex's arcs, as {@link IndexedGraph#arc} packs them. */
  private final int[][] arcsOf;

  private final int[] order;

  /** For each turn, the arcs to vertices that are placed by then; a loop comes last. */
  private final int[][] backArcs;

  /** For each turn, an equal leaf that was placed before, or -1. */
  private final int[] equalLeaf;

  private final int[] image;
  private boolean[] taken = {};

  public OneMatch(Shape pattern, EdgeTypes types) {
    this.pattern = pattern;
    this.types = types;
    int width = pattern.labels.length;
    arcsOf = new int[width][0];
    for (long edge : pattern.edges) {
      addArc(Shape.from(edge), Shape.type(edge), Shape.to(edge));
      if (Shape.from(edge) != Shape.to(edge)) {
        addArc(Shape.to(edge), types.reverse[Shape.type(edge)], Shape.from(edge));
      }
    }
    order = new int[width];
    backArcs = new int[width][];
    equalLeaf = new int[width];
    image = new int[width];
    plan();
  }

  /** The graph's vertex for each vertex of the pattern, or null if it does not occur. */
  public int @Nullable [] in(IndexedGraph graph, Work work) {
    if (taken.length < graph.labels.length) {
      taken = new boolean[graph.labels.length];
    }
    Arrays.fill(taken, 0, graph.labels.length, false);
    Attempt attempt = new Attempt(graph, work, null, 4L * image.length * graph.arcs.length);
    boolean found = attempt.start();
    if (!found && attempt.arcsLeft < 0) {
      Domains domains = new Domains(pattern.labels, arcsOf, graph, work);
      found = new Attempt(graph, work, domains, Long.MAX_VALUE).start();
    }
    return found ? image.clone() : null;
  }

  private void addArc(int from, int type, int to) {
    arcsOf[from] = Arrays.copyOf(arcsOf[from], arcsOf[from].length + 1);
    arcsOf[from][arcsOf[from].length - 1] = IndexedGraph.arc(type, to);
  }

  private void plan() {
    int[] links = new int[order.length];
    boolean[] placed = new boolean[order.length];
    for (int turn = 0; turn < order.length; turn++) {
      int next = -1;
      for (int v = 0; v < order.length; v++) {
        if (!placed[v]
            && (next < 0
                || links[v] > links[next]
                || (links[v] == links[next] && arcsOf[v].length > arcsOf[next].length))) {
          next = v;
        }
      }
      order[turn] = next;
      int[] back = new int[arcsOf[next].length];
      int count = 0;
      for (int arc : arcsOf[next]) {
        links[IndexedGraph.target(arc)]++;
        if (placed[IndexedGraph.target(arc)]) {
          back[count++] = arc;
        }
      }
      for (int arc : arcsOf[next]) {
        if (IndexedGraph.target(arc) == next) {
          back[count++] = arc;
        }
      }
      placed[next] = true;
      backArcs[turn] = Arrays.copyOf(back, count);
      equalLeaf[turn] = -1;
      for (int before = 0; before < turn && arcsOf[next].length == 1; before++) {
        equalLeaf[turn] =
            Arrays.equals(arcsOf[order[before]], arcsOf[next]) ? order[before] : equalLeaf[turn];
      }
    }
  }

  /** One search in one graph, which gives up after looking at so many arcs. */
  private final class Attempt {
    private final IndexedGraph graph;
    private final int[] arcs;
    private final char[] twins;
    private final Work work;
    private final @Nullable Domains domains;
    long arcsLeft;

    Attempt(IndexedGraph graph, Work work, @Nullable Domains domains, long mostArcs) {
      this.graph = graph;
      this.work = work;
      this.domains = domains;
      arcs = graph.arcs;
      twins = graph.twins();
      arcsLeft = mostArcs;
    }

    boolean start() {
      work.spend(1 + twins.length / ARCS_PER_STEP);
      for (int v = 0; v < twins.length; v++) {
        if (graph.labels[v] == pattern.labels[order[0]] && completes(0, v)) {
          return true;
        }
      }
      return false;
    }

    /** Whether the embedding can be finished with this vertex in this turn. */
    private boolean completes(int turn, int vertex) {
      int own = order[turn];
      if (taken[vertex]
          || (twins[vertex] != vertex && !taken[twins[vertex]])
          || graph.degree(vertex) < arcsOf[own].length
          || (equalLeaf[turn] >= 0 && vertex < image[equalLeaf[turn]])
          || (domains != null && !domains.allows(own, vertex))) {
        return false;
      }
      image[own] = vertex;
      int[] back = backArcs[turn];
      for (int i = turn == 0 ? 0 : 1; i < back.length; i++) {
        int arc = IndexedGraph.arc(IndexedGraph.type(back[i]), image[IndexedGraph.target(back[i])]);
        if (!mayLookAt(vertex) || IndexedGraph.find(arcs, vertex, arc) < 0) {
          return false;
        }
      }
      taken[vertex] = true;
      boolean found = turn + 1 == order.length || placesNext(turn + 1);
      taken[vertex] = false;
      return found;
    }

    private boolean placesNext(int turn) {
      int from = image[IndexedGraph.target(backArcs[turn][0])];
      int type = types.reverse[IndexedGraph.type(backArcs[turn][0])];
      if (mayLookAt(from)) {
        for (int a = arcs[from], end = arcs[from + 1]; a < end; a++) {
          if (IndexedGraph.type(arcs[a]) == type && completes(turn, IndexedGraph.target(arcs[a]))) {
            return true;
          }
        }
      }
      return false;
    }

    private boolean mayLookAt(int vertex) {
      work.spend(1 + graph.degree(vertex) / ARCS_PER_STEP);
      arcsLeft -= graph.degree(vertex);
      return arcsLeft >= 0;
    }
  }
}
