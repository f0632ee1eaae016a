package graphstreams.graph;

import graphstreams.Internal;
import java.util.List;

/** A source that changes only what {@link #next} gives, and passes all else on to another. */
@Internal
public abstract class ForwardingSource implements GraphSource {
  protected final GraphSource source;

  protected ForwardingSource(GraphSource source) {
    this.source = source;
  }

  @Override
  public double progress() {
    return source.progress();
  }

  @Override
  public List<KnownChange> knownChanges() {
    return source.knownChanges();
  }

  @Override
  public List<String> notes() {
    return source.notes();
  }

  @Override
  public void close() {
    source.close();
  }
}
