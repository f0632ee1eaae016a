package graphstreams.drift.blocks;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;

/**
 * A network's own variation from snapshot to snapshot, as a yardstick. Both tests here ask how
 * likely the observed order would be if the snapshots had come in random order.
 */
final class Variation {
  /** The fewest earlier values that a new one is judged against. */
  static final int MIN_PAST = 3;

  /** The fewest snapshots on either side of a split. */
  static final int MIN_SIDE = 2;

  /** Real networks have freak snapshots, so Student's tails are kept at least this heavy. */
  private static final int MAX_FREEDOM = 6;

  /** Reordering stops at this many orders as extreme as the real one (Besag and Clifford 1991). */
  private static final int ENOUGH = 10;

  private final int size;

  /** The inner products of the snapshots' directions, about their mean. */
  private final double[][] products;

  private int split;
  private final double observed;

  /**
   * Finds the split that best parts the snapshots. Only the direction of a snapshot's departure
   * counts, not its length, so one wild snapshot cannot make or hide a lasting change.
   *
   * @param departures how each snapshot departs from the window as a whole
   */
  Variation(float[][] departures) {
    size = departures.length;
    products = new double[size][size];
    double[] lengths = new double[size];
    Arrays.setAll(lengths, s -> Math.sqrt(dot(departures[s], departures[s])) + 1e-9);
    for (int s = 0; s < size; s++) {
      for (int t = 0; t <= s; t++) {
        products[s][t] = dot(departures[s], departures[t]) / (lengths[s] * lengths[t]);
        products[t][s] = products[s][t];
      }
    }
    double[] means = new double[size];
    Arrays.setAll(means, s -> Arrays.stream(products[s]).sum() / size);
    double mean = Arrays.stream(means).sum() / size;
    for (int s = 0; s < size; s++) {
      for (int t = 0; t < size; t++) {
        products[s][t] += mean - means[s] - means[t];
      }
    }
    double[] contrasts = contrasts(IntStream.range(0, size).toArray());
    split = MIN_SIDE;
    for (int s = MIN_SIDE; s < contrasts.length; s++) {
      split = contrasts[s] > contrasts[split] ? s : split;
    }
    observed = contrasts[split];
  }

  /** The number of snapshots before the best split. */
  int split() {
    return split;
  }

  /** How many splits there were to choose from. */
  int splits() {
    return size - 2 * MIN_SIDE + 1;
  }

  /**
   * The share of random orders that have as sharp a split. A share below {@code resolution} is not
   * worked out, and comes back as that.
   */
  double chanceOfSplit(double resolution, RandomGenerator random) {
    int[] order = IntStream.range(0, size).toArray();
    int extreme = 0;
    for (int tried = 1; tried * resolution <= ENOUGH; tried++) {
      for (int i = size - 1; i > 0; i--) {
        int j = random.nextInt(i + 1);
        int held = order[i];
        order[i] = order[j];
        order[j] = held;
      }
      boolean asSharp = Arrays.stream(contrasts(order)).anyMatch(c -> c >= observed - 1e-9);
      if (asSharp && ++extreme == ENOUGH) {
        return (double) ENOUGH / tried;
      }
    }
    return resolution;
  }

  /** For each length of the earlier side, the scaled squared distance between the sides' means. */
  private double[] contrasts(int[] order) {
    double[] contrasts = new double[size - MIN_SIDE + 1];
    double squaredSum = 0;
    for (int taken = 1; taken < contrasts.length; taken++) {
      double[] row = products[order[taken - 1]];
      squaredSum += row[order[taken - 1]];
      for (int i = 0; i < taken - 1; i++) {
        squaredSum += 2 * row[order[i]];
      }
      contrasts[taken] = taken < MIN_SIDE ? 0 : squaredSum / (taken * (size - taken));
    }
    return contrasts;
  }

  /**
   * The chance of a value as far above the earlier ones as the last is, by Student's prediction
   * interval. It is 1 while they are too few.
   *
   * @param minSpread the least standard deviation believed, however alike the earlier values are
   */
  static double chanceOfLast(double[] values, double minSpread) {
    int n = values.length - 1;
    if (n < MIN_PAST) {
      return 1;
    }
    double mean = Arrays.stream(values, 0, n).sum() / n;
    double variance = Arrays.stream(values, 0, n).map(x -> (x - mean) * (x - mean)).sum() / (n - 1);
    double spread = Math.max(Math.sqrt(variance), minSpread) * Math.sqrt(1 + 1.0 / n);
    double t = (values[n] - mean) / spread;
    double freedom = Math.min(n - 1, MAX_FREEDOM);
    double tail = Beta.regularizedBeta(freedom / (freedom + t * t), freedom / 2, 0.5) / 2;
    return t > 0 ? tail : 1 - tail;
  }

  /** A chance of one in 10^n as n, from 0 to 300. */
  static double surprise(double chance) {
    return chance >= 1 ? 0 : -StrictMath.log10(Math.max(chance, 1e-300));
  }

  private static double dot(float[] a, float[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (double) a[i] * b[i];
    }
    return sum;
  }
}
