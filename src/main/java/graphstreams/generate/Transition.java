package graphstreams.generate;

import graphstreams.Internal;
import graphstreams.state.SeededRandom;
import java.util.BitSet;
import java.util.stream.DoubleStream;

/** How one part of a {@link StreamChain} gives way to the next. */
@Internal
public final class Transition {
  /** The next part starts when this one has ended. */
  public static final Transition ABRUPT = new Transition(0, 0);

  private final int overlap;

  /** 0 where the chance is set by the width. */
  private final double slope;

  private Transition(int overlap, double slope) {
    if (overlap < 0) {
      throw new IllegalArgumentException("An overlap cannot be negative: " + overlap);
    }
    this.overlap = overlap;
    this.slope = slope;
  }

  /**
   * The last {@code width / 2} graphs of a part are merged at random with as many of the next,
   * whose share rises in a straight line from 0 to 1.
   */
  public static Transition gradual(int width) {
    return new Transition(width / 2, 0);
  }

  /**
   * Algorithm 7 of Bian's thesis, with its comparison the way its text describes. When a part has
   * {@code overlap} graphs left, the chance of the next part starts to grow by the slope with each
   * graph, until the part is used up. A slope so steep that the chance would reach 1 first, which
   * the thesis does not provide for, shortens the overlap to {@code 1 / (2 * slope)} graphs.
   */
  public static Transition slope(double slope, int overlap) {
    if (!(slope > 0 && slope <= 1)) {
      throw new IllegalArgumentException("A slope must be above 0 and at most 1, not " + slope);
    }
    return 2.0 * overlap * slope < 1
        ? new Transition(overlap, slope)
        : gradual((int) Math.min(Integer.MAX_VALUE, 1 / slope));
  }

  /** The graphs that a part has left when the transition begins. */
  int overlap() {
    return overlap;
  }

  /** For each step until the old part's last graph, whether the new part gives the graph. */
  BitSet plan(int oldGraphs, SeededRandom random) {
    BitSet fromNew = new BitSet();
    if (slope > 0) {
      for (int step = 0, left = oldGraphs; left > 0 && step * slope < 1; step++) {
        fromNew.set(step, random.nextDouble() < step * slope);
        left -= fromNew.get(step) ? 0 : 1;
      }
      return fromNew;
    }
    // The root of a uniform number has a density that rises in a straight line.
    double[] olds = places(oldGraphs, random).map(place -> 1 - place).sorted().toArray();
    double[] news = places(oldGraphs, random).sorted().toArray();
    for (int o = 0, n = 0; o < oldGraphs; o++) {
      for (; n < oldGraphs && news[n] < olds[o]; n++) {
        fromNew.set(o + n);
      }
    }
    return fromNew;
  }

  private static DoubleStream places(int count, SeededRandom random) {
    return DoubleStream.generate(random::nextDouble).limit(count).map(Math::sqrt);
  }
}
