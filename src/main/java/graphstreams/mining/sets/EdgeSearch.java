package graphstreams.mining.sets;

import graphstreams.state.SeededRandom;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntPredicate;

/**
 * Visits each frequent connected set of edges once, or each closed one.
 *
 * <p>A pattern belongs to its lowest vertex. From there it grows by one adjacent edge at a time,
 * and an edge that has been tried is banned for the later branches. The closed search also takes in
 * every adjacent edge that all holders have, and drops the branch if one is banned. Extensions are
 * counted in the holders' own adjacency lists, so a step costs the edges that touch the pattern in
 * those graphs and nothing else.
 */
final class EdgeSearch {
  /** Takes a pattern. One without edges is its root vertex. */
  interface Visitor {
    void visit(int root, int[] edges, int[] holders, int superSupport);
  }

  /** A pattern on the search path, and the extensions that it has yet to try. */
  private static final class Step {
    final int[] holders;
    final int edgesBefore;
    final int verticesBefore;
    final IntArrayList extensions = new IntArrayList();
    int tried;
    int[] latestHolders = {};

    Step(int[] holders, int edgesBefore, int verticesBefore) {
      this.holders = holders;
      this.edgesBefore = edgesBefore;
      this.verticesBefore = verticesBefore;
    }
  }

  private static final int NONE = -1;

  private final int[] ends;
  private final int[][] vertexHolders;
  private final int[][] edgeHolders;
  private final int focusCount;
  private final int minCount;
  private final Budget budget;

  /** For each graph its edges under each of their ends, as sorted {@code vertex << 32 | edge}. */
  private final long[][] adjacency;

  private final IntArrayList edges = new IntArrayList();
  private final IntArrayList vertices = new IntArrayList();
  private final boolean[] taken;
  private final boolean[] banned;

  /** Each vertex's place in {@link #vertices}, or the largest int if it is not in the pattern. */
  private final int[] place;

  /** The edges counted for the current pattern. */
  private final int[] touched;

  private int touchedCount;
  private final int[] support;
  private final int[] focusSupport;

  /** For each counted edge a hash of its holders, which brings equal sets together in a sort. */
  private final long[] holderHash;

  private final Deque<Step> path = new ArrayDeque<>();

  private boolean closed;
  private int maxEdges;
  private IntPredicate wanted = graph -> true;
  private boolean cut;

  /**
   * Prepares a search. Holders are ascending graph numbers.
   *
   * @param ends the two ends of each edge in turn
   * @param vertexHolders the graphs that hold each vertex
   * @param edgeHolders the graphs that hold each edge; none for an edge to leave out
   */
  EdgeSearch(
      int[] ends,
      int[][] vertexHolders,
      int[][] edgeHolders,
      int graphCount,
      int focusCount,
      int minCount,
      Budget budget) {
    this.ends = ends;
    this.vertexHolders = vertexHolders;
    this.edgeHolders = edgeHolders;
    this.focusCount = focusCount;
    this.minCount = minCount;
    this.budget = budget;
    int[][] rows = IntSets.transpose(edgeHolders, graphCount);
    adjacency = new long[graphCount][];
    Arrays.setAll(adjacency, graph -> underTheirEnds(rows[graph]));
    taken = new boolean[edgeHolders.length];
    banned = new boolean[edgeHolders.length];
    touched = new int[edgeHolders.length];
    support = new int[edgeHolders.length];
    focusSupport = new int[edgeHolders.length];
    holderHash = new long[edgeHolders.length];
    place = new int[vertexHolders.length];
    Arrays.fill(place, Integer.MAX_VALUE);
  }

  /**
   * Visits the closed patterns that some wanted graph holds and that have fewer edges than given.
   * Returns whether there are larger ones.
   */
  boolean visitClosedBelow(int edgeCount, IntPredicate wantedGraph, Visitor visitor) {
    search(true, edgeCount, wantedGraph, visitor);
    return cut;
  }

  /** Visits the frequent patterns of up to this many edges. The largest have no super-support. */
  void visitFrequentUpTo(int edgeCount, Visitor visitor) {
    search(false, edgeCount, graph -> true, visitor);
  }

  private void search(
      boolean closedOnly, int edgeLimit, IntPredicate wantedGraph, Visitor visitor) {
    wanted = wantedGraph;
    closed = closedOnly;
    maxEdges = edgeLimit;
    cut = false;
    for (int root = 0; root < vertexHolders.length; root++) {
      if (IntSets.countBelow(vertexHolders[root], focusCount) >= minCount) {
        enter(root, NONE, vertexHolders[root], visitor);
      }
      while (!path.isEmpty()) {
        Step step = path.element();
        if (step.tried == step.extensions.size()) {
          leave();
        } else {
          int edge = step.extensions.getInt(step.tried++);
          banned[edge] = true;
          int[] holders = IntSets.intersection(step.holders, edgeHolders[edge]);
          // With the holders of the extension before it, the closure would hold that banned edge.
          if (!closed || !Arrays.equals(holders, step.latestHolders)) {
            step.latestHolders = holders;
            enter(root, edge, holders, visitor);
          }
        }
      }
    }
  }

  private void enter(int root, int edge, int[] holders, Visitor visitor) {
    if (!isWanted(holders)) {
      return;
    }
    Step step = new Step(holders, edges.size(), vertices.size());
    path.push(step);
    reach(root);
    if (edge != NONE) {
      take(edge);
    }
    boolean fresh = edges.size() >= maxEdges || countAdjacent(root, holders);
    if (fresh && closed && edges.size() >= maxEdges) {
      cut = true;
    } else if (fresh) {
      int superSupport = chooseExtensions(root, step);
      budget.spend(1);
      visitor.visit(root, edges.toIntArray(), holders, superSupport);
    }
    for (int i = 0; i < touchedCount; i++) {
      int counted = touched[i];
      support[counted] = 0;
      focusSupport[counted] = 0;
      holderHash[counted] = 0;
    }
    touchedCount = 0;
  }

  /** Counts the edges at the pattern, closing it if asked. False if another branch owns it. */
  private boolean countAdjacent(int root, int[] holders) {
    for (int at = 0; at < vertices.size(); at++) {
      int first = touchedCount;
      for (int graph : holders) {
        countAt(at, graph);
      }
      for (int i = first; closed && i < touchedCount; i++) {
        int edge = touched[i];
        if (support[edge] == holders.length) {
          if (!isAllowed(root, edge)) {
            return false;
          }
          take(edge);
        }
      }
    }
    return true;
  }

  /** An edge between two vertices of the pattern is counted at the earlier one. */
  private void countAt(int at, int graph) {
    int vertex = vertices.getInt(at);
    long[] entries = adjacency[graph];
    int found = Arrays.binarySearch(entries, (long) vertex << 32);
    long hash = SeededRandom.mix(graph);
    int inFocus = graph < focusCount ? 1 : 0;
    for (int i = found < 0 ? -found - 1 : found;
        i < entries.length && entries[i] >>> 32 == vertex;
        i++) {
      int edge = (int) entries[i];
      if (!taken[edge] && place[ends[2 * edge] ^ ends[2 * edge + 1] ^ vertex] >= at) {
        if (support[edge]++ == 0) {
          touched[touchedCount++] = edge;
        }
        focusSupport[edge] += inFocus;
        holderHash[edge] += hash;
      }
    }
  }

  /** Returns the largest support of a frequent extension, banned or not. */
  private int chooseExtensions(int root, Step step) {
    int largest = 0;
    for (int i = 0; i < touchedCount; i++) {
      int edge = touched[i];
      if (!taken[edge] && focusSupport[edge] >= minCount) {
        largest = Math.max(largest, support[edge]);
        if (isAllowed(root, edge)) {
          step.extensions.add(edge);
        }
      }
    }
    // With the rare ones first, a closure seldom meets a banned edge.
    step.extensions.sort(
        (int a, int b) ->
            support[a] != support[b]
                ? Integer.compare(support[a], support[b])
                : Long.compare(holderHash[a], holderHash[b]));
    return largest;
  }

  private boolean isWanted(int[] holders) {
    for (int graph : holders) {
      if (wanted.test(graph)) {
        return true;
      }
    }
    return false;
  }

  private boolean isAllowed(int root, int edge) {
    return !banned[edge] && ends[2 * edge] >= root && ends[2 * edge + 1] >= root;
  }

  private void take(int edge) {
    taken[edge] = true;
    edges.add(edge);
    reach(ends[2 * edge]);
    reach(ends[2 * edge + 1]);
  }

  private void reach(int vertex) {
    if (place[vertex] == Integer.MAX_VALUE) {
      place[vertex] = vertices.size();
      vertices.add(vertex);
    }
  }

  private void leave() {
    Step step = path.pop();
    for (int i = 0; i < step.tried; i++) {
      banned[step.extensions.getInt(i)] = false;
    }
    while (edges.size() > step.edgesBefore) {
      taken[edges.popInt()] = false;
    }
    while (vertices.size() > step.verticesBefore) {
      place[vertices.popInt()] = Integer.MAX_VALUE;
    }
  }

  private long[] underTheirEnds(int[] row) {
    long[] entries = new long[2 * row.length];
    int size = 0;
    for (int edge : row) {
      entries[size++] = (long) ends[2 * edge] << 32 | edge;
      if (ends[2 * edge] != ends[2 * edge + 1]) {
        entries[size++] = (long) ends[2 * edge + 1] << 32 | edge;
      }
    }
    Arrays.sort(entries, 0, size);
    return size == entries.length ? entries : Arrays.copyOf(entries, size);
  }
}
