package graphstreams.mining.sets;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.Graph.Kind;
import graphstreams.graph.GraphBuilder;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Mines the connected frequent or closed subgraphs of graphs that repeat no vertex label.
 *
 * <p>The closed search steps from one closed pattern to the next, so its time follows their number
 * and not that of the frequent ones. Cliques stay member lists: a closed pattern that only cliques
 * hold is the clique on a closed set of members, and any other has only edges that an ordinary
 * graph spells out. The pairs within cliques are listed only when the answer has them all, that is
 * for all frequent patterns or under an edge limit that a pattern reaches.
 *
 * <p>A pattern has its vertices sorted by label and its edges sorted, and is of the graphs' kind.
 * If there are cliques among the graphs, a complete pattern is a clique and any other is
 * undirected.
 */
@Internal
public final class SetMiner {
  /** Takes the patterns, each once. */
  @FunctionalInterface
  public interface Sink {
    /**
     * Takes one pattern.
     *
     * @param holders the numbers of the graphs that hold it, ascending; the sink's to keep
     * @param superSupport the most holders of a frequent proper superpattern within the edge limit,
     *     or 0 if there is none
     */
    void accept(Graph pattern, int[] holders, int superSupport);
  }

  private static final int[] NOTHING = {};

  /** Twice the heap that the search takes for an edge, and for each graph that holds it. */
  private static final int BYTES_PER_EDGE = 160;

  private static final int BYTES_PER_HOLDER = 48;

  private final List<Graph> graphs;
  private final int focusCount;
  private final int minCount;
  private final Budget budget;
  private final Sink sink;
  private final Kind kind;
  private final boolean hasCliques;

  /** The frequent vertices, and edges between them. */
  private final EdgeTable table;

  private final int[][] vertexHolders;
  private final int[][] edgesOf;

  /** The frequent members of each clique, and nothing for other graphs. */
  private final int[][] membersOf;

  private final int[][] cliquesWith;

  private SetMiner(List<Graph> graphs, int focusCount, int minCount, long budget, Sink sink) {
    this.graphs = graphs;
    this.focusCount = focusCount;
    this.minCount = minCount;
    this.budget = new Budget(budget);
    this.sink = sink;
    kind = commonKind(graphs);
    hasCliques = graphs.stream().anyMatch(g -> g.kind() == Kind.CLIQUE && g.vertexCount() > 0);
    table = new EdgeTable(kind == Kind.DIRECTED);
    addFrequentVertices();
    int[][] verticesOf = new int[graphs.size()][];
    edgesOf = new int[graphs.size()][];
    membersOf = new int[graphs.size()][];
    for (int g = 0; g < graphs.size(); g++) {
      int[] numbers = table.findVertices(graphs.get(g));
      verticesOf[g] = Arrays.stream(numbers).filter(v -> v != EdgeTable.ABSENT).toArray();
      edgesOf[g] = isClique(g) ? NOTHING : addEdges(graphs.get(g), numbers);
      membersOf[g] = isClique(g) ? verticesOf[g] : NOTHING;
    }
    vertexHolders = IntSets.transpose(verticesOf, table.vertexCount());
    cliquesWith = IntSets.transpose(membersOf, table.vertexCount());
  }

  /** Whether no graph repeats a vertex label. */
  public static boolean fits(List<Graph> graphs) {
    for (Graph graph : graphs) {
      Set<String> labels = new HashSet<>();
      for (int v = 0; graph.kind() != Kind.CLIQUE && v < graph.vertexCount(); v++) {
        if (!labels.add(graph.vertexLabel(v))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Gives each connected frequent pattern to the sink, single vertices included.
   *
   * @param graphs graphs that {@link #fits} accepts, of one kind or undirected and cliques
   * @param focusCount frequency is counted in this many graphs at the start of the list; holders
   *     and closedness cover all graphs
   * @param minCount the least number of holders in the focus, from 1
   * @param maxEdges the most edges of a pattern, or {@link Integer#MAX_VALUE}; only superpatterns
   *     within the limit count against closedness
   * @param allFrequent whether to give the patterns that are not closed too
   * @param budget the most patterns that the search may visit
   * @throws InputException if the budget is passed, or the graphs' kinds do not go together
   */
  public static void mine(
      List<Graph> graphs,
      int focusCount,
      int minCount,
      int maxEdges,
      boolean allFrequent,
      long budget,
      Sink sink) {
    if (minCount < 1 || maxEdges < 0) {
      throw new IllegalArgumentException(
          "minCount must be from 1 and maxEdges from 0, not " + minCount + " and " + maxEdges);
    }
    SetMiner miner = new SetMiner(List.copyOf(graphs), focusCount, minCount, budget, sink);
    if (allFrequent) {
      miner.mineFrequent(0, maxEdges);
    } else if (maxEdges == 0 || miner.mineClosedBelow(maxEdges)) {
      miner.mineFrequent(maxEdges, maxEdges);
    }
  }

  private void mineFrequent(int minEdges, int maxEdges) {
    if (maxEdges > 0) {
      addFrequentPairsOfCliques();
    }
    edgeSearch()
        .visitFrequentUpTo(
            maxEdges,
            (root, edges, holders, superSupport) -> {
              if (edges.length >= minEdges) {
                sink.accept(pattern(root, edges), holders.clone(), superSupport);
              }
            });
  }

  /** Returns whether some frequent pattern has that many edges. */
  private boolean mineClosedBelow(int edgeCount) {
    Set<Graph> cliquesGiven = new HashSet<>();
    boolean reached =
        edgeSearch()
            .visitClosedBelow(
                edgeCount,
                graph -> !isClique(graph),
                (root, edges, holders, superSupport) -> {
                  int[] cliques = IntSets.intersection(holders, cliquesWith[root]);
                  Graph pattern = pattern(root, edges);
                  if (pattern.kind() == Kind.CLIQUE) {
                    cliquesGiven.add(pattern);
                  }
                  int inCliques = superSupportInCliques(pattern, cliques);
                  sink.accept(pattern, holders.clone(), Math.max(superSupport, inCliques));
                });
    boolean reachedInCliques = hasCliques && mineClosedCliquesBelow(edgeCount, cliquesGiven);
    return reached || reachedInCliques;
  }

  /** As loops on a single vertex, all sets of members are connected sets of edges. */
  private boolean mineClosedCliquesBelow(int edgeCount, Set<Graph> given) {
    int memberCount = 2;
    while (IntSets.pairs(memberCount) < edgeCount) {
      memberCount++;
    }
    IntArrayList cliques = new IntArrayList();
    for (int g = 0; g < graphs.size(); g++) {
      if (membersOf[g].length > 0) {
        cliques.add(g);
      }
    }
    int[] loops = new int[2 * cliquesWith.length];
    int[][] hub = {cliques.toIntArray()};
    return new EdgeSearch(loops, hub, cliquesWith, graphs.size(), focusCount, minCount, budget)
        .visitClosedBelow(
            memberCount,
            this::isClique,
            (root, members, holders, superSupport) -> {
              Graph pattern = Graph.clique(Arrays.asList(table.sortedNames(members)));
              if (members.length > 0 && !given.contains(pattern)) {
                sink.accept(pattern, holders.clone(), superSupport);
              }
            });
  }

  /** The most of these cliques that hold one frequent superpattern. */
  private int superSupportInCliques(Graph pattern, int[] cliques) {
    if (!isFrequent(cliques)) {
      return 0;
    } else if (pattern.kind() != Kind.CLIQUE) {
      return cliques.length;
    }
    Int2IntMap others = countMembers(cliques);
    Arrays.stream(table.findVertices(pattern)).forEach(others::remove);
    int largest = 0;
    for (Int2IntMap.Entry member : others.int2IntEntrySet()) {
      if (member.getIntValue() >= minCount) {
        int[] holders = IntSets.intersection(cliques, cliquesWith[member.getIntKey()]);
        largest = Math.max(largest, holders.length);
      }
    }
    return largest;
  }

  /** In how many of these cliques each vertex is a member, counting the focus alone. */
  private Int2IntMap countMembers(int[] cliques) {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    for (int i = 0; i < cliques.length && cliques[i] < focusCount; i++) {
      for (int member : membersOf[cliques[i]]) {
        counts.addTo(member, 1);
      }
    }
    return counts;
  }

  private void addFrequentPairsOfCliques() {
    long pairs = 0;
    long held = 0;
    for (int a = 0; hasCliques && a < cliquesWith.length; a++) {
      for (Int2IntMap.Entry member : countMembers(cliquesWith[a]).int2IntEntrySet()) {
        if (member.getIntKey() > a && member.getIntValue() >= minCount) {
          table.addEdge(a, member.getIntKey(), "");
          pairs++;
          held += member.getIntValue();
        }
      }
      budget.foresee(pairs);
      if (pairs * BYTES_PER_EDGE + held * BYTES_PER_HOLDER > Runtime.getRuntime().maxMemory()) {
        throw new InputException(
            "the frequent pairs within the communities do not fit in memory: mine closed patterns"
                + " without -maxEdges, which keeps member lists, or raise the support (-m)");
      }
    }
  }

  private EdgeSearch edgeSearch() {
    int[] ends = table.ends();
    int[][] edgeHolders = IntSets.transpose(edgesOf, table.edgeCount());
    for (int e = 0; e < edgeHolders.length; e++) {
      if (hasCliques && table.isPlain(e)) {
        int[] both = IntSets.intersection(cliquesWith[ends[2 * e]], cliquesWith[ends[2 * e + 1]]);
        edgeHolders[e] = IntSets.union(edgeHolders[e], both);
      }
      if (!isFrequent(edgeHolders[e])) {
        edgeHolders[e] = NOTHING;
      }
    }
    return new EdgeSearch(
        ends, vertexHolders, edgeHolders, graphs.size(), focusCount, minCount, budget);
  }

  private Graph pattern(int root, int[] edges) {
    if (edges.length == 0) {
      String name = table.sortedNames(new int[] {root})[0];
      GraphBuilder builder = Graph.builder(kind);
      builder.addVertex(name);
      return hasCliques ? Graph.clique(List.of(name)) : builder.build();
    }
    Graph pattern = table.graphOf(kind, edges);
    if (hasCliques
        && edges.length == IntSets.pairs(pattern.vertexCount())
        && Arrays.stream(edges).allMatch(table::isPlain)) {
      return Graph.clique(Arrays.asList(table.sortedNames(table.findVertices(pattern))));
    }
    return pattern;
  }

  private void addFrequentVertices() {
    Object2IntOpenHashMap<String> counts = new Object2IntOpenHashMap<>();
    for (Graph graph : graphs.subList(0, focusCount)) {
      for (int v = 0; v < graph.vertexCount(); v++) {
        if (counts.addTo(graph.vertexLabel(v), 1) + 1 == minCount) {
          table.addVertex(graph.vertexLabel(v));
        }
      }
    }
  }

  private int[] addEdges(Graph graph, int[] numbers) {
    IntArrayList edges = new IntArrayList();
    for (int e = 0; e < graph.edgeCount(); e++) {
      int source = numbers[graph.source(e)];
      int target = numbers[graph.target(e)];
      if (source != EdgeTable.ABSENT && target != EdgeTable.ABSENT) {
        edges.add(table.addEdge(source, target, graph.edgeLabel(e)));
      }
    }
    return edges.toIntArray();
  }

  private boolean isFrequent(int[] holders) {
    return IntSets.countBelow(holders, focusCount) >= minCount;
  }

  private boolean isClique(int graph) {
    return graphs.get(graph).kind() == Kind.CLIQUE;
  }

  /** The kind of all graphs that are not empty, a clique counting as undirected. */
  private static Kind commonKind(List<Graph> graphs) {
    List<Kind> kinds =
        graphs.stream()
            .filter(graph -> graph.vertexCount() > 0)
            .map(graph -> graph.kind() == Kind.CLIQUE ? Kind.UNDIRECTED : graph.kind())
            .distinct()
            .toList();
    if (kinds.size() > 1) {
      throw new InputException(
          ("graphs of different kinds cannot be mined together: " + kinds)
              .toLowerCase(Locale.ROOT));
    }
    return kinds.isEmpty() ? Kind.UNDIRECTED : kinds.get(0);
  }
}
