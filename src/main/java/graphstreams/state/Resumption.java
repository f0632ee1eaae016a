package graphstreams.state;

import graphstreams.Internal;

/**
 * How a run wants its input opened.
 *
 * @param saves whether the run has a checkpoint, and so will ask for marks
 * @param continues whether the input may be new, and start where the bookmark's ended
 * @param whileWaiting is called now and then while a followed file is quiet; it may throw a {@link
 *     java.util.concurrent.CancellationException}
 */
@Internal
public record Resumption(
    Bookmark bookmark, boolean saves, boolean continues, Runnable whileWaiting) {
  /** A reading from the start that nobody saves. */
  public static final Resumption NONE = new Resumption(Bookmark.NONE, false, false, () -> {});
}
