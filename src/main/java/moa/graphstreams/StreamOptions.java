package moa.graphstreams;

import com.github.javacliparser.IntOption;
import graphstreams.Internal;
import moa.options.OptionHandler;

/** What the generators and tasks share that read a stream several times, or hold it whole. */
@Internal
public final class StreamOptions {
  private StreamOptions() {}

  /** Whether another seed gives another stream. */
  public static boolean isSeeded(OptionHandler stream) {
    return stream.getOptions().getOption("seed") instanceof IntOption;
  }

  /** Adds to a stream's option {@code seed}, and returns the new seed, or 1 if it has none. */
  public static int shiftSeed(OptionHandler stream, int steps) {
    if (!(stream.getOptions().getOption("seed") instanceof IntOption seed)) {
      return 1;
    }
    long shifted = (long) seed.getValue() + steps;
    seed.setValue((int) (shifted > Integer.MAX_VALUE ? shifted - Integer.MAX_VALUE : shifted));
    return seed.getValue();
  }

  /** The option of everything that holds a whole stream in memory. */
  public static IntOption newMaxPool() {
    return new IntOption(
        "maxPool",
        'p',
        "The most graphs of one stream to hold in memory; a longer one is refused.",
        2_000_000,
        1,
        Integer.MAX_VALUE - 8);
  }
}
