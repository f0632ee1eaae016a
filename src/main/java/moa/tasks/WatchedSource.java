package moa.tasks;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The start of a source, read under the eyes of a task's monitor. */
final class WatchedSource implements GraphSource {
  private final GraphSource source;
  private final long limit;
  private final TaskMonitor monitor;
  private final Consumer<String> noteTaker;
  private long read;
  private boolean closed;

  /** The limit is negative for none. The source's notes go to the taker when it is closed. */
  WatchedSource(GraphSource source, long limit, TaskMonitor monitor, Consumer<String> noteTaker) {
    this.source = source;
    this.limit = limit;
    this.monitor = monitor;
    this.noteTaker = noteTaker;
  }

  @Override
  public @Nullable Graph next() {
    GraphTask.stopIfAborted(monitor);
    Graph graph = read == limit ? null : source.next();
    if (graph != null) {
      read++;
      if (read < 4096 || read % 64 == 0) {
        monitor.setCurrentActivity("Graph " + read, progress());
      }
    }
    return graph;
  }

  @Override
  public double progress() {
    return limit > 0 ? Math.max(source.progress(), (double) read / limit) : source.progress();
  }

  @Override
  public List<KnownChange> knownChanges() {
    List<KnownChange> known = source.knownChanges();
    return limit < 0 ? known : known.stream().filter(change -> change.index() <= limit).toList();
  }

  @Override
  public List<String> notes() {
    return source.notes();
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      source.notes().forEach(noteTaker);
      source.close();
    }
  }
}
