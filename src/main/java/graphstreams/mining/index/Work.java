package graphstreams.mining.index;

import graphstreams.Internal;
import java.util.function.LongConsumer;

/**
 * Counts one thread's steps, and reports them in lots to someone who may stop the work by throwing.
 * A step is about as much as looking at two or three edges. No clock is read, so the same work
 * always stops at the same point.
 */
@Internal
public final class Work {
  private static final long LOT = 1 << 16;

  private final LongConsumer account;
  private final long lot;
  private long unreported;

  /** The lots are small enough for the account to notice when this limit is passed. */
  public Work(long limit, LongConsumer account) {
    this.account = account;
    lot = Math.min(LOT, limit / 16);
  }

  public void spend(long steps) {
    unreported += steps;
    if (unreported > lot) {
      report();
    }
  }

  private void report() {
    long steps = unreported;
    unreported = 0;
    account.accept(steps);
  }
}
