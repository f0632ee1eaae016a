package moa.classifiers.core.driftdetection;

/**
 * Tells timestamps from the errors and attributes that MOA's own learners feed a detector. Both may
 * step back, but timestamps move on, while the others keep falling back to where they began.
 */
final class TimestampCheck {
  /** Seconds since 1970 have been above this since 1973. */
  private static final double PLAINLY_A_DATE = 1e8;

  private static final int START = 10;
  private static final int SETTLING = 200;
  private static final int ENOUGH = 1000;

  private long count;
  private double startLevel;
  private double previous;
  private long stepsBack;
  private long returns;

  /** Takes the next value, and says whether the values so far cannot be timestamps. */
  boolean rulesOut(double value) {
    if (++count <= START) {
      startLevel += (value - startLevel) / count;
    } else if (count > SETTLING && value < previous) {
      stepsBack++;
      returns += value <= startLevel ? 1 : 0;
    }
    previous = value;
    return count >= ENOUGH
        && returns >= START
        && 10 * returns >= stepsBack
        && startLevel < PLAINLY_A_DATE;
  }
}
