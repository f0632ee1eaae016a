package graphstreams.explore;

import graphstreams.Internal;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;

/** Shows how far an exploration has come, and gives up a part that would take too long. */
@Internal
public final class Pace {
  /** Hears of progress, on any thread. It may wait, to pause the work, or throw, to end it. */
  public interface Listener {
    /** Takes what is being done, and the share of it that is done, or a negative number. */
    void progressed(String activity, double done);
  }

  /** Ends a part that is out of time. */
  static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfTime(long seconds) {
      super("it would take more than " + seconds + " s (-patience)");
    }
  }

  private static final long NANOS_BETWEEN_WORDS = 50_000_000;

  private final Listener listener;
  private final long limit;
  private String activity = "";
  private boolean limited;
  private long spent;
  private long toldAt;

  /** Allows each part so many seconds, not counting pauses. */
  public Pace(long seconds, Listener listener) {
    this.listener = listener;
    limit = TimeUnit.SECONDS.toNanos(seconds);
  }

  /** Starts a step that may take any time, as nothing can be done without it. */
  public void begin(String step) {
    begin(step, false);
  }

  synchronized void begin(String step, boolean withLimit) {
    activity = step;
    limited = withLimit;
    spent = 0;
    listener.progressed(step, -1);
    toldAt = System.nanoTime();
  }

  /**
   * Takes the share that is done. A part is given up early if it is bound to need twice its time.
   */
  synchronized void check(DoubleSupplier done) {
    long since = System.nanoTime() - toldAt;
    if (since < NANOS_BETWEEN_WORDS) {
      return;
    }
    spent += since;
    double share = done.getAsDouble();
    if (limited
        && (spent > limit || (spent > limit / 5 && share > 0 && spent / share > 2.0 * limit))) {
      throw new OutOfTime(TimeUnit.NANOSECONDS.toSeconds(limit));
    }
    listener.progressed(activity, share);
    toldAt = System.nanoTime();
  }
}
