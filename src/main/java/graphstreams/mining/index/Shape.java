package graphstreams.mining.index;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A pattern during the search: numbered labels, and edges packed into longs. Shapes are equal if
 * their edges are, so two canonical forms are equal if they are the same pattern.
 */
@Internal
public final class Shape {
  public final int[] labels;

  /** Each as {@link #edge} packs it. */
  public final long[] edges;

  public Shape(int[] labels, long[] edges) {
    this.labels = labels;
    this.edges = edges;
  }

  /** An edge whose type is seen from its first end. */
  public static long edge(int from, int to, int type) {
    return (long) from << 32 | (long) to << 16 | type;
  }

  public static int from(long edge) {
    return (int) (edge >>> 32);
  }

  public static int to(long edge) {
    return (int) (edge >>> 16) & 0xFFFF;
  }

  public static int type(long edge) {
    return (int) edge & 0xFFFF;
  }

  /** The connected piece of a graph that is named by this vertex. */
  public static Shape ofPiece(IndexedGraph graph, int piece) {
    return ofPart(graph, graph.rings().piece, piece);
  }

  /** The vertices of a graph that are in one part, and the edges between them. */
  public static Shape ofPart(IndexedGraph graph, int[] parts, int part) {
    int[] members = IntStream.range(0, parts.length).filter(v -> parts[v] == part).toArray();
    long[] edges = new long[graph.edgeCount];
    int count = 0;
    for (int i = 0; i < members.length; i++) {
      for (int a = graph.arcs[members[i]]; a < graph.arcs[members[i] + 1]; a++) {
        int j = Arrays.binarySearch(members, IndexedGraph.target(graph.arcs[a]));
        if (i <= j) {
          edges[count++] = edge(i, j, IndexedGraph.type(graph.arcs[a]));
        }
      }
    }
    int[] labels = Arrays.stream(members).map(v -> graph.labels[v]).toArray();
    return new Shape(labels, Arrays.copyOf(edges, count));
  }

  /** This shape with one more edge, which may lead to the next new vertex. */
  public Shape plus(long edge, EdgeTypes types) {
    long[] more = Arrays.copyOf(edges, edges.length + 1);
    more[edges.length] = edge;
    if (to(edge) < labels.length) {
      return new Shape(labels, more);
    }
    int[] grown = Arrays.copyOf(labels, labels.length + 1);
    grown[labels.length] = types.toLabel[type(edge)];
    return new Shape(grown, more);
  }

  /** This shape with more edges, one after another. */
  public Shape plus(long[] added, EdgeTypes types) {
    Shape shape = this;
    for (long edge : added) {
      shape = shape.plus(edge, types);
    }
    return shape;
  }

  /** The shapes, each with an edge at least, that are this one less a vertex of degree 1. */
  public List<Shape> withoutOneLeaf() {
    int[] degree = new int[labels.length];
    for (long edge : edges) {
      degree[from(edge)]++;
      degree[to(edge)]++;
    }
    List<Shape> parts = new ArrayList<>();
    for (int v = 0; v < degree.length; v++) {
      if (degree[v] == 1 && edges.length > 1) {
        parts.add(without(v));
      }
    }
    return parts;
  }

  /** The last vertex takes the number of the leaf. */
  private Shape without(int leaf) {
    int last = labels.length - 1;
    int[] fewer = labels.clone();
    fewer[leaf] = labels[last];
    long[] kept = new long[edges.length - 1];
    int count = 0;
    for (long edge : edges) {
      int a = from(edge);
      int b = to(edge);
      if (a != leaf && b != leaf) {
        kept[count++] = edge(a == last ? leaf : a, b == last ? leaf : b, type(edge));
      }
    }
    return new Shape(Arrays.copyOf(fewer, last), kept);
  }

  /** The shape as a graph, its vertices sorted by label and otherwise in the same order. */
  public Graph toGraph(EdgeTypes types) {
    GraphBuilder builder = Graph.builder(types.kind);
    long[] byLabel = new long[labels.length];
    Arrays.setAll(byLabel, v -> (long) labels[v] << 32 | v);
    Arrays.sort(byLabel);
    int[] number = new int[labels.length];
    for (long entry : byLabel) {
      number[(int) entry] = builder.addVertex(types.labelText((int) (entry >>> 32)));
    }
    long[] sorted = new long[edges.length];
    for (int e = 0; e < edges.length; e++) {
      int a = number[from(edges[e])];
      int b = number[to(edges[e])];
      int type = type(edges[e]);
      boolean turn = types.kind == Graph.Kind.DIRECTED ? types.isBackward(type) : a > b;
      sorted[e] = turn ? edge(b, a, types.reverse[type]) : edge(a, b, type);
    }
    Arrays.sort(sorted);
    for (long edge : sorted) {
      builder.addEdge(from(edge), to(edge), types.edgeText(type(edge)));
    }
    return builder.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape that && Arrays.equals(edges, that.edges);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long edge : edges) {
      hash = (hash + edge) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return (int) hash;
  }
}
