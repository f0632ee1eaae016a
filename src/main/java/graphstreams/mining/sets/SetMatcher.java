package graphstreams.mining.sets;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.Graph.Kind;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Finds which of a list of patterns a graph holds, where neither repeats a vertex label.
 *
 * <p>Each pattern is filed under the edge or vertex that it shares with the fewest others, and is
 * checked only in graphs that have it. So the cost follows the graph and those candidates, not the
 * number of patterns. Cliques stay member lists. Immutable and thread-safe.
 */
@Internal
public final class SetMatcher {
  private static final int[] NOTHING = {};

  private final boolean directed;
  private final EdgeTable table;
  private final int[][] verticesOf;

  /** Nothing for a pattern that is a member list: a clique or a single vertex. */
  private final int[][] edgesOf;

  private final int[][] patternsByEdge;
  private final int[][] memberListsByVertex;

  /** The patterns that a clique on their vertices holds. */
  private final int[][] plainByVertex;

  /**
   * Indexes patterns, which are connected and repeat no vertex label. Either all that have edges
   * are directed, or none.
   */
  public SetMatcher(List<Graph> patterns) {
    directed = patterns.stream().anyMatch(p -> p.isDirected() && p.edgeCount() > 0);
    table = new EdgeTable(directed);
    verticesOf = new int[patterns.size()][];
    edgesOf = new int[patterns.size()][];
    for (int p = 0; p < patterns.size(); p++) {
      Graph pattern = patterns.get(p);
      if (pattern.edgeCount() > 0 && pattern.isDirected() != directed) {
        throw new IllegalArgumentException("Directed and undirected patterns cannot be mixed");
      }
      verticesOf[p] = table.addVertices(pattern);
      edgesOf[p] = pattern.kind() == Kind.CLIQUE ? NOTHING : table.addEdges(pattern);
    }
    patternsByEdge = byRarest(edgesOf, table.edgeCount(), p -> true);
    memberListsByVertex = byRarest(verticesOf, table.vertexCount(), p -> edgesOf[p].length == 0);
    plainByVertex =
        byRarest(
            verticesOf,
            table.vertexCount(),
            p -> Arrays.stream(edgesOf[p]).allMatch(table::isPlain));
  }

  /** Gives the place in the list of each pattern that the graph holds, once, in no set order. */
  public void match(Graph graph, IntConsumer found) {
    int[] numbers = table.findVertices(graph);
    IntSet vertices = new IntOpenHashSet(numbers);
    boolean clique = graph.kind() == Kind.CLIQUE;
    for (int vertex : numbers) {
      if (vertex != EdgeTable.ABSENT) {
        for (int p : clique ? plainByVertex[vertex] : memberListsByVertex[vertex]) {
          if (containsAll(vertices, verticesOf[p])
              && (clique || joinsAll(graph, numbers, verticesOf[p]))) {
            found.accept(p);
          }
        }
      }
    }
    if (!clique && graph.isDirected() == directed && table.edgeCount() > 0) {
      matchEdges(graph, numbers, found);
    }
  }

  private void matchEdges(Graph graph, int[] numbers, IntConsumer found) {
    IntSet edges = new IntOpenHashSet();
    for (int e = 0; e < graph.edgeCount(); e++) {
      int source = numbers[graph.source(e)];
      int target = numbers[graph.target(e)];
      if (source != EdgeTable.ABSENT && target != EdgeTable.ABSENT) {
        edges.add(table.findEdge(source, target, graph.edgeLabel(e)));
      }
    }
    edges.remove(EdgeTable.ABSENT);
    edges.forEach(
        (int edge) -> {
          for (int p : patternsByEdge[edge]) {
            if (containsAll(edges, edgesOf[p])) {
              found.accept(p);
            }
          }
        });
  }

  /** Whether an ordinary graph has an unlabelled edge between every two of these members. */
  private static boolean joinsAll(Graph graph, int[] numbers, int[] members) {
    long missing = IntSets.pairs(members.length);
    if (missing > 0 && missing <= graph.edgeCount() && !graph.isDirected()) {
      IntSet inside = new IntOpenHashSet(members);
      for (int e = 0; e < graph.edgeCount(); e++) {
        if (graph.source(e) != graph.target(e)
            && graph.edgeLabel(e).isEmpty()
            && inside.contains(numbers[graph.source(e)])
            && inside.contains(numbers[graph.target(e)])) {
          missing--;
        }
      }
    }
    return missing == 0;
  }

  private static boolean containsAll(IntSet set, int[] items) {
    for (int item : items) {
      if (!set.contains(item)) {
        return false;
      }
    }
    return true;
  }

  /** For each item, the chosen patterns that have no item in fewer patterns. */
  private static int[][] byRarest(int[][] itemsOf, int itemCount, IntPredicate chosen) {
    int[][] users = IntSets.transpose(itemsOf, itemCount);
    int[][] rarest = new int[itemsOf.length][];
    for (int p = 0; p < itemsOf.length; p++) {
      rarest[p] =
          Arrays.stream(chosen.test(p) ? itemsOf[p] : NOTHING)
              .reduce((a, b) -> users[b].length < users[a].length ? b : a)
              .stream()
              .toArray();
    }
    return IntSets.transpose(rarest, itemCount);
  }
}
