package graphstreams.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects the vertices and edges of a {@link Graph}. Not thread-safe. */
public final class GraphBuilder {
  private final Graph.Kind kind;
  private String[] vertexLabels = new String[32];
  private int[] ends = new int[64];
  private String[] edgeLabels = new String[32];
  private double @Nullable [] weights;
  private int vertices;
  private int edges;
  private @Nullable Map<String, Integer> named;

  /** Open addressing over edge numbers plus one, at most half full; finds repeated edges. */
  private int[] slots = new int[64];

  GraphBuilder(Graph.Kind kind) {
    if (kind == Graph.Kind.CLIQUE) {
      throw new IllegalArgumentException("A clique is made from its members by Graph.clique");
    }
    this.kind = kind;
  }

  /** Adds a vertex and returns its number. */
  public int addVertex(String label) {
    if (vertices == vertexLabels.length) {
      vertexLabels = Arrays.copyOf(vertexLabels, 2 * vertices);
    }
    vertexLabels[vertices] = Objects.requireNonNull(label);
    return vertices++;
  }

  /** The number of the vertex that this method added under this name, adding it the first time. */
  public int vertexNamed(String name) {
    if (named == null) {
      named = new HashMap<>();
    }
    return named.computeIfAbsent(name, this::addVertex);
  }

  /** Adds an edge between two named vertices, as {@link #vertexNamed} finds them. */
  public GraphBuilder addEdge(String source, String target, String label) {
    return addEdge(vertexNamed(source), vertexNamed(target), label);
  }

  /** Adds an edge, unless these two vertices already have one with this label. */
  public GraphBuilder addEdge(int source, int target, String label) {
    numberOf(source, target, label);
    return this;
  }

  /** Adds an edge with a weight. The weights of an edge that is repeated are summed. */
  public GraphBuilder addEdge(int source, int target, String label, double weight) {
    int before = edges;
    int edge = numberOf(source, target, label);
    if (weights == null) {
      weights = new double[edgeLabels.length];
      Arrays.fill(weights, 1);
    }
    weights[edge] = edge == before ? weight : weights[edge] + weight;
    return this;
  }

  private int numberOf(int source, int target, String label) {
    Objects.checkIndex(source, vertices);
    Objects.checkIndex(target, vertices);
    if (edges == edgeLabels.length) {
      growEdges();
    }
    int slot = slotOf(source, target, label);
    if (slots[slot] == 0) {
      ends[2 * edges] = source;
      ends[2 * edges + 1] = target;
      edgeLabels[edges++] = label;
      slots[slot] = edges;
    }
    return slots[slot] - 1;
  }

  public int vertexCount() {
    return vertices;
  }

  public int edgeCount() {
    return edges;
  }

  /** The graph so far, without time, name or class. */
  public Graph build() {
    Graph shape =
        new Graph(
            kind,
            Arrays.copyOf(vertexLabels, vertices),
            Arrays.copyOf(ends, 2 * edges),
            Arrays.copyOf(edgeLabels, edges));
    return weights == null ? shape : shape.weighted(Arrays.copyOf(weights, edges));
  }

  /** Empties the builder and keeps its buffers, for reading many graphs of like size. */
  public GraphBuilder clear() {
    vertices = 0;
    edges = 0;
    named = null;
    weights = null;
    if (slots.length > 1024) {
      ends = new int[64];
      edgeLabels = new String[32];
      slots = new int[64];
    }
    Arrays.fill(slots, 0);
    return this;
  }

  private void growEdges() {
    ends = Arrays.copyOf(ends, 4 * edges);
    edgeLabels = Arrays.copyOf(edgeLabels, 2 * edges);
    if (weights != null) {
      weights = Arrays.copyOf(weights, 2 * edges);
      Arrays.fill(weights, edges, weights.length, 1);
    }
    slots = new int[4 * edges];
    for (int e = 0; e < edges; e++) {
      slots[slotOf(ends[2 * e], ends[2 * e + 1], edgeLabels[e])] = e + 1;
    }
  }

  private int slotOf(int source, int target, String label) {
    long pair = (long) Math.min(source, target) << 32 | Math.max(source, target);
    long mixed = (pair * 0xBF58476D1CE4E5B9L + label.hashCode()) * 0x9E3779B97F4A7C15L;
    int mask = slots.length - 1;
    int slot = (int) (mixed >>> 33) & mask;
    while (slots[slot] != 0 && !isEdge(slots[slot] - 1, source, target, label)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean isEdge(int edge, int source, int target, String label) {
    int a = ends[2 * edge];
    int b = ends[2 * edge + 1];
    boolean sameEnds =
        (a == source && b == target) || (kind != Graph.Kind.DIRECTED && a == target && b == source);
    return sameEnds && edgeLabels[edge].equals(label);
  }
}
