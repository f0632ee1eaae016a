package graphstreams.drift.values;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/**
 * How a measure becomes the input of a {@link graphstreams.drift.ValueDetector}. Most detectors are
 * made for error rates, and on other numbers their thresholds depend on the unit.
 */
public enum Scale {
  /** The values as they are. */
  RAW,
  /** The share of the reference values that are smaller, an equal one counting half. */
  RANK,
  /** 0 or 1, by the side of the reference's median. */
  BIT;

  /** The mapping for these reference values. */
  DoubleUnaryOperator fitTo(double[] reference) {
    double[] sorted = reference.clone();
    Arrays.sort(sorted);
    return switch (this) {
      case RAW -> value -> value;
      case RANK ->
          value ->
              (below(sorted, value) + below(sorted, Math.nextUp(value))) / (2.0 * sorted.length);
      case BIT -> sideOfMedian(sorted);
    };
  }

  /** The median itself goes to the smaller side; where all are equal, any other value is a 1. */
  private static DoubleUnaryOperator sideOfMedian(double[] sorted) {
    double median = sorted[sorted.length / 2];
    int smaller = below(sorted, median);
    int larger = sorted.length - below(sorted, Math.nextUp(median));
    if (smaller + larger == 0) {
      return value -> value == median ? 0 : 1;
    }
    return larger >= smaller ? value -> value > median ? 1 : 0 : value -> value >= median ? 1 : 0;
  }

  private static int below(double[] sorted, double value) {
    int count = 0;
    for (double other : sorted) {
      count += other < value ? 1 : 0;
    }
    return count;
  }

  /** The word in a measure's text. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
