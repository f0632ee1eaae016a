package graphstreams.mining.match;

import graphstreams.Internal;
import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.RingBonds;
import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import graphstreams.mining.match.PrefixTree.Node;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the patterns of a {@link PrefixTree} in one graph after another, by backtracking. A branch
 * is skipped once all of it is found, and from the start if the graph lacks a type of edge that all
 * of it needs. A molecule is matched as a {@link SmallGraph}. One object serves one thread.
 *
 * <p>The walk tries every partial match of a pattern that is not there, and in a dense graph those
 * are countless. So its steps are limited, and what is then left goes to {@link OneMatch}.
 */
@Internal
public final class TreeWalk {
  /** The steps that the walk may take in one graph, for each node of the tree and in any case. */
  private static final int STEPS_PER_NODE = 200;

  private static final int LEAST_STEPS = 20_000;

  private final PrefixTree tree;

  /** For each node, the number of the latest graph that it was found in. */
  private final long[] foundIn;

  /** For each node found, its children with something left to find, and how many those are. */
  private final Node[][] waiting;

  private final int[] waitingCount;
  private final int[] vertices;
  private final SmallGraph small;
  private final @Nullable OneMatch[] singles;
  private boolean[] taken = {};
  private int[] arcs = {};
  private char[] twins = {};
  private long missingTypes;
  private long graphNumber;
  private long stepsLeft;
  private IntConsumer found = pattern -> {};

  public TreeWalk(PrefixTree tree) {
    this.tree = tree;
    foundIn = new long[tree.nodeCount];
    waiting = new Node[tree.nodeCount][];
    waitingCount = new int[tree.nodeCount];
    vertices = new int[tree.widest];
    small = new SmallGraph(tree.types);
    singles = new OneMatch[tree.patterns.length];
  }

  /**
   * Gives the number of each pattern that occurs in the graph, once.
   *
   * @throws OverBudgetException after this many steps, by when some may have been given
   */
  public void match(Graph given, long mostSteps, IntConsumer found) {
    this.found = found;
    graphNumber++;
    long forWalk = Math.min(mostSteps / 2, LEAST_STEPS + (long) STEPS_PER_NODE * tree.nodeCount);
    stepsLeft = forWalk;
    BitSet ringBonds = RingBonds.of(given, tree.wholeRings);
    if (small.load(given, ringBonds)) {
      walkSmall(given.vertexCount());
    } else {
      walk(new IndexedGraph(given, ringBonds, tree.types));
    }
    if (stepsLeft < 0) {
      IndexedGraph graph = new IndexedGraph(given, ringBonds, tree.types);
      Work work = limitedTo(mostSteps, forWalk);
      for (Node root : tree.roots) {
        matchOneByOne(root, graph, work);
      }
    }
  }

  /** The graph's vertex for each vertex of one pattern, or null if it does not occur. */
  public int @Nullable [] embedding(int pattern, Graph given, long mostSteps) {
    IndexedGraph graph = new IndexedGraph(given, RingBonds.of(given, tree.wholeRings), tree.types);
    return single(pattern).in(graph, limitedTo(mostSteps, 0));
  }

  private static Work limitedTo(long mostSteps, long alreadySpent) {
    AtomicLong spent = new AtomicLong(alreadySpent);
    return new Work(
        mostSteps,
        steps -> {
          if (spent.addAndGet(steps) > mostSteps) {
            throw new OverBudgetException(
                0, "one graph takes more than " + mostSteps + " steps to match");
          }
        });
  }

  /** Looks for what the walk has not found; nothing lies below a pattern that is not there. */
  private void matchOneByOne(Node node, IndexedGraph graph, Work work) {
    if (foundIn[node.number] != graphNumber && node.patterns.length > 0) {
      if (single(node.patterns[0]).in(graph, work) == null) {
        return;
      }
      arrive(node);
    }
    for (Node child : node.children) {
      if ((child.needs & missingTypes) == 0) {
        matchOneByOne(child, graph, work);
      }
    }
  }

  private OneMatch single(int pattern) {
    OneMatch known = singles[pattern];
    if (known == null) {
      known = new OneMatch(Shape.ofPiece(tree.patterns[pattern], 0), tree.types);
      singles[pattern] = known;
    }
    return known;
  }

  private void walkSmall(int vertexCount) {
    missingTypes = ~small.typesPresent;
    for (int v = 0; v < vertexCount; v++) {
      if (small.labels[v] >= 0) {
        vertices[0] = v;
        exhaustsSmall(tree.roots[small.labels[v]], 1L << v);
      }
    }
  }

  private void walk(IndexedGraph graph) {
    arcs = graph.arcs;
    missingTypes = ~PrefixTree.typesIn(graph);
    twins = graph.twins();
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
      for (; places != 0 && --stepsLeft >= 0; places &= places - 1) {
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
    for (int a = graph[from], end = graph[from + 1]; a < end && --stepsLeft >= 0; a++) {
      int to = IndexedGraph.target(graph[a]);
      if (IndexedGraph.type(graph[a]) == child.type && isFree(to)) {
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
