package graphstreams.drift.miners;

import graphstreams.mining.Pattern;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How well two pattern tables agree. */
public final class Agreement {
  private Agreement() {}

  /** The share of the patterns in either table that are in both, with supports this close. */
  public static double of(List<Pattern> one, List<Pattern> other, double tolerance) {
    Map<String, Double> shares = new HashMap<>();
    one.forEach(pattern -> shares.put(pattern.description(), pattern.share()));
    int agreeing = 0;
    int either = one.size();
    for (Pattern pattern : other) {
      Double share = shares.get(pattern.description());
      either += share == null ? 1 : 0;
      agreeing += share != null && Math.abs(share - pattern.share()) <= tolerance ? 1 : 0;
    }
    return (double) agreeing / either;
  }
}
