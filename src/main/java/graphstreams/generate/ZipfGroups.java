package graphstreams.generate;

import graphstreams.state.SeededRandom;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.util.Arrays;

/**
 * The groups of {@link OutlierSource#rmat}. Each ranks all vertices in its own random order, weighs
 * them by a Zipf law, and adds a little of two or three other groups. It draws an edge of the R-MAT
 * graph in proportion to the product of the ends' weights.
 */
final class ZipfGroups implements OutlierSource.Groups {
  private static final int GROUPS = 10;

  /** The paper has 508,960 edges on 2^17 vertices. */
  private static final double EDGES_PER_VERTEX = 508_960.0 / (1 << 17);

  private final long[] edges;
  private final double[] groupSums;
  private final double[][] vertexSums = new double[GROUPS][];
  private final double[][] edgeSums = new double[GROUPS][];

  ZipfGroups(int scale, double theta, SeededRandom random) {
    edges = rmatEdges(scale, random);
    groupSums = runningSums(random.doubles(GROUPS, 1, 2).toArray());
    double[] byRank = new double[1 << scale];
    Arrays.setAll(byRank, rank -> StrictMath.pow(rank + 1, -theta));
    double[][] pure = new double[GROUPS][];
    Arrays.setAll(
        pure,
        g -> Arrays.stream(shuffled(byRank.length, random)).mapToDouble(r -> byRank[r]).toArray());
    for (int group = 0; group < GROUPS; group++) {
      double[] weights = pure[group].clone();
      int[] offsets = shuffled(GROUPS - 1, random);
      for (int i = random.nextInt(2, 4); i > 0; i--) {
        double[] other = pure[(group + 1 + offsets[i]) % GROUPS];
        double share = random.nextDouble(0.1);
        Arrays.setAll(weights, vertex -> weights[vertex] + share * other[vertex]);
      }
      double[] products = new double[edges.length];
      Arrays.setAll(products, e -> weights[(int) (edges[e] >>> 32)] * weights[(int) edges[e]]);
      edgeSums[group] = runningSums(products);
      vertexSums[group] = runningSums(weights);
    }
  }

  /** Distinct edges without loops, from the quadrant probabilities 0.5, 0.2, 0.2 and 0.1. */
  private static long[] rmatEdges(int scale, SeededRandom random) {
    int wanted = (int) Math.round(EDGES_PER_VERTEX * (1 << scale));
    LongLinkedOpenHashSet edges = new LongLinkedOpenHashSet(wanted);
    while (edges.size() < wanted) {
      long row = 0;
      long column = 0;
      for (int level = 0; level < scale; level++) {
        int tenth = random.nextInt(10);
        row = 2 * row + (tenth >= 7 ? 1 : 0);
        column = 2 * column + (tenth == 5 || tenth == 6 || tenth == 9 ? 1 : 0);
      }
      if (row != column) {
        edges.add(Math.min(row, column) << 32 | Math.max(row, column));
      }
    }
    return edges.toLongArray();
  }

  private static int[] shuffled(int count, SeededRandom random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int place = random.nextInt(i + 1);
      order[i] = order[place];
      order[place] = i;
    }
    return order;
  }

  private static double[] runningSums(double[] weights) {
    for (int i = 1; i < weights.length; i++) {
      weights[i] += weights[i - 1];
    }
    return weights;
  }

  private static int draw(double[] sums, SeededRandom random) {
    int found = Arrays.binarySearch(sums, random.nextDouble(sums[sums.length - 1]));
    return found < 0 ? -found - 1 : found;
  }

  @Override
  public int group(SeededRandom random) {
    return draw(groupSums, random);
  }

  @Override
  public int vertex(int group, SeededRandom random) {
    return draw(vertexSums[group], random);
  }

  @Override
  public int[] edge(int group, SeededRandom random) {
    long edge = edges[draw(edgeSums[group], random)];
    return new int[] {(int) (edge >>> 32), (int) edge};
  }

  @Override
  public String name(int vertex) {
    return "v" + vertex;
  }
}
