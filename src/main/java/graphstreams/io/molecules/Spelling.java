package graphstreams.io.molecules;

import graphstreams.Internal;
import java.util.function.Supplier;

/** How a reader treats the groups that have several spellings. */
@Internal
public enum Spelling {
  /** Every spelling gives the {@link NormalForm}. */
  NORMAL,

  AS_WRITTEN,

  /**
   * As written, and with the columns and the bad records of release 1.0. A checkpoint knows its
   * input by the graphs, so a run that began in that release must go on reading in this way.
   */
  FIRST_RELEASE;

  private static final ThreadLocal<Boolean> RESUMING = new ThreadLocal<>();

  /** The spelling for a file that this thread opens now. */
  public static Spelling of(boolean asWritten) {
    return RESUMING.get() != null ? FIRST_RELEASE : asWritten ? AS_WRITTEN : NORMAL;
  }

  /**
   * Does work in which every file is read as {@link #FIRST_RELEASE}. No option could say so, since
   * generators and filters open files of their own.
   */
  public static <T> T asInFirstRelease(Supplier<T> work) {
    RESUMING.set(true);
    try {
      return work.get();
    } finally {
      RESUMING.remove();
    }
  }
}
