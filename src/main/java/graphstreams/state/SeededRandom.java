package graphstreams.state;

import graphstreams.Internal;
import java.util.random.RandomGenerator;

/**
 * The SplitMix64 generator of Steele, Lea and Flood. The JDK's generators hide their state, so a
 * learner that used one could not be saved. Not thread-safe.
 */
@Internal
public final class SeededRandom implements RandomGenerator, Stateful {
  private long state;

  /** Near seeds give unrelated sequences. */
  public SeededRandom(long seed) {
    state = mix(seed);
  }

  /** Scrambles a number one to one, so that every bit of the result depends on every bit given. */
  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  @Override
  public long nextLong() {
    state += 0x9E3779B97F4A7C15L;
    return mix(state);
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(state);
  }

  @Override
  public void restore(StateReader in) {
    state = in.readLong();
  }
}
