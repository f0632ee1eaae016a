package graphstreams.drift.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * How the edges are shared among the pairs of blocks, whatever their number.
 *
 * <p>A vertex missing from a snapshot may have left, or may just be silent. If it left, densities
 * among those present stay the same; if it is silent, each pair's share of the edges does. A
 * difference counts only as far as neither reading explains it.
 */
final class Densities implements Aspect {
  /** About the spread of ln(1 + χ²/df), which is what sampling alone gives. */
  private static final double MIN_SPREAD = 0.25;

  /** A nearly full pair is taken to vary this much at least, as a share of Poisson variance. */
  private static final double MIN_VARIANCE = 0.1;

  private final BlockWindow window;
  private final int size;
  private final int pairs;
  private final List<Tally> tallies = new ArrayList<>();

  /** Edges and cells by pair, summed over some snapshots. */
  private static final class Tally {
    final double[] edges;
    final double[] cells;
    double snapshots;

    Tally(int pairs) {
      edges = new double[pairs];
      cells = new double[pairs];
    }

    /** The density, but low for a handful of cells, which are often full by chance. */
    double fullness(int pair) {
      return edges[pair] / (cells[pair] + 10);
    }

    Tally add(Tally other, double weight) {
      for (int p = 0; p < edges.length; p++) {
        edges[p] += weight * other.edges[p];
        cells[p] += weight * other.cells[p];
      }
      snapshots += weight * other.snapshots;
      return this;
    }
  }

  Densities(BlockWindow window, BlockCounts whole) {
    this.window = window;
    size = window.size();
    List<int[]> blockPairs = new ArrayList<>();
    whole.forEachPair(
        (from, to) -> {
          if (whole.edges[from][to] > 0) {
            blockPairs.add(new int[] {from, to});
          }
        });
    pairs = blockPairs.size();
    for (int s = 0; s < size; s++) {
      BlockCounts counts = window.pool(window.get(s)).count(window.blocks());
      Tally tally = new Tally(pairs);
      Arrays.setAll(tally.edges, p -> counts.edges[blockPairs.get(p)[0]][blockPairs.get(p)[1]]);
      Arrays.setAll(tally.cells, p -> counts.cells[blockPairs.get(p)[0]][blockPairs.get(p)[1]]);
      tally.snapshots = 1;
      tallies.add(tally);
    }
  }

  @Override
  public double chanceInModel(int split) {
    if (pairs < 2) {
      return 1;
    }
    Tally before = sum(0, split, -1, window.repeats(0, split));
    Tally after = sum(split, size, -1, window.repeats(split, size));
    return Gamma.regularizedGammaQ((pairs - 1) / 2.0, deviance(before, after) / 2);
  }

  @Override
  public double chanceOfNewest() {
    if (pairs < 2) {
      return 1;
    }
    int past = size - 1;
    double repeats = window.repeats(0, past);
    double usual = IntStream.range(0, past).mapToDouble(this::edgeCount).sum() / past;
    double[] scores = new double[size];
    for (int s = 0; s < size; s++) {
      // A busy snapshot shows the same departure more clearly, which does not make it stranger.
      double busy = Math.max(1, edgeCount(s) / usual);
      double deviance = deviance(sum(0, past, s, repeats), tallies.get(s));
      scores[s] = StrictMath.log1p(deviance / busy / (pairs - 1));
    }
    return Variation.chanceOfLast(scores, MIN_SPREAD);
  }

  @Override
  public float[][] departures() {
    Tally whole = sum(0, size, -1, 1);
    float[][] residuals = new float[size][pairs];
    for (int s = 0; s < size; s++) {
      Tally tally = tallies.get(s);
      double[] expected = new double[pairs];
      Arrays.setAll(expected, p -> tally.cells[p] * whole.edges[p] / whole.cells[p]);
      double volume = edgeCount(s) / Arrays.stream(expected).sum();
      for (int p = 0; p < pairs; p++) {
        double mean = volume * expected[p];
        residuals[s][p] = (float) ((tally.edges[p] - mean) / Math.sqrt(mean + 1));
      }
    }
    return residuals;
  }

  private double edgeCount(int snapshot) {
    return window.get(snapshot).edges.length;
  }

  private Tally sum(int from, int to, int without, double repeats) {
    Tally sum = new Tally(pairs);
    for (int s = from; s < to; s++) {
      sum.add(tallies.get(s), s == without ? 0 : 1 / repeats);
    }
    return sum;
  }

  private double deviance(Tally a, Tally b) {
    double[] weights = new double[pairs];
    double[] byCells = new double[pairs];
    double[] bySnapshots = new double[pairs];
    for (int p = 0; p < pairs; p++) {
      double density = 0;
      if (a.cells[p] > 0 && b.cells[p] > 0) {
        byCells[p] = b.cells[p] / a.cells[p];
        // The side with fewer cells has the noisier density, and so sets the variance.
        density = (a.fullness(p) * byCells[p] + b.fullness(p)) / (byCells[p] + 1);
      }
      weights[p] = 1 / Math.max(MIN_VARIANCE, 1 - density);
      bySnapshots[p] = b.snapshots / a.snapshots;
    }
    return Math.min(
        deviance(a.edges, b.edges, byCells, weights),
        deviance(a.edges, b.edges, bySnapshots, weights));
  }

  /**
   * Twice the nats saved by giving each side its own densities, over one table and a volume factor.
   *
   * @param odds for each pair, b's edges for each of a's at equal volume; 0 leaves the pair out
   * @param weights for each pair, Poisson variance over the true variance
   */
  static double deviance(double[] a, double[] b, double[] odds, double[] weights) {
    double volume = volume(a, b, odds, weights);
    double deviance = 0;
    for (int p = 0; p < a.length; p++) {
      if (odds[p] > 0) {
        double expectedA = (a[p] + b[p]) / (1 + volume * odds[p]);
        double saved = logRatio(a[p], expectedA) + logRatio(b[p], expectedA * volume * odds[p]);
        deviance += 2 * weights[p] * saved;
      }
    }
    return Math.max(0, deviance);
  }

  /** The likeliest volume factor, by Newton's method on its logarithm, in bounded steps. */
  private static double volume(double[] a, double[] b, double[] odds, double[] weights) {
    double volume = 1;
    double step = 1;
    for (int round = 0; round < 40 && Math.abs(step) > 1e-8; round++) {
      double slope = 0;
      double curvature = 1e-12;
      for (int p = 0; p < a.length; p++) {
        if (odds[p] > 0) {
          double share = volume * odds[p] / (1 + volume * odds[p]);
          slope += weights[p] * (b[p] - (a[p] + b[p]) * share);
          curvature += weights[p] * (a[p] + b[p]) * share * (1 - share);
        }
      }
      step = Math.max(-1, Math.min(1, slope / curvature));
      volume *= StrictMath.exp(step);
    }
    return volume;
  }

  private static double logRatio(double found, double expected) {
    return found > 0 ? found * StrictMath.log(found / expected) : 0;
  }
}
