package graphstreams.drift.pulse;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One snapshot with at least one link, and the sums over its vertices. Never changed once made. */
final class Snapshot {
  /** Its place in the stream, from 0. */
  final long t;

  final Links links;

  /** The vertices with a link, ascending. */
  final int[] vertices;

  /** For each of the vertices, the weight of its links, in and out together. */
  final double[] strengths;

  /** For each of the vertices, the number of its links, in and out together. */
  final int[] degrees;

  final double weight;
  final double lightest;

  /** All vertex numbers are below {@code numbers}. */
  Snapshot(long t, Links links, int numbers) {
    this.t = t;
    this.links = links;
    double[] strength = new double[numbers];
    int[] degree = new int[numbers];
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < links.sources.length; row++) {
      for (int link = links.starts[row]; link < links.starts[row + 1]; link++) {
        double w = links.weight(link);
        strength[links.sources[row]] += w;
        strength[links.targets[link]] += w;
        degree[links.sources[row]]++;
        degree[links.targets[link]]++;
        sum += w;
        least = Math.min(least, w);
      }
    }
    weight = sum;
    lightest = least;
    vertices = IntStream.range(0, numbers).filter(v -> degree[v] > 0).toArray();
    strengths = Arrays.stream(vertices).mapToDouble(v -> strength[v]).toArray();
    degrees = Arrays.stream(vertices).map(v -> degree[v]).toArray();
  }

  /** The weight of a vertex's links; 0 if it has none. */
  double strength(int vertex) {
    int place = Arrays.binarySearch(vertices, vertex);
    return place < 0 ? 0 : strengths[place];
  }

  int degree(int vertex) {
    int place = Arrays.binarySearch(vertices, vertex);
    return place < 0 ? 0 : degrees[place];
  }
}
