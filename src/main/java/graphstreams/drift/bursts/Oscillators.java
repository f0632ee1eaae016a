package graphstreams.drift.bursts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * SGDD's oscillator graph for one burst. Each butterfly is an oscillator, linked to every earlier
 * one that shares a right vertex; those links weigh their number plus one.
 *
 * <p>The links are never listed, as their number is quadratic. The neighbours of a butterfly on the
 * right vertices a and b are those on a, plus those on b, minus those on both, so any sum over
 * neighbours comes from running totals per right vertex. The coupling splits into such sums because
 * sin(x − y) = sin x cos y − cos x sin y.
 */
final class Oscillators {
  /** The step of the Runge-Kutta method. */
  static final double STEP = 0.01;

  private static final double TURN = 2 * Math.PI;

  /** The running total of each right vertex. */
  private final double[] totals;

  /** For each pair of right vertices: the two vertices, and where its oscillators end. */
  private final IntArrayList pairs = new IntArrayList();

  private int size;

  Oscillators(int rightCount) {
    totals = new double[rightCount];
  }

  /** Adds all the butterflies of a pair of right vertices. */
  void add(int first, int second, int butterflies) {
    size += butterflies;
    pairs.add(first);
    pairs.add(second);
    pairs.add(size);
  }

  int size() {
    return size;
  }

  /** For each oscillator, the weight of its links to earlier ones. */
  double[] weights() {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    double[] weights = ones.clone();
    addNeighbours(ones, true, weights);
    return weights;
  }

  /** Each oscillator's phase: the sum of its neighbours' identifiers, modulo a turn. */
  double[] phases(double[] identifiers) {
    double[] phases = new double[size];
    addNeighbours(identifiers, true, phases);
    addNeighbours(identifiers, false, phases);
    for (int v = 0; v < size; v++) {
      phases[v] %= TURN;
    }
    return phases;
  }

  /** How far one classical Runge-Kutta step of the Kuramoto model moves each phase. */
  double[] step(double[] phases, double[] frequencies) {
    double[] weights = weights();
    double[] moves = new double[size];
    double[] slopes = new double[size];
    double[] sines = new double[size];
    double[] cosines = new double[size];
    double[] sineSums = new double[size];
    double[] cosineSums = new double[size];
    for (int stage = 0; stage < 4; stage++) {
      double ahead = stage == 3 ? STEP : STEP / 2;
      for (int v = 0; v < size; v++) {
        double phase = phases[v] + ahead * slopes[v];
        sines[v] = Math.sin(phase);
        cosines[v] = Math.cos(phase);
      }
      // The slopes have been used, so their array is free until they are set again.
      weightedSums(sines, weights, slopes, sineSums);
      weightedSums(cosines, weights, slopes, cosineSums);
      double share = stage == 0 || stage == 3 ? STEP / 6 : STEP / 3;
      for (int v = 0; v < size; v++) {
        slopes[v] = frequencies[v] + sineSums[v] * cosines[v] - cosineSums[v] * sines[v];
        moves[v] += share * slopes[v];
      }
    }
    return moves;
  }

  /**
   * Sets each oscillator's sum to its neighbours' values times the weights of the links to them.
   */
  private void weightedSums(double[] values, double[] weights, double[] scratch, double[] sums) {
    Arrays.fill(sums, 0);
    addNeighbours(values, true, sums);
    for (int v = 0; v < size; v++) {
      sums[v] *= weights[v];
      scratch[v] = values[v] * weights[v];
    }
    addNeighbours(scratch, false, sums);
  }

  /** Adds to each oscillator's sum the values of its earlier neighbours, or of its later ones. */
  private void addNeighbours(double[] values, boolean earlier, double[] sums) {
    Arrays.fill(totals, 0);
    for (int done = 0; done < pairs.size(); done += 3) {
      int pair = earlier ? done : pairs.size() - 3 - done;
      int first = pairs.getInt(pair);
      int second = pairs.getInt(pair + 1);
      int from = pair == 0 ? 0 : pairs.getInt(pair - 1);
      int to = pairs.getInt(pair + 2);
      double outside = totals[first] + totals[second];
      double inside = 0;
      for (int i = from; i < to; i++) {
        int v = earlier ? i : from + to - 1 - i;
        sums[v] += outside + inside;
        inside += values[v];
      }
      totals[first] += inside;
      totals[second] += inside;
    }
  }
}
