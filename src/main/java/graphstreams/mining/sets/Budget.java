package graphstreams.mining.sets;

import graphstreams.Internal;
import graphstreams.OverBudgetException;

/** Counts the patterns that a search visits, and stops one that explodes. Not thread-safe. */
@Internal
public final class Budget {
  private final long limit;
  private long spent;

  public Budget(long limit) {
    this.limit = limit;
  }

  /**
   * Counts visited patterns.
   *
   * @throws OverBudgetException once there are more than the limit
   */
  public void spend(long patterns) {
    spent += patterns;
    foresee(spent);
  }

  /** Stops a search that is bound to visit this many patterns, if that is too many. */
  void foresee(long patterns) {
    if (patterns > limit) {
      throw new OverBudgetException(limit);
    }
  }
}
