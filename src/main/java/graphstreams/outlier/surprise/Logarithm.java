package graphstreams.outlier.surprise;

/**
 * The natural logarithm, equal on all machines as {@link StrictMath}'s is. That one is a native
 * call on Java 17, which took an eighth of an edge's time.
 */
final class Logarithm {
  private static final int STEPS = 256;
  private static final int FRACTION_BITS = 52;
  private static final long FRACTION = (1L << FRACTION_BITS) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double LN_2 = StrictMath.log(2);

  // For each step from 1 to 2: the logarithm of its start, and one over that start.
  private static final double[] LOGS = new double[STEPS];
  private static final double[] INVERSES = new double[STEPS];

  static {
    for (int step = 0; step < STEPS; step++) {
      LOGS[step] = StrictMath.log(start(step));
      INVERSES[step] = 1 / start(step);
    }
  }

  private Logarithm() {}

  /** Within about 2e-16 of the true value, or that share of it if it is larger than 1. */
  static double of(double value) {
    if (!(value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE)) {
      return StrictMath.log(value);
    }
    long bits = Double.doubleToRawLongBits(value);
    int step = (int) (bits >>> (FRACTION_BITS - 8)) & (STEPS - 1);
    double x = (Double.longBitsToDouble((bits & FRACTION) | ONE) - start(step)) * INVERSES[step];
    double square = x * x;
    double tail = (x * (1.0 / 3) - 0.5) + square * ((x * 0.2 - 0.25) - square * (1.0 / 6));
    return Math.getExponent(value) * LN_2 + (LOGS[step] + (x + square * tail));
  }

  private static double start(int step) {
    return 1 + step * (1.0 / STEPS);
  }
}
