package graphstreams.mining.contrast;

import graphstreams.Internal;
import graphstreams.mining.Pattern;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A pattern that one group holds significantly more often than the other.
 *
 * @param pattern with its counts in both groups
 * @param logP the natural logarithm of Fisher's two-sided p
 * @param logAdjustedP the same, adjusted for all patterns tried
 * @param headline whether it still separates the groups once the earlier headlines are allowed for
 */
@Internal
public record Finding(Pattern pattern, double logP, double logAdjustedP, boolean headline) {
  /** Whether it is the focus that holds it more often. */
  public boolean favoursFocus() {
    return pattern.share() > pattern.complementShare();
  }

  /** The odds of holding it in the focus over those in the complement; it may be 0 or infinite. */
  public double oddsRatio() {
    return (double) pattern.support()
        * (pattern.complementCounted() - pattern.complementSupport())
        / ((double) pattern.complementSupport() * (pattern.counted() - pattern.support()));
  }

  /** Fisher's p, which may be too small for a double. */
  public BigDecimal p() {
    return exp(logP);
  }

  public BigDecimal adjustedP() {
    return exp(logAdjustedP);
  }

  private static BigDecimal exp(double log) {
    double log10 = log / StrictMath.log(10);
    int exponent = (int) Math.floor(log10);
    return new BigDecimal(StrictMath.pow(10, log10 - exponent), new MathContext(8))
        .scaleByPowerOfTen(exponent)
        .stripTrailingZeros();
  }
}
