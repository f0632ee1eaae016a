package graphstreams.mining;

import graphstreams.Internal;
import java.math.BigDecimal;

/** The test of delta-closedness, in exact decimals: 9 is not below 0.9 times 10. */
@Internal
public final class Closedness {
  private final BigDecimal kept;

  public Closedness(double delta) {
    kept = BigDecimal.ONE.subtract(BigDecimal.valueOf(delta));
  }

  /** Whether a pattern stays beside a frequent larger one; a support of 0 says there is none. */
  public boolean survives(long support, long superSupport) {
    return superSupport == 0
        || BigDecimal.valueOf(superSupport).compareTo(kept.multiply(BigDecimal.valueOf(support)))
            < 0;
  }
}
