package graphstreams.state;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A view of a source, with the marks of the source itself. */
record ResumableView(ResumableSource source, GraphSource view) implements ResumableSource {
  @Override
  public @Nullable Graph next() {
    return view.next();
  }

  @Override
  public double progress() {
    return view.progress();
  }

  @Override
  public List<KnownChange> knownChanges() {
    return view.knownChanges();
  }

  @Override
  public List<String> notes() {
    return view.notes();
  }

  @Override
  public void close() {
    view.close();
  }

  @Override
  public long settled() {
    return source.settled();
  }

  @Override
  public boolean replays() {
    return source.replays();
  }

  @Override
  public boolean seeks() {
    return source.seeks();
  }

  @Override
  public byte @Nullable [] mark(long taken) {
    return source.mark(taken);
  }
}
