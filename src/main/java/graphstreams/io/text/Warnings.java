package graphstreams.io.text;

import graphstreams.Internal;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Where warnings about skipped records go, unless a reader is told otherwise. */
@Internal
public final class Warnings {
  private static final ThreadLocal<Set<String>> GIVEN = new ThreadLocal<>();

  private Warnings() {}

  /** Standard error, for a reader that this thread sets up now. */
  public static Consumer<String> usual() {
    Set<String> given = GIVEN.get();
    return warning -> {
      if (given == null || given.add(warning)) {
        System.err.println(warning);
      }
    };
  }

  /** Does work that reads a file several times, and gives each warning once. */
  public static <T> T once(Supplier<T> work) {
    GIVEN.set(ConcurrentHashMap.newKeySet());
    try {
      return work.get();
    } finally {
      GIVEN.remove();
    }
  }
}
