package graphstreams.sketch;

import graphstreams.Internal;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;

/**
 * The latest values of a stream, also kept in order of size. A rank costs a binary search, and a
 * new value one block move. NaN is not a value.
 */
@Internal
public final class RankWindow implements Stateful {
  private final Ring arrivals;
  private final double[] sorted;

  public RankWindow(int capacity) {
    arrivals = new Ring(capacity);
    sorted = new double[capacity];
  }

  public int size() {
    return arrivals.size();
  }

  /** Adds a value, and drops the oldest if the window is full. */
  public void add(double value) {
    int gap = size() == sorted.length ? countBelow(arrivals.back(size() - 1)) : size();
    int place = countBelow(value);
    if (place <= gap) {
      System.arraycopy(sorted, place, sorted, place + 1, gap - place);
    } else {
      place--;
      System.arraycopy(sorted, gap + 1, sorted, gap, place - gap);
    }
    sorted[place] = value;
    arrivals.add(value);
  }

  /** How many values are less than this one. */
  public int countBelow(double value) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** How many values are less than this one or equal to it. */
  public int countUpTo(double value) {
    return countBelow(Math.nextUp(value));
  }

  /** The value at a place in rising order, counted from 0. */
  public double atRank(int rank) {
    return sorted[rank];
  }

  /** The mean of {@code count} values, after leaving out the latest {@code skipped}. */
  public double mean(int skipped, int count) {
    return arrivals.mean(skipped, count);
  }

  public void clear() {
    arrivals.clear();
  }

  @Override
  public void save(StateWriter out) {
    arrivals.save(out);
  }

  @Override
  public void restore(StateReader in) {
    for (double value : in.readDoubles()) {
      add(value);
    }
  }
}
