package graphstreams.drift.bursts;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;

/** How closely a growing set of angles agree: the length of the mean of their unit vectors. */
final class OrderParameter implements Stateful {
  private long count;
  private double cosines;
  private double sines;
  private double doubledCosines;
  private double doubledSines;

  void add(double[] angles) {
    for (double angle : angles) {
      double cosine = Math.cos(angle);
      double sine = Math.sin(angle);
      cosines += cosine;
      sines += sine;
      doubledCosines += cosine * cosine - sine * sine;
      doubledSines += 2 * sine * cosine;
    }
    count += angles.length;
  }

  long count() {
    return count;
  }

  /** From 0 to 1, and 0 without angles. */
  double value() {
    return count == 0 ? 0 : Math.hypot(cosines, sines) / count;
  }

  /**
   * The value if every angle were first shaken by its own normal noise of this spread. It is drawn,
   * given one standard normal number, from the normal law with the mean and the variance that the
   * shaken vectors' sum has along its direction.
   */
  double shaken(double spread, double normal) {
    if (count == 0) {
      return 0;
    }
    double direction = 2 * Math.atan2(sines, cosines);
    double aligned = doubledCosines * Math.cos(direction) + doubledSines * Math.sin(direction);
    double shrink = Math.exp(-spread * spread);
    double variance = Math.max(0, (1 - shrink) * (count - shrink * aligned) / 2);
    return Math.sqrt(shrink) * value() + normal * Math.sqrt(variance) / count;
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(count);
    out.writeDoubles(new double[] {cosines, sines, doubledCosines, doubledSines});
  }

  @Override
  public void restore(StateReader in) {
    count = in.readLong();
    double[] sums = in.readDoubles();
    cosines = sums[0];
    sines = sums[1];
    doubledCosines = sums[2];
    doubledSines = sums[3];
  }
}
