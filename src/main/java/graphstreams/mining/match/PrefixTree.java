package graphstreams.mining.match;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.LabelCounts;
import graphstreams.mining.index.RingBonds;
import graphstreams.mining.index.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Patterns stored as a tree of one-edge steps, so that one {@link TreeWalk} over a graph finds them
 * all and what they have in common is matched once. Immutable once made.
 */
@Internal
public final class PrefixTree {
  /** A pattern or a part of one: its parent plus one edge. */
  static final class Node {
    final int number;
    final int depth;
    final int width;
    final int from;
    final int to;
    final int type;

    /** A bit for each type of edge, modulo 64, that every pattern from here down has. */
    long needs = -1;

    Node[] children = {};
    int[] patterns = {};

    Node(int number, int depth, int width, long edge) {
      this.number = number;
      this.depth = depth;
      this.width = width;
      from = Shape.from(edge);
      to = Shape.to(edge);
      type = Shape.type(edge);
    }
  }

  final EdgeTypes types;
  final boolean wholeRings;

  /** Each pattern, numbered as it was given. */
  final IndexedGraph[] patterns;

  /** The single vertices, by label. */
  final Node[] roots;

  int nodeCount;
  int widest = 1;

  /** A tree of connected patterns of one kind, which are known by their places in the list. */
  public PrefixTree(List<Graph> patterns, Graph.Kind kind, boolean wholeRings) {
    this.wholeRings = wholeRings;
    List<BitSet> ringBonds = patterns.stream().map(p -> RingBonds.of(p, wholeRings)).toList();
    LabelCounts census = new LabelCounts();
    census.add(patterns, ringBonds);
    types = census.typesHeldBy(1, kind);
    this.patterns = new IndexedGraph[patterns.size()];
    roots = new Node[types.labelCount()];
    Arrays.setAll(roots, label -> new Node(nodeCount++, 0, 1, 0));
    IntStream.range(0, patterns.size())
        .boxed()
        .sorted(Comparator.comparingInt(p -> patterns.get(p).edgeCount()))
        .forEachOrdered(p -> insert(p, new IndexedGraph(patterns.get(p), ringBonds.get(p), types)));
  }

  static long typesIn(IndexedGraph graph) {
    long present = 0;
    for (int a = graph.arcs[0]; a < graph.arcs.length; a++) {
      present |= 1L << IndexedGraph.type(graph.arcs[a]);
    }
    return present;
  }

  /** Hangs a pattern below the deepest node that a short search finds in it. */
  private void insert(int number, IndexedGraph pattern) {
    patterns[number] = pattern;
    widest = Math.max(widest, pattern.labels.length);
    Placement place = new Placement(pattern);
    List<Node> path = place.deepestPath;
    int[] position = new int[pattern.labels.length];
    Arrays.fill(position, -1);
    Node node = path.get(path.size() - 1);
    for (int i = 0; i < node.width; i++) {
      position[place.deepest[i]] = i;
    }
    BitSet used = new BitSet();
    for (Node step : path.subList(1, path.size())) {
      use(pattern, place.deepest[step.from], place.deepest[step.to], step.type, used);
    }
    while (node.depth < pattern.edgeCount) {
      node = addStep(node, pattern, position, used);
      path.add(node);
    }
    node.patterns = IntStream.concat(Arrays.stream(node.patterns), IntStream.of(number)).toArray();
    long needs = typesIn(pattern);
    path.forEach(step -> step.needs &= needs);
  }

  /** Adds one more of the pattern's edges; a ring closure first, as it narrows the search most. */
  private Node addStep(Node parent, IndexedGraph pattern, int[] position, BitSet used) {
    int from = -1;
    int arc = 0;
    for (int v = 0; v < position.length; v++) {
      for (int a = pattern.arcs[v]; position[v] >= 0 && a < pattern.arcs[v + 1]; a++) {
        if (!used.get(a) && (from < 0 || position[IndexedGraph.target(pattern.arcs[a])] >= 0)) {
          from = v;
          arc = pattern.arcs[a];
        }
      }
    }
    if (from < 0) {
      throw new IllegalArgumentException("A pattern must be connected");
    }
    int to = IndexedGraph.target(arc);
    use(pattern, from, to, IndexedGraph.type(arc), used);
    int width = parent.width;
    position[to] = position[to] < 0 ? width++ : position[to];
    long edge = Shape.edge(position[from], position[to], IndexedGraph.type(arc));
    Node child = new Node(nodeCount++, parent.depth + 1, width, edge);
    parent.children = Arrays.copyOf(parent.children, parent.children.length + 1);
    parent.children[parent.children.length - 1] = child;
    return child;
  }

  private void use(IndexedGraph pattern, int from, int to, int type, BitSet used) {
    used.set(IndexedGraph.find(pattern.arcs, from, IndexedGraph.arc(type, to)));
    if (from != to) {
      used.set(IndexedGraph.find(pattern.arcs, to, IndexedGraph.arc(types.reverse[type], from)));
    }
  }

  /** The deepest node found in a new pattern. Any node will do, so the search may give up. */
  private final class Placement {
    private final IndexedGraph pattern;
    private final int[] vertices;
    private final boolean[] taken;
    private final List<Node> path = new ArrayList<>();
    private int stepsLeft = 5_000;
    List<Node> deepestPath = List.of();
    int[] deepest = {};

    Placement(IndexedGraph pattern) {
      this.pattern = pattern;
      vertices = new int[pattern.labels.length];
      taken = new boolean[vertices.length];
      for (int v = 0; v < vertices.length; v++) {
        enter(roots[pattern.labels[v]], v);
      }
    }

    private void enter(Node node, int vertex) {
      boolean wasTaken = taken[vertex];
      taken[vertex] = true;
      vertices[node.to] = vertex;
      path.add(node);
      if (path.size() > deepestPath.size()) {
        deepestPath = new ArrayList<>(path);
        deepest = vertices.clone();
      }
      for (Node child : node.children) {
        int from = vertices[child.from];
        for (int a = pattern.arcs[from]; a < pattern.arcs[from + 1] && stepsLeft > 0; a++) {
          int to = IndexedGraph.target(pattern.arcs[a]);
          if (IndexedGraph.type(pattern.arcs[a]) == child.type
              && (child.width > node.width ? !taken[to] : vertices[child.to] == to)) {
            stepsLeft--;
            enter(child, to);
          }
        }
      }
      path.remove(path.size() - 1);
      taken[vertex] = wasTaken;
    }
  }
}
