package graphstreams.mining.match;

import graphstreams.Internal;
import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.Twins;
import graphstreams.mining.match.PrefixTree.Node;
import java.util.function.IntConsumer;

/**
 * Finds the patterns of a {@link PrefixTree} in one graph after another, by backtracking. A branch
 * is skipped once all of it is found, and from the start if the graph lacks a type of edge that all
 * of it needs. A molecule is matched as a {@link SmallGraph}. One object serves one thread.
 */
@Internal
public final class TreeWalk {
  /** The partial matches tried in one graph before giving up. */
  static final int MAX_STEPS = 100_000_000;

  private final PrefixTree tree;

  /** For each node, the number of the latest graph that it was found in. */
  private final long[] foundIn;

  /** For each node found, its children with something left to find, and how many those are. */
  private final Node[][] waiting;

  private final int[] waitingCount;
  private final int[] vertices;
  private final SmallGraph small;
  private boolean[] taken = {};
  private int[] arcs = {};
  private char[] twins = {};
  private long missingTypes;
  private long graphNumber;
  private int steps;
  private IntConsumer found = pattern -> {};

  TreeWalk(PrefixTree tree) {
    this.tree = tree;
    foundIn = new long[tree.nodeCount];
    waiting = new Node[tree.nodeCount][];
    waitingCount = new int[tree.nodeCount];
    vertices = new int[tree.widest];
    small = new SmallGraph(tree.types);
  }

  /** Gives the number of each pattern that occurs in the graph, once. */
  public void match(Graph given, IntConsumer found) {
    this.found = found;
    graphNumber++;
    steps = 0;
    if (small.load(given)) {
      missingTypes = ~small.typesPresent;
      for (int v = 0; v < given.vertexCount(); v++) {
        if (small.labels[v] >= 0) {
          vertices[0] = v;
          exhaustsSmall(tree.roots[small.labels[v]], 1L << v);
        }
      }
      return;
    }
    IndexedGraph graph = new IndexedGraph(given, tree.types);
    arcs = graph.arcs;
    missingTypes = ~PrefixTree.typesIn(graph);
    twins = Twins.predecessors(graph);
    taken = new boolean[twins.length];
    for (int v = 0; v < twins.length; v++) {
      if (graph.labels[v] >= 0 && isFree(v)) {
        vertices[0] = v;
        taken[v] = true;
        exhausts(tree.roots[graph.labels[v]]);
        taken[v] = false;
      }
    }
  }

  /** As {@link #exhausts}, with the vertices in use as a mask. */
  private boolean exhaustsSmall(Node node, long used) {
    Node[] children = waitingBelow(node);
    int count = waitingCount[node.number];
    for (int i = count - 1; i >= 0; i--) {
      Node child = children[i];
      long allowed = child.width > node.width ? ~used : 1L << vertices[child.to];
      long places = small.neighbours(vertices[child.from], child.type) & allowed;
      for (; places != 0; places &= places - 1) {
        countStep();
        vertices[child.to] = Long.numberOfTrailingZeros(places);
        if (exhaustsSmall(child, used | Long.lowestOneBit(places))) {
          children[i] = children[--count];
          break;
        }
      }
    }
    waitingCount[node.number] = count;
    return count == 0;
  }

  /** Goes on from one more match of a node, and says whether nothing below it is left to find. */
  private boolean exhausts(Node node) {
    Node[] children = waitingBelow(node);
    int count = waitingCount[node.number];
    for (int i = count - 1; i >= 0; i--) {
      Node child = children[i];
      if (child.width > node.width ? grows(child) : closes(child)) {
        children[i] = children[--count];
      }
    }
    waitingCount[node.number] = count;
    return count == 0;
  }

  private boolean grows(Node child) {
    int[] graph = arcs;
    int from = vertices[child.from];
    for (int a = graph[from], end = graph[from + 1]; a < end; a++) {
      int to = IndexedGraph.target(graph[a]);
      if (IndexedGraph.type(graph[a]) == child.type && isFree(to)) {
        countStep();
        vertices[child.to] = to;
        taken[to] = true;
        boolean exhausted = exhausts(child);
        taken[to] = false;
        if (exhausted) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean closes(Node child) {
    int wanted = IndexedGraph.arc(child.type, vertices[child.to]);
    return IndexedGraph.find(arcs, vertices[child.from], wanted) >= 0 && exhausts(child);
  }

  private void countStep() {
    if (++steps > MAX_STEPS) {
      throw tooManySteps();
    }
  }

  private static OverBudgetException tooManySteps() {
    return new OverBudgetException(
        "one graph has more than "
            + MAX_STEPS
            + " partial matches of the patterns: set -maxEdges or raise the support (-m)");
  }

  private boolean isFree(int vertex) {
    return !taken[vertex] && (twins[vertex] == vertex || taken[twins[vertex]]);
  }

  private Node[] waitingBelow(Node node) {
    if (foundIn[node.number] != graphNumber) {
      arrive(node);
    }
    return waiting[node.number];
  }

  private void arrive(Node node) {
    foundIn[node.number] = graphNumber;
    for (int pattern : node.patterns) {
      found.accept(pattern);
    }
    if (waiting[node.number] == null) {
      waiting[node.number] = new Node[node.children.length];
    }
    int count = 0;
    for (Node child : node.children) {
      waiting[node.number][count] = child;
      count += (child.needs & missingTypes) == 0 ? 1 : 0;
    }
    waitingCount[node.number] = count;
  }
}
