package graphstreams.drift.values;

import graphstreams.Internal;
import graphstreams.sketch.RankWindow;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/**
 * How a measure becomes the input of a {@link graphstreams.drift.ValueDetector}. Most detectors are
 * made for error rates, and on other numbers their thresholds depend on the unit.
 */
@Internal
public enum Scale {
  /** The values as they are. */
  RAW,
  /** The share of the reference values that are smaller, an equal one counting half. */
  RANK,
  /** 0 or 1, by the side of the reference's median. */
  BIT;

  /** The mapping for these reference values. */
  DoubleUnaryOperator fitTo(double[] reference) {
    RankWindow sorted = new RankWindow(reference.length);
    Arrays.stream(reference).forEach(sorted::add);
    return switch (this) {
      case RAW -> value -> value;
      case RANK ->
          value -> (sorted.countBelow(value) + sorted.countUpTo(value)) / (2.0 * sorted.size());
      case BIT -> sideOfMedian(sorted);
    };
  }

  /** The median itself goes to the smaller side; where all are equal, any other value is a 1. */
  private static DoubleUnaryOperator sideOfMedian(RankWindow sorted) {
    double median = sorted.atRank(sorted.size() / 2);
    int smaller = sorted.countBelow(median);
    int larger = sorted.size() - sorted.countUpTo(median);
    if (smaller + larger == 0) {
      return value -> value == median ? 0 : 1;
    }
    return larger >= smaller ? value -> value > median ? 1 : 0 : value -> value >= median ? 1 : 0;
  }

  /** The word in a measure's text. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
