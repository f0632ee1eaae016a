package graphstreams.state;

import graphstreams.graph.ForwardingSource;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import org.jspecify.annotations.Nullable;

/** A view of a source, with the marks of the source itself. */
final class ResumableView extends ForwardingSource implements ResumableSource {
  private final ResumableSource marked;

  ResumableView(ResumableSource marked, GraphSource view) {
    super(view);
    this.marked = marked;
  }

  @Override
  public @Nullable Graph next() {
    return source.next();
  }

  @Override
  public long settled() {
    return marked.settled();
  }

  @Override
  public boolean replays() {
    return marked.replays();
  }

  @Override
  public boolean seeks() {
    return marked.seeks();
  }

  @Override
  public byte @Nullable [] mark(long taken) {
    return marked.mark(taken);
  }
}
