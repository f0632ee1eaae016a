package graphstreams.mining.contrast;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;

/**
 * Tarone's correction for many discrete tests. A pattern with few holders cannot have a small p
 * whatever their groups. So the chance that any pattern without a bearing on the groups has a p of
 * t or less is at most t times the number of patterns that can have one, and that is the adjusted
 * p.
 */
final class Tarone {
  private static final double ROUNDING = 1e-6;

  private final double[] leastLogPs;

  /** For tests of patterns with these numbers of holders. */
  Tarone(Fisher fisher, int total, int focus, int[] supports) {
    Int2DoubleMap known = new Int2DoubleOpenHashMap();
    leastLogPs =
        Arrays.stream(supports)
            .mapToDouble(
                held ->
                    known.computeIfAbsent(held, (int same) -> fisher.leastLogP(total, focus, same)))
            .sorted()
            .toArray();
  }

  double adjust(double logP) {
    int at = Arrays.binarySearch(leastLogPs, logP + ROUNDING);
    int able = at < 0 ? -at - 1 : at + 1;
    return Math.min(0, logP + StrictMath.log(Math.max(1, able)));
  }
}
