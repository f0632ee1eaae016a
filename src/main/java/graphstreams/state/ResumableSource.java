package graphstreams.state;

import graphstreams.Internal;
import graphstreams.graph.GraphSource;
import org.jspecify.annotations.Nullable;

/** A source that was opened at a {@link Bookmark}, and can make the next one. */
@Internal
public interface ResumableSource extends GraphSource, Growing {
  /** The note on going on to new input when the old was left before its end. */
  String GAP =
      "The earlier input was not read to its end, so what lay between it and this one is missing.";

  /**
   * Whether the source starts with graphs that the run has taken already, to be checked and passed
   * over. If not, it starts where the bookmark's input ended.
   */
  boolean replays();

  /** Whether its marks let it go on without reading again what came before them. */
  default boolean seeks() {
    return false;
  }

  /**
   * What the source needs in order to go on after this many of its graphs; null if it cannot be
   * saved now. Any thread may ask, even while another waits for input.
   */
  byte @Nullable [] mark(long taken);

  /** This source, read through a view of it that passes its graphs on one for one. */
  default ResumableSource through(GraphSource view) {
    return new ResumableView(this, view);
  }
}
