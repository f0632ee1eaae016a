package graphstreams.drift.blocks;

import java.util.BitSet;
import java.util.List;

/** Snapshots that share one partition and one table of densities. */
final class Pool {
  private static final int SMALL = 50_000;

  final List<NumberedSnapshot> snapshots;
  final boolean directed;

  /**
   * What edge counts are divided by: in how many of the snapshots a random one of their edges
   * occurs. Twenty copies of one network hold the evidence of one.
   */
  final double repeats;

  /** The vertices that some snapshot has, ascending. */
  final int[] vertices;

  Pool(List<NumberedSnapshot> snapshots, boolean directed, double repeats) {
    this.snapshots = snapshots;
    this.directed = directed;
    this.repeats = repeats;
    BitSet all = new BitSet();
    snapshots.forEach(snapshot -> all.or(snapshot.vertexSet()));
    vertices = all.stream().toArray();
  }

  /** Whether the newest snapshot is small enough for frequent cold searches. */
  boolean isSmall() {
    return snapshots.get(snapshots.size() - 1).edges.length <= SMALL;
  }

  long edgeCount() {
    return snapshots.stream().mapToLong(snapshot -> snapshot.edges.length).sum();
  }

  /** The newest snapshots, as few as reach this many edges; this pool if that takes them all. */
  Pool newest(long edges) {
    int from = snapshots.size();
    for (long sum = 0; from > 0 && sum < edges; ) {
      sum += snapshots.get(--from).edges.length;
    }
    if (from == 0) {
      return this;
    }
    double share = (snapshots.size() - from - 1.0) / (snapshots.size() - 1);
    return new Pool(snapshots.subList(from, snapshots.size()), directed, 1 + (repeats - 1) * share);
  }

  /** Counts vertices and edges by block, leaving out the vertices that have none. */
  BlockCounts count(int[] blocks) {
    int width = Partitions.width(blocks);
    BlockCounts counts = new BlockCounts(Partitions.sizes(blocks, vertices, width), directed);
    for (NumberedSnapshot snapshot : snapshots) {
      int[] edges = new int[width * width];
      for (long edge : snapshot.edges) {
        int from = blocks[NumberedSnapshot.source(edge)];
        int to = blocks[NumberedSnapshot.target(edge)];
        if ((from | to) >= 0) {
          edges[from * width + to]++;
        }
      }
      counts.add(Partitions.sizes(blocks, snapshot.vertices, width), edges, 1 / repeats);
    }
    return counts;
  }

  /**
   * How well each vertex would fit each block while all others stay: the log-likelihood of its
   * edges and non-edges, at {@code vertex * width + block}. Costs O(edges + vertices × blocks²).
   *
   * @param densities from each block to each block, strictly between 0 and 1
   */
  double[] affinities(int[] blocks, double[][] densities) {
    int width = densities.length;
    int sides = directed ? 2 * width : width;
    double[][] perEdge = new double[sides][width];
    double[][] perVertex = new double[width][width];
    for (int side = 0; side < sides; side++) {
      int other = side % width;
      for (int own = 0; own < width; own++) {
        double density = side < width ? densities[own][other] : densities[other][own];
        perEdge[side][own] = StrictMath.log(density / (1 - density)) / repeats;
        perVertex[other][own] += StrictMath.log1p(-density) / repeats;
      }
    }
    double[] scores = new double[blocks.length * width];
    int[] neighbours = new int[blocks.length * sides];
    int[] present = new int[blocks.length];
    for (NumberedSnapshot snapshot : snapshots) {
      countNeighbours(snapshot, blocks, sides, neighbours);
      int[] sizes = Partitions.sizes(blocks, snapshot.vertices, width);
      double[] isolated = new double[width];
      for (int other = 0; other < width; other++) {
        addTimes(isolated, 0, perVertex[other], sizes[other]);
      }
      for (int v : snapshot.vertices) {
        addTimes(scores, v * width, isolated, 1);
        present[v]++;
      }
    }
    for (int v : vertices) {
      if (blocks[v] >= 0) {
        // A vertex is not its own non-neighbour.
        addTimes(scores, v * width, perVertex[blocks[v]], -present[v]);
      }
      for (int side = 0; side < sides; side++) {
        if (neighbours[v * sides + side] > 0) {
          addTimes(scores, v * width, perEdge[side], neighbours[v * sides + side]);
        }
      }
    }
    return scores;
  }

  private void countNeighbours(
      NumberedSnapshot snapshot, int[] blocks, int sides, int[] neighbours) {
    int incoming = directed ? sides / 2 : 0;
    for (long edge : snapshot.edges) {
      int source = NumberedSnapshot.source(edge);
      int target = NumberedSnapshot.target(edge);
      if (source != target && blocks[target] >= 0) {
        neighbours[source * sides + blocks[target]]++;
      }
      if (source != target && blocks[source] >= 0) {
        neighbours[target * sides + incoming + blocks[source]]++;
      }
    }
  }

  private static void addTimes(double[] sums, int offset, double[] terms, int times) {
    for (int i = 0; i < terms.length; i++) {
      sums[offset + i] += times * terms[i];
    }
  }
}
