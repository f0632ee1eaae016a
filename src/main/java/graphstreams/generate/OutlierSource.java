package graphstreams.generate;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.GraphSource;
import graphstreams.state.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * A stream of small undirected graphs, each drawn inside one group of vertices. Now and then an
 * outlier has bridges to one other group. A graph's class is {@code normal} or {@code outlier}, and
 * both have the same number of edges: 10 on average, with a standard deviation of 2.
 */
@Internal
public final class OutlierSource implements GraphSource {
  /** Where a few edges have nearly all the weight, a graph may have to stay smaller than drawn. */
  private static final int TRIES_PER_EDGE = 1000;

  /**
   * What every such stream has.
   *
   * @param length the graphs in the stream
   * @param outliers the probability that a graph is an outlier
   * @param allBridges whether all of an outlier's edges are bridges, not just one
   * @param seed the seed of the groups and of the stream
   */
  public record Settings(long length, double outliers, boolean allBridges, long seed) {}

  /** Draws groups, and vertices and edges in them. */
  interface Groups {
    int group(SeededRandom random);

    int vertex(int group, SeededRandom random);

    /** The two ends of an edge. */
    int[] edge(int group, SeededRandom random);

    String name(int vertex);
  }

  private final Settings settings;
  private final Groups groups;
  private final SeededRandom random;
  private long returned;

  private OutlierSource(Settings settings, Groups groups) {
    this.settings = settings;
    this.groups = groups;
    random = new SeededRandom(settings.seed());
  }

  /** Disjoint communities of equal size, in which all edges are equally likely. */
  public static OutlierSource planted(int communities, int size, Settings settings) {
    if (communities < 2 || size < 2) {
      throw new IllegalArgumentException("It takes two communities of two vertices at least");
    }
    return new OutlierSource(settings, new Communities(communities, size));
  }

  /**
   * The synthetic stream of Aggarwal, Zhao and Yu, "Outlier Detection in Graph Streams": ten groups
   * weigh the vertices of one R-MAT graph by Zipf laws. The paper has a scale of 17, and gives no
   * exponent.
   *
   * @param scale the R-MAT graph has 2 to this power vertices, and 3.88 times as many edges
   * @param theta the exponent of the Zipf laws
   */
  public static OutlierSource rmat(int scale, double theta, Settings settings) {
    if (scale < 6 || scale > 22) {
      throw new IllegalArgumentException("The scale must be from 6 to 22, not " + scale);
    }
    return new OutlierSource(
        settings, new ZipfGroups(scale, theta, new SeededRandom(~settings.seed())));
  }

  @Override
  public @Nullable Graph next() {
    if (returned >= settings.length()) {
      return null;
    }
    returned++;
    boolean outlier = random.nextDouble() < settings.outliers();
    int size = (int) Math.max(1, Math.round(random.nextGaussian(10, 2)));
    int bridges = outlier ? (settings.allBridges() ? size : 1) : 0;
    int group = groups.group(random);
    int other = group;
    while (outlier && other == group) {
      other = groups.group(random);
    }
    GraphBuilder graph = Graph.builder(Graph.Kind.UNDIRECTED);
    for (int tries = 0; graph.edgeCount() < size && tries < TRIES_PER_EDGE * size; tries++) {
      int[] ends =
          graph.edgeCount() < bridges
              ? new int[] {groups.vertex(group, random), groups.vertex(other, random)}
              : groups.edge(group, random);
      if (ends[0] != ends[1]) {
        graph.addEdge(groups.name(ends[0]), groups.name(ends[1]), "");
      }
    }
    return graph.build().with(null, null, outlier ? "outlier" : "normal");
  }

  @Override
  public double progress() {
    return (double) returned / Math.max(1, settings.length());
  }

  private record Communities(int count, int size) implements Groups {
    @Override
    public int group(SeededRandom random) {
      return random.nextInt(count);
    }

    @Override
    public int vertex(int group, SeededRandom random) {
      return group * size + random.nextInt(size);
    }

    @Override
    public int[] edge(int group, SeededRandom random) {
      return new int[] {vertex(group, random), vertex(group, random)};
    }

    @Override
    public String name(int vertex) {
      return "c" + vertex / size + "v" + vertex % size;
    }
  }
}
