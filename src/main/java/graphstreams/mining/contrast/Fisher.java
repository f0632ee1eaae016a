package graphstreams.mining.contrast;

/**
 * Fisher's exact test, two-sided as in R and SciPy: the chance of all tables that are no likelier
 * than the one seen. It works in logarithms, as a p of 10<sup>-400</sup> is common in large sets
 * and still has to rank. A table is a group of {@code total} graphs, {@code focus} of them in the
 * focus, of which {@code held} hold a pattern and {@code hits} do both.
 */
final class Fisher {
  /** Two tables whose chances differ by less are equally likely, but for rounding. */
  private static final double TIE = 1e-7;

  private static final double NEGLIGIBLE = 1e-17;

  private final double[] logFactorials;

  /** For tables of up to so many graphs. */
  Fisher(int most) {
    logFactorials = new double[most + 1];
    double lost = 0;
    for (int n = 2; n <= most; n++) {
      // Kahan's summation: a million plain additions would lose more than TIE.
      double term = StrictMath.log(n) - lost;
      logFactorials[n] = logFactorials[n - 1] + term;
      lost = (logFactorials[n] - logFactorials[n - 1]) - term;
    }
  }

  double logP(int total, int focus, int held, int hits) {
    double seen = logChance(total, focus, held, hits);
    int mode = (int) ((held + 1L) * (focus + 1L) / (total + 2L));
    if (logChance(total, focus, held, mode) <= seen + TIE) {
      return 0;
    }
    // The lower tail is the upper one of the complement.
    double sum =
        upperTail(total, focus, held, mode, seen)
            + upperTail(total, total - focus, held, held - mode, seen);
    return Math.min(0, seen + StrictMath.log(sum));
  }

  /** The least p that a pattern with so many holders can have, whatever their groups. */
  double leastLogP(int total, int focus, int held) {
    return Math.min(
        logP(total, focus, held, Math.min(held, focus)),
        logP(total, focus, held, Math.max(0, held - (total - focus))));
  }

  /**
   * The logarithm of the mean of exp(tilt × hits) when the groups have no bearing on the pattern.
   */
  double logMoment(int total, int focus, int held, double tilt) {
    int least = Math.max(0, held - (total - focus));
    int most = Math.min(held, focus);
    double top = Double.NEGATIVE_INFINITY;
    for (int hits = least; hits <= most; hits++) {
      top = Math.max(top, logChance(total, focus, held, hits) + tilt * hits);
    }
    double sum = 0;
    for (int hits = least; hits <= most; hits++) {
      double below = logChance(total, focus, held, hits) + tilt * hits - top;
      sum += below > -40 ? StrictMath.exp(below) : 0;
    }
    return top + StrictMath.log(sum);
  }

  /** The chance of the tables above the mode that are no likelier than this, in units of it. */
  private double upperTail(int total, int focus, int held, int mode, double seen) {
    int most = Math.min(held, focus);
    int low = mode + 1;
    int high = most + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (logChance(total, focus, held, middle) <= seen + TIE) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    double sum = 0;
    double term = 1;
    for (int hits = low; hits <= most && term > NEGLIGIBLE; hits++) {
      term = StrictMath.exp(logChance(total, focus, held, hits) - seen);
      sum += term;
    }
    return sum;
  }

  private double logChance(int total, int focus, int held, int hits) {
    return logChoose(focus, hits) + logChoose(total - focus, held - hits) - logChoose(total, held);
  }

  private double logChoose(int n, int k) {
    return logFactorials[n] - logFactorials[k] - logFactorials[n - k];
  }
}
