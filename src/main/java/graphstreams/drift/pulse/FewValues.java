package graphstreams.drift.pulse;

import java.util.Arrays;

/** A few numbers. NaN is left out, and a figure of no numbers is NaN. */
final class FewValues {
  private final double[] values;
  private int size;

  FewValues(int capacity) {
    values = new double[capacity];
  }

  void add(double value) {
    if (!Double.isNaN(value)) {
      values[size++] = value;
    }
  }

  int size() {
    return size;
  }

  /** Takes the signs off the numbers, and returns this sample. */
  FewValues absolute() {
    for (int i = 0; i < size; i++) {
      values[i] = Math.abs(values[i]);
    }
    return this;
  }

  double mean() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i];
    }
    return sum / size;
  }

  /** The sum of the squared distances from the mean. */
  double squares() {
    double mean = mean();
    return Arrays.stream(values, 0, size).map(value -> (value - mean) * (value - mean)).sum();
  }

  double median() {
    return quantile(0.5);
  }

  /** Interpolates linearly between neighbours. */
  double quantile(double share) {
    if (size == 0) {
      return Double.NaN;
    }
    Arrays.sort(values, 0, size);
    double place = (size - 1) * share;
    int low = (int) place;
    return values[low] + (values[(int) Math.ceil(place)] - values[low]) * (place - low);
  }

  /** The pairs in which this sample's number is the greater, less those in which the other's is. */
  int leadOver(FewValues other) {
    int lead = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < other.size; j++) {
        lead += (int) Math.signum(values[i] - other.values[j]);
      }
    }
    return lead;
  }
}
