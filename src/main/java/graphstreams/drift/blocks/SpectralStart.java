package graphstreams.drift.blocks;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * First guesses at a partition: k-means on the leading singular vectors of the adjacency matrix.
 * The matrix is scaled by degree plus mean degree (Qin and Rohe 2013), or hubs and stray small
 * components would claim those vectors. Costs O(edges × dimensions + vertices × dimensions²).
 */
final class SpectralStart {
  private static final int MEANS_ROUNDS = 8;

  private final Pool pool;
  private final int dimensions;
  private final double[] scale;

  /** For each vertex of the pool, a point of length 1 or 0. */
  private final double[][] points;

  /** The vertex numbers of the pool are below {@code vertexLimit}. */
  SpectralStart(Pool pool, int vertexLimit, int dimensions, RandomGenerator random) {
    this.pool = pool;
    this.dimensions = dimensions;
    scale = new double[vertexLimit];
    for (NumberedSnapshot snapshot : pool.snapshots) {
      for (long edge : snapshot.edges) {
        scale[NumberedSnapshot.source(edge)]++;
        scale[NumberedSnapshot.target(edge)]++;
      }
    }
    double meanDegree = 2.0 * pool.edgeCount() / pool.vertices.length;
    Arrays.setAll(scale, v -> scale[v] == 0 ? 0 : 1 / Math.sqrt(scale[v] + meanDegree));
    double[] basis = new double[vertexLimit * dimensions];
    Arrays.setAll(basis, i -> random.nextDouble() - 0.5);
    // The fewer edges a vertex has, the less the leading vectors stand out from the noise.
    for (int round = meanDegree > 50 ? 3 : 8; round > 0; round--) {
      double[] next = times(times(basis, true), false);
      if (pool.directed) {
        double[] other = times(times(basis, false), true);
        Arrays.setAll(next, i -> next[i] + other[i]);
      }
      orthonormalise(next);
      basis = next;
    }
    points = points(basis);
  }

  private double[][] points(double[] basis) {
    double[] out = times(basis, true);
    double[] in = pool.directed ? times(basis, false) : out;
    double[][] all = new double[pool.vertices.length][pool.directed ? 2 * dimensions : dimensions];
    for (int i = 0; i < all.length; i++) {
      int row = pool.vertices[i] * dimensions;
      System.arraycopy(out, row, all[i], 0, dimensions);
      System.arraycopy(in, row, all[i], all[i].length - dimensions, dimensions);
      normalise(all[i]);
    }
    return all;
  }

  /** The scaled adjacency matrix, or its transpose, times a matrix with a row for each vertex. */
  private double[] times(double[] rows, boolean forward) {
    double[] product = new double[rows.length];
    for (NumberedSnapshot snapshot : pool.snapshots) {
      for (long edge : snapshot.edges) {
        int source = NumberedSnapshot.source(edge);
        int target = NumberedSnapshot.target(edge);
        double weight = scale[source] * scale[target];
        if (forward || !pool.directed) {
          addRow(product, source, rows, target, weight);
        }
        if (!forward || !pool.directed) {
          addRow(product, target, rows, source, weight);
        }
      }
    }
    return product;
  }

  private void addRow(double[] sums, int to, double[] rows, int from, double weight) {
    for (int d = 0; d < dimensions; d++) {
      sums[to * dimensions + d] += weight * rows[from * dimensions + d];
    }
  }

  /** Gram-Schmidt on the columns. One that depends on those before it becomes zero. */
  private void orthonormalise(double[] rows) {
    double[][] columns = new double[dimensions][scale.length];
    for (int d = 0; d < dimensions; d++) {
      double[] column = columns[d];
      for (int v = 0; v < column.length; v++) {
        column[v] = rows[v * dimensions + d];
      }
      for (int earlier = 0; earlier < d; earlier++) {
        double overlap = dot(column, columns[earlier]);
        for (int v = 0; v < column.length; v++) {
          column[v] -= overlap * columns[earlier][v];
        }
      }
      normalise(column);
      for (int v = 0; v < column.length; v++) {
        rows[v * dimensions + d] = column[v];
      }
    }
  }

  /** A partition of the pool's vertices into at most k blocks, by k-means++ on the sphere. */
  int[] cluster(int k, RandomGenerator random) {
    double[][] centres = seeds(k, random);
    int[] blocks = new int[scale.length];
    Arrays.fill(blocks, -1);
    for (int round = 0; round < MEANS_ROUNDS; round++) {
      double[][] sums = new double[k][points[0].length];
      for (int i = 0; i < points.length; i++) {
        int nearest = nearest(centres, points[i]);
        blocks[pool.vertices[i]] = nearest;
        for (int d = 0; d < points[i].length; d++) {
          sums[nearest][d] += points[i][d];
        }
      }
      Arrays.stream(sums).forEach(SpectralStart::normalise);
      centres = sums;
    }
    return blocks;
  }

  private double[][] seeds(int k, RandomGenerator random) {
    double[][] centres = new double[k][];
    double[] gaps = new double[points.length];
    Arrays.setAll(gaps, i -> 2 * dot(points[i], points[i]));
    for (int c = 0; c < k; c++) {
      double left = random.nextDouble() * Arrays.stream(gaps).sum();
      int chosen = 0;
      while (chosen < gaps.length - 1 && left >= gaps[chosen]) {
        left -= gaps[chosen++];
      }
      double[] centre = points[chosen];
      centres[c] = centre;
      Arrays.setAll(gaps, i -> Math.min(gaps[i], Math.max(0, 1 - dot(points[i], centre))));
    }
    return centres;
  }

  private static int nearest(double[][] centres, double[] point) {
    int nearest = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int c = 0; c < centres.length; c++) {
      double closeness = dot(centres[c], point);
      if (closeness > best) {
        best = closeness;
        nearest = c;
      }
    }
    return nearest;
  }

  private static void normalise(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    Arrays.setAll(vector, i -> length < 1e-12 ? 0 : vector[i] / length);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
