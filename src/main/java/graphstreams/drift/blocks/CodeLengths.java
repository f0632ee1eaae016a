package graphstreams.drift.blocks;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * The code lengths of Fukushima and Yamanishi (2023), in nats. For k blocks, a partition z,
 * superedges y and a network x, the summary takes L(k) + L(z) + L(y|z), and the total adds
 * L(x|y,z).
 */
final class CodeLengths {
  /** Both parameters of the Beta prior on superedges, before λ is added to the second. */
  private static final double PRIOR = 0.5;

  /** Up to here C(n,2) is summed; beyond, its series is right to 4 parts in a billion. */
  private static final int EXACT = 1000;

  private static final double[] LOG_FACTORIALS =
      IntStream.rangeClosed(0, EXACT).mapToDouble(n -> Gamma.logGamma(n + 1.0)).toArray();
  private static final double[] BINARY_COMPLEXITIES = binaryComplexities();

  private final double lambda;

  CodeLengths(double lambda) {
    this.lambda = lambda;
  }

  double total(BlockCounts counts) {
    return partition(counts) + givenPartition(counts);
  }

  double summary(BlockCounts counts) {
    return partition(counts) + superedges(counts);
  }

  /** L(y|z) + L(x|y,z). */
  double givenPartition(BlockCounts counts) {
    double[] length = {superedges(counts)};
    counts.forEachPair(
        (from, to) -> {
          long cells = Math.round(counts.cells[from][to]);
          long edges = Math.round(counts.edges[from][to]);
          length[0] += Math.min(nml(cells, edges), counting(cells, edges));
        });
    return length[0];
  }

  /** The published alarm threshold ε for a bound δ on false alarms. */
  double threshold(BlockCounts counts, double confidence) {
    int k = counts.used.length;
    return logSuperedgeComplexity(pairs(counts))
        + logComplexity(counts.vertexCount(), k)
        + (integer(k) - log(confidence)) / 2;
  }

  /** L(k) + L(z). */
  static double partition(BlockCounts counts) {
    return integer(counts.used.length) + membership(counts.sizes, counts.used.length);
  }

  /** L(z) for members spread over k blocks. */
  static double membership(int[] sizes, int k) {
    int n = Arrays.stream(sizes).sum();
    double length = xLogX(n) + logComplexity(n, k);
    for (int size : sizes) {
      length -= xLogX(size);
    }
    return length;
  }

  /** The length of a partition into k blocks for a reader who knows the one before. */
  static double membershipGiven(int[][] flows, int k) {
    return Arrays.stream(flows).mapToDouble(row -> membership(row, k)).sum();
  }

  /** L(y|z). */
  double superedges(BlockCounts counts) {
    int[] found = {0};
    counts.forEachPair((from, to) -> found[0] += isSuperedge(counts, from, to) ? 1 : 0);
    return luckiness(found[0], pairs(counts)) + logSuperedgeComplexity(pairs(counts));
  }

  /** Whether NML is the shorter code for a pair, as it is for a very dense or very sparse one. */
  static boolean isSuperedge(BlockCounts counts, int from, int to) {
    long cells = Math.round(counts.cells[from][to]);
    long edges = Math.round(counts.edges[from][to]);
    return nml(cells, edges) < counting(cells, edges) - 1e-9;
  }

  /** ln C_Y, summed over every number of superedges so that Kraft's equality holds. */
  double logSuperedgeComplexity(int pairs) {
    double sum = 0;
    for (int s = 0; s <= pairs; s++) {
      sum += exp(logBinomial(pairs, s) - luckiness(s, pairs));
    }
    return log(sum);
  }

  private double luckiness(int superedges, int pairs) {
    double p = superedges + PRIOR - 1;
    double q = pairs - superedges + PRIOR + lambda - 1;
    return p <= 0 || q <= 0 ? 0 : entropy(p + q, p);
  }

  private static int pairs(BlockCounts counts) {
    int k = counts.used.length;
    return counts.directed ? k * k : k * (k + 1) / 2;
  }

  static double nml(long cells, long edges) {
    return entropy((double) cells, (double) edges) + log(binaryComplexity(cells));
  }

  static double counting(long cells, long edges) {
    return log(cells + 1.0) + logBinomial(cells, edges);
  }

  /** The length of a sequence with so many ones, at its own share of ones. */
  static double entropy(double cells, double edges) {
    if (edges <= 0 || edges >= cells) {
      return 0;
    }
    double share = edges / cells;
    return -edges * log(share) - (cells - edges) * StrictMath.log1p(-share);
  }

  /** L(k). Like the paper, this adds Rissanen's constant itself and not its logarithm. */
  static double integer(int k) {
    double length = 2.865;
    for (double term = log(k); term > 0; term = log(term)) {
      length += term;
    }
    return length;
  }

  /** ln C(n,k), by the recurrence of Kontkanen and Myllymäki on ratios, which cannot overflow. */
  static double logComplexity(long n, int k) {
    double sum = 0;
    double ratio = binaryComplexity(n);
    for (int j = 2; j <= k; j++) {
      sum += log(ratio);
      ratio = 1 + n / ((j - 1) * ratio);
    }
    return sum;
  }

  private static double binaryComplexity(long n) {
    if (n <= EXACT) {
      return BINARY_COMPLEXITIES[(int) n];
    }
    return Math.sqrt(Math.PI * n / 2) + 2.0 / 3 + Math.sqrt(2 * Math.PI / n) / 24 - 4 / (135.0 * n);
  }

  /** C(n,2) is 1 + Q(n), where Ramanujan's Q(n) = 1 + (n-1)/n + (n-1)(n-2)/n² + … has n terms. */
  private static double[] binaryComplexities() {
    double[] values = new double[EXACT + 1];
    for (int n = 0; n <= EXACT; n++) {
      values[n] = 1;
      double term = 1;
      for (int j = 1; j <= n && term > 1e-18; j++) {
        values[n] += term;
        term *= (double) (n - j) / n;
      }
    }
    return values;
  }

  private static double logBinomial(long n, long k) {
    return logFactorial(n) - logFactorial(k) - logFactorial(n - k);
  }

  private static double logFactorial(long n) {
    return n <= EXACT ? LOG_FACTORIALS[(int) n] : Gamma.logGamma(n + 1.0);
  }

  private static double xLogX(int x) {
    return x == 0 ? 0 : x * log(x);
  }
}
