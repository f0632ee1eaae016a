package graphstreams.state;

import graphstreams.Internal;

/**
 * Where a checkpoint left its input.
 *
 * @param graphs the graphs that the run had taken
 * @param before those of them that came before the point from which the input can be read again
 * @param mark the source's own {@link ResumableSource#mark}; empty if there is none
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Bookmark(long graphs, long before, byte[] mark) {
  /** Where a new run starts. */
  public static final Bookmark NONE = new Bookmark(0, 0, new byte[0]);

  /** The graphs of the run that come before the first of a source that was opened here. */
  public long graphsBefore(ResumableSource source) {
    return source.replays() ? before : graphs;
  }
}
