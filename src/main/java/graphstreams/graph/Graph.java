package graphstreams.graph;

import graphstreams.Internal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable graph with text labels, and an optional time, name and class.
 *
 * <p>Vertices and edges are numbered from 0. The graph may be empty or disconnected, and may have
 * loops and parallel edges with different labels; an edge repeated with the same label is one edge.
 * An edge without a label has the label {@code ""}. In a network the label of a vertex is its name.
 *
 * <p>In a molecule a vertex label is an element symbol, in lower case if aromatic atoms are told
 * apart and followed by {@code +}, {@code -}, {@code +2} and so on if charges are. An edge label is
 * one of {@code - = # $ :}.
 *
 * <p>Each edge has a weight, which is 1 unless given. Patterns and most learners look at the shape
 * alone, and so does {@link #equals}: two graphs are equal if they are the same in every other
 * part, numbering included.
 */
public final class Graph {
  /** The most members of a {@link #clique}; the edges of a larger one cannot be numbered. */
  public static final int MAX_CLIQUE = 65_536;

  private static final int[] NO_ENDS = {};
  private static final String[] NO_LABELS = {};

  // Streams of single edges share these.
  private static final int[] EDGE_ENDS = {0, 1};
  private static final int[] LOOP_ENDS = {0, 0};
  private static final String[] UNLABELLED = {""};

  /** What a graph's edges and labels mean. */
  public enum Kind {
    UNDIRECTED,
    DIRECTED,
    /** Undirected, with atoms and bonds as labels. */
    MOLECULE,
    /** Undirected, with distinct labels and an unlabelled edge between every two vertices. */
    CLIQUE
  }

  private final Kind kind;
  private final String[] vertexLabels;
  private final int[] ends;
  private final String[] edgeLabels;
  private final double @Nullable [] weights;
  private final @Nullable Time time;
  private final @Nullable String name;
  private final @Nullable String classLabel;
  private final @Nullable String smiles;

  /** Made on first use. Threads may race to set it, and all make the same. */
  private @Nullable String text;

  Graph(Kind kind, String[] vertexLabels, int[] ends, String[] edgeLabels) {
    this.kind = kind;
    this.vertexLabels = vertexLabels;
    this.ends = ends;
    this.edgeLabels = edgeLabels;
    this.weights = null;
    this.time = null;
    this.name = null;
    this.classLabel = null;
    this.smiles = null;
  }

  private Graph(
      Graph shape,
      double @Nullable [] weights,
      @Nullable Time time,
      @Nullable String name,
      @Nullable String classLabel,
      @Nullable String smiles) {
    this.kind = shape.kind;
    this.vertexLabels = shape.vertexLabels;
    this.ends = shape.ends;
    this.edgeLabels = shape.edgeLabels;
    this.weights = weights;
    this.time = time;
    this.name = name;
    this.classLabel = classLabel;
    this.smiles = smiles;
  }

  /** Starts a graph of any kind but {@link Kind#CLIQUE}, which {@link #clique} makes. */
  public static GraphBuilder builder(Kind kind) {
    return new GraphBuilder(kind);
  }

  /** One edge between two named vertices; equal names make it a loop. */
  public static Graph edge(String source, String target, String label, boolean directed) {
    Kind kind = directed ? Kind.DIRECTED : Kind.UNDIRECTED;
    boolean loop = source.equals(target);
    String[] vertices = loop ? new String[] {source} : new String[] {source, target};
    return new Graph(
        kind,
        vertices,
        loop ? LOOP_ENDS : EDGE_ENDS,
        label.isEmpty() ? UNLABELLED : new String[] {label});
  }

  /** A community: every two members are joined. Only the members are stored, each once. */
  public static Graph clique(Collection<String> members) {
    String[] labels = new LinkedHashSet<>(members).toArray(NO_LABELS);
    if (labels.length > MAX_CLIQUE) {
      throw new IllegalArgumentException(
          "A clique has at most " + MAX_CLIQUE + " members, not " + labels.length);
    }
    return new Graph(Kind.CLIQUE, labels, NO_ENDS, NO_LABELS);
  }

  public Kind kind() {
    return kind;
  }

  public boolean isDirected() {
    return kind == Kind.DIRECTED;
  }

  public int vertexCount() {
    return vertexLabels.length;
  }

  public int edgeCount() {
    return kind == Kind.CLIQUE ? (int) pairs(vertexLabels.length) : edgeLabels.length;
  }

  public String vertexLabel(int vertex) {
    return vertexLabels[vertex];
  }

  /** The first end of an edge. An undirected edge keeps its ends in the order given. */
  public int source(int edge) {
    return kind == Kind.CLIQUE ? (int) (edge - pairs(target(edge))) : ends[2 * edge];
  }

  /** The second end of an edge. */
  public int target(int edge) {
    if (kind == Kind.CLIQUE) {
      return (int) ((1 + Math.sqrt(1 + 8.0 * Objects.checkIndex(edge, edgeCount()))) / 2);
    }
    return ends[2 * edge + 1];
  }

  public String edgeLabel(int edge) {
    return kind == Kind.CLIQUE ? "" : edgeLabels[edge];
  }

  /** An edge's weight: a count of contacts, bytes or money. It is 1 unless given. */
  public double weight(int edge) {
    return weights == null ? 1 : weights[edge];
  }

  /** Whether weights were given. */
  public boolean isWeighted() {
    return weights != null;
  }

  /** The same graph with a finite weight for each edge. A weight may be zero or negative. */
  public Graph weighted(double... edgeWeights) {
    if (edgeWeights.length != edgeCount()) {
      throw new IllegalArgumentException(
          "A graph of " + edgeCount() + " edges cannot take " + edgeWeights.length + " weights");
    }
    for (double weight : edgeWeights) {
      if (!Double.isFinite(weight)) {
        throw new IllegalArgumentException("A weight must be finite, not " + weight);
      }
    }
    return new Graph(this, edgeWeights.clone(), time, name, classLabel, smiles);
  }

  public @Nullable Time time() {
    return time;
  }

  public @Nullable String name() {
    return name;
  }

  /** The graph's class, such as a molecule's activity. */
  public @Nullable String classLabel() {
    return classLabel;
  }

  /**
   * The SMILES of the whole molecule, with the charges and hydrogens that the graph may lack: as a
   * file has it, or made from an SDF record. It is no part of {@link #equals} or of saved state.
   */
  public @Nullable String smiles() {
    return smiles;
  }

  /** The same graph, known to be of this molecule. */
  @Internal
  public Graph withSmiles(@Nullable String smiles) {
    return new Graph(this, weights, time, name, classLabel, smiles);
  }

  /** The same vertices and edges with this time, name and class. */
  public Graph with(@Nullable Time time, @Nullable String name, @Nullable String classLabel) {
    return new Graph(this, weights, time, name, classLabel, smiles);
  }

  /** The same graph at this time. */
  public Graph at(@Nullable Time time) {
    return new Graph(this, weights, time, name, classLabel, smiles);
  }

  private static long pairs(long vertices) {
    return vertices * (vertices - 1) / 2;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph that
        && kind == that.kind
        && Arrays.equals(vertexLabels, that.vertexLabels)
        && Arrays.equals(ends, that.ends)
        && Arrays.equals(edgeLabels, that.edgeLabels)
        && Objects.equals(time, that.time)
        && Objects.equals(name, that.name)
        && Objects.equals(classLabel, that.classLabel);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Arrays.hashCode(vertexLabels) + Arrays.hashCode(ends))
        + Arrays.hashCode(edgeLabels);
  }

  /**
   * The graph on one line: SMILES with every bond written for a molecule, {@code {a, b, c}} for a
   * community, {@code a -- b; b -x-> c} where labels are distinct, and the same with numbered
   * vertices ({@code 0:a -- 1:a}) where they are not.
   */
  @Override
  public String toString() {
    String known = text;
    if (known == null) {
      known = kind == Kind.MOLECULE ? MoleculeText.of(this) : NetworkText.of(this);
      text = known;
    }
    return known;
  }
}
