package graphstreams.mining.contrast;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Picks the few findings that tell a contrast's story. The next headline is the one that best
 * separates the groups within the {@link Strata} of those so far, and it must do so significantly,
 * with a correction for all patterns tried.
 *
 * <p>The least p often goes to a broad pattern that lumps two causes, as {@code N=N} does azides
 * and azo dyes. It gives way to a narrower one that has much of its strength and is significantly
 * purer.
 */
final class Headlines {
  private static final int MOST = 12;

  /** The least share of the best pattern's evidence that a narrower one must have. */
  private static final double NARROWER = 0.4;

  private final List<int[]> holders;
  private final Groups groups;
  private final Fisher fisher;
  private final double needed;

  /** For findings given by their ascending holders, the strongest first. */
  Headlines(List<int[]> holders, int tried, Groups groups, Fisher fisher) {
    this.holders = holders;
    this.groups = groups;
    this.fisher = fisher;
    needed = StrictMath.log(2.0 * tried / Contrast.LEVEL);
  }

  /** The places of the headlines among the findings. */
  BitSet choose() {
    Strata strata = new Strata(groups, fisher);
    BitSet chosen = new BitSet();
    while (chosen.cardinality() < MOST && !holders.isEmpty()) {
      double[] evidence = holders.stream().mapToDouble(strata::evidence).toArray();
      int best = chosen.isEmpty() ? 0 : strongest(IntStream.range(0, evidence.length), evidence);
      if (best < 0) {
        break;
      }
      best = narrowed(best, evidence);
      strata.split(holders.get(best));
      chosen.set(best);
    }
    return stillSeparating(chosen);
  }

  /** They are read strongest first, not in the order of their choice, and must hold up so too. */
  private BitSet stillSeparating(BitSet chosen) {
    Strata strata = new Strata(groups, fisher);
    BitSet kept = new BitSet();
    for (int p : chosen.stream().toArray()) {
      if (kept.isEmpty() || strata.evidence(holders.get(p)) > needed) {
        strata.split(holders.get(p));
        kept.set(p);
      }
    }
    return kept;
  }

  private int narrowed(int broad, double[] evidence) {
    int narrow = broad;
    for (int next = broad; next >= 0; ) {
      narrow = next;
      int[] outer = holders.get(narrow);
      next =
          strongest(
              IntStream.range(0, evidence.length)
                  .filter(p -> evidence[p] >= NARROWER * evidence[broad])
                  .filter(p -> isPurerPart(holders.get(p), outer)),
              evidence);
    }
    return narrow;
  }

  /** The first of these with the most evidence, if that is enough; or else -1. */
  private int strongest(IntStream places, double[] evidence) {
    return places
        .filter(p -> evidence[p] > needed)
        .reduce((best, p) -> evidence[p] > evidence[best] ? p : best)
        .orElse(-1);
  }

  private boolean isPurerPart(int[] inner, int[] outer) {
    if (!Arrays.stream(inner).allMatch(graph -> Arrays.binarySearch(outer, graph) >= 0)) {
      return false;
    }
    int innerHits = groups.inFocus(inner);
    int outerHits = groups.inFocus(outer);
    double outerRate = (double) outerHits / outer.length;
    double rate = (double) groups.focusCount() / groups.graphs().size();
    return ((double) innerHits / inner.length - outerRate) * (outerRate - rate) > 0
        && fisher.logP(outer.length, outerHits, inner.length, innerHits) < -needed;
  }
}
