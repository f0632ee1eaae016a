package graphstreams.state;

import graphstreams.Internal;
import graphstreams.graph.GraphSource;

/** A source whose input may grow, so that its last graphs may yet turn out otherwise. */
@Internal
public interface Growing {
  /**
   * How many of the graphs returned so far are final. An open snapshot is not, nor a record without
   * its line feed, nor what has not passed its checksum. Any thread may ask.
   */
  long settled();

  /** The same for any source. All the graphs of one that cannot grow are final. */
  static long settledOf(GraphSource source) {
    return source instanceof Growing growing ? growing.settled() : Long.MAX_VALUE;
  }
}
