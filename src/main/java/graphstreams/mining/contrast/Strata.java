package graphstreams.mining.contrast;

import java.util.Arrays;

/**
 * The graphs, cut by a few patterns into strata within which all hold the same ones. A further
 * pattern is tested within the strata, where a variant of an earlier one, or the mere lack of it,
 * gains nothing.
 *
 * <p>The test is the exact one of Cochran, Mantel and Haenszel, whose tail is bounded from above by
 * Chernoff's inequality: the usual normal curve is far too bold for the thin strata met here.
 */
final class Strata {
  /** Keeps the common odds ratio finite where a pattern separates the groups perfectly. */
  private static final double SMOOTHING = 0.01;

  private final Groups groups;
  private final int focusCount;
  private final Fisher fisher;
  private final int[] stratumOf;
  private final int[] size;
  private final int[] inFocus;
  private final int[] held;
  private final int[] hits;
  private final int[] touched;
  private int count = 1;

  /** One stratum of all graphs. */
  Strata(Groups groups, Fisher fisher) {
    this.groups = groups;
    this.fisher = fisher;
    focusCount = groups.focusCount();
    int total = groups.graphs().size();
    stratumOf = new int[total];
    size = new int[total];
    inFocus = new int[total];
    held = new int[total];
    hits = new int[total];
    touched = new int[total];
    size[0] = total;
    inFocus[0] = focusCount;
  }

  /** Parts the holders of a pattern from the other graphs of each stratum. */
  void split(int[] holders) {
    int[] keys = Arrays.stream(stratumOf).map(stratum -> 2 * stratum).toArray();
    for (int graph : holders) {
      keys[graph]++;
    }
    int[] numbers = new int[2 * count];
    Arrays.fill(numbers, -1);
    Arrays.fill(size, 0);
    Arrays.fill(inFocus, 0);
    count = 0;
    for (int graph = 0; graph < keys.length; graph++) {
      numbers[keys[graph]] = numbers[keys[graph]] < 0 ? count++ : numbers[keys[graph]];
      stratumOf[graph] = numbers[keys[graph]];
      size[stratumOf[graph]]++;
      inFocus[stratumOf[graph]] += groups.focus().get(graph) ? 1 : 0;
    }
  }

  /** Minus the logarithm of a bound on the one-sided p, for the side that the pattern favours. */
  double evidence(int[] holders) {
    int strata = 0;
    int allHits = 0;
    for (int graph : holders) {
      int stratum = stratumOf[graph];
      if (held[stratum]++ == 0) {
        touched[strata++] = stratum;
      }
      if (groups.focus().get(graph)) {
        hits[stratum]++;
        allHits++;
      }
    }
    double tilt = logCommonOdds(strata);
    double evidence = tilt * allHits;
    for (int i = 0; i < strata; i++) {
      int s = touched[i];
      evidence -= fisher.logMoment(size[s], inFocus[s], held[s], tilt);
      held[s] = 0;
      hits[s] = 0;
    }
    boolean favoursFocus = (long) allHits * stratumOf.length > (long) holders.length * focusCount;
    // A pattern that changes sides within the strata would be told by figures that mislead.
    return favoursFocus == (tilt > 0) ? evidence : 0;
  }

  /** Mantel and Haenszel's estimate. The bound holds for any value, and is tightest near this. */
  private double logCommonOdds(int strata) {
    double with = 0;
    double against = 0;
    for (int i = 0; i < strata; i++) {
      int s = touched[i];
      double misses = held[s] - hits[s];
      with += hits[s] * (size[s] - inFocus[s] - misses) / size[s];
      against += misses * (inFocus[s] - hits[s]) / size[s];
    }
    double prior = SMOOTHING / stratumOf.length;
    return StrictMath.log((with + prior) / (against + prior));
  }
}
