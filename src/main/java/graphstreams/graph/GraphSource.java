package graphstreams.graph;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stream of graphs from a file or a generator, read once by one thread. Bad input is an {@link
 * graphstreams.InputException}.
 */
@FunctionalInterface
public interface GraphSource extends AutoCloseable {
  /** The next graph, or null at the end and ever after. May wait for live input. */
  @Nullable Graph next();

  /** The share of the stream read so far, or a negative number if that is unknown. */
  default double progress() {
    return -1;
  }

  /**
   * The stream's true changes in order. A generator may know them all at the start; every source
   * lists a change by the time it has returned the graph at its index.
   */
  default List<KnownChange> knownChanges() {
    return List.of();
  }

  /** What a result should say about the reading so far: choices made and records skipped. */
  default List<String> notes() {
    return List.of();
  }

  @Override
  default void close() {}

  /** Reads the rest of the stream into memory and closes it. */
  default List<Graph> toList() {
    try (GraphSource source = this) {
      List<Graph> graphs = new ArrayList<>();
      for (Graph graph = source.next(); graph != null; graph = source.next()) {
        graphs.add(graph);
      }
      return graphs;
    }
  }

  /** A stream of graphs that are already in memory. */
  static GraphSource of(Iterable<Graph> graphs) {
    Iterator<Graph> iterator = graphs.iterator();
    return () -> iterator.hasNext() ? iterator.next() : null;
  }
}
