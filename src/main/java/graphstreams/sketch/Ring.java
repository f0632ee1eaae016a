package graphstreams.sketch;

import graphstreams.Internal;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.Arrays;

/** The latest values of a stream, in order of arrival. */
@Internal
public final class Ring implements Stateful {
  private final double[] values;
  private int next;
  private int size;

  public Ring(int capacity) {
    values = new double[capacity];
  }

  public int size() {
    return size;
  }

  /** Adds a value, and drops the oldest if the ring is full. */
  public void add(double value) {
    values[next] = value;
    next = next + 1 == values.length ? 0 : next + 1;
    size = Math.min(size + 1, values.length);
  }

  /** The value that came {@code age} values before the latest. */
  double back(int age) {
    int place = next - 1 - age;
    return values[place < 0 ? place + values.length : place];
  }

  /** The mean of {@code count} values, after leaving out the latest {@code skipped}. */
  public double mean(int skipped, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += back(skipped + i);
    }
    return sum / count;
  }

  /** How many of the latest {@code count} values lie above a level, or below it if that is more. */
  public int onOneSide(int count, double level) {
    int above = 0;
    int below = 0;
    for (int age = 0; age < count; age++) {
      double value = back(age);
      above += value > level ? 1 : 0;
      below += value < level ? 1 : 0;
    }
    return Math.max(above, below);
  }

  void clear() {
    size = 0;
  }

  @Override
  public void save(StateWriter out) {
    double[] oldestFirst = new double[size];
    Arrays.setAll(oldestFirst, i -> back(size - 1 - i));
    out.writeDoubles(oldestFirst);
  }

  @Override
  public void restore(StateReader in) {
    for (double value : in.readDoubles()) {
      add(value);
    }
  }
}
