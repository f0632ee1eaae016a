package graphstreams.mining.contrast;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Picks the few patterns that tell a contrast's story. The headlines so far cut the graphs into
 * strata, within which all hold the same ones. The next is the pattern that best separates the
 * groups within the strata, so a variant of an earlier one, or the mere lack of it, gains nothing.
 *
 * <p>The test is the exact one of Cochran, Mantel and Haenszel, whose tail is bounded from above by
 * Chernoff's inequality: the usual normal curve is far too bold for the thin strata met here.
 */
final class Headlines {
  static final int MOST = 12;

  /** Keeps the common odds ratio finite where a pattern separates the groups perfectly. */
  private static final double SMOOTHING = 0.01;

  private final Groups groups;
  private final Fisher fisher;
  private final int[] stratumOf;
  private final int[] size = new int[1 << MOST];
  private final int[] inFocus = new int[1 << MOST];
  private final int[] held = new int[1 << MOST];
  private final int[] hits = new int[1 << MOST];
  private final int[] touched = new int[1 << MOST];

  private Headlines(Groups groups, Fisher fisher) {
    this.groups = groups;
    this.fisher = fisher;
    stratumOf = new int[groups.graphs().size()];
  }

  /** The places of the headlines among findings, given by their holders, the strongest first. */
  static BitSet among(List<int[]> holders, int tried, Groups groups, Fisher fisher) {
    Headlines strata = new Headlines(groups, fisher);
    BitSet chosen = new BitSet();
    double needed = StrictMath.log(2 * tried / Contrast.LEVEL);
    for (int next = holders.isEmpty() ? -1 : 0; next >= 0; ) {
      strata.split(holders.get(next), chosen.cardinality());
      chosen.set(next);
      next = chosen.cardinality() < MOST ? strata.best(holders, needed) : -1;
    }
    return chosen;
  }

  private void split(int[] holders, int headline) {
    for (int graph : holders) {
      stratumOf[graph] |= 1 << headline;
    }
    Arrays.fill(size, 0);
    Arrays.fill(inFocus, 0);
    for (int graph = 0; graph < stratumOf.length; graph++) {
      size[stratumOf[graph]]++;
      inFocus[stratumOf[graph]] += groups.focus().get(graph) ? 1 : 0;
    }
  }

  private int best(List<int[]> holders, double needed) {
    int best = -1;
    double most = needed;
    for (int p = 0; p < holders.size(); p++) {
      double evidence = evidence(holders.get(p));
      if (evidence > most) {
        best = p;
        most = evidence;
      }
    }
    return best;
  }

  /** Minus the logarithm of a bound on the one-sided p, for the side that the pattern favours. */
  private double evidence(int[] holders) {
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
    boolean favoursFocus =
        (long) allHits * stratumOf.length > (long) holders.length * groups.focusCount();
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
