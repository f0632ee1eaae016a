package graphstreams.sketch;

import graphstreams.Internal;
import graphstreams.state.SeededRandom;

/**
 * Stands a 64-bit hash in for a vertex's name, so that memory does not depend on how long names
 * are. Among a million names, two share a hash with a chance of 3 in 100 million. Saved models hold
 * these hashes, so they may never change.
 */
@Internal
public final class Names {
  private Names() {}

  /** The hash of a name. */
  public static long hash(String name) {
    long hash = name.length();
    for (int i = 0; i < name.length(); i++) {
      hash = Long.rotateLeft((hash + name.charAt(i)) * 0x9E3779B97F4A7C15L, 29);
    }
    return SeededRandom.mix(hash);
  }

  /** The hash of two hashed names, the same in either order. */
  public static long pair(long one, long other) {
    return SeededRandom.mix(SeededRandom.mix(Math.min(one, other)) + Math.max(one, other));
  }
}
