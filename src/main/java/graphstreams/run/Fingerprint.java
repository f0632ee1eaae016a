package graphstreams.run;

import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import org.jspecify.annotations.Nullable;

/**
 * A 64-bit hash of every part of every graph so far, by which a resumed run knows its input. It
 * finds mistakes, not forgeries. Checkpoints hold it, so it may never change.
 */
final class Fingerprint {
  private long value;
  private long weights;

  long value() {
    return value;
  }

  /** A hash of the weights, which are apart because the first release had none. */
  long weights() {
    return weights;
  }

  void add(Graph graph) {
    for (int e = 0; graph.isWeighted() && e < graph.edgeCount(); e++) {
      weights = mixed(weights, Double.doubleToLongBits(graph.weight(e)));
    }
    add(
        switch (graph.kind()) {
          case UNDIRECTED -> 1;
          case DIRECTED -> 2;
          case MOLECULE -> 3;
          case CLIQUE -> 4;
        });
    add(graph.vertexCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      add(graph.vertexLabel(v));
    }
    int edges = graph.kind() == Graph.Kind.CLIQUE ? 0 : graph.edgeCount();
    add(edges);
    for (int e = 0; e < edges; e++) {
      add((long) graph.source(e) << Integer.SIZE | graph.target(e));
      add(graph.edgeLabel(e));
    }
    Time time = graph.time();
    add(time == null ? -1 : Double.doubleToLongBits(time.value()));
    add(time != null && time.calendar() ? 1 : 0);
    add(graph.name());
    add(graph.classLabel());
  }

  private void add(@Nullable String text) {
    add(text == null ? -1 : text.length());
    for (int i = 0; text != null && i < text.length(); i++) {
      add(text.charAt(i));
    }
  }

  private void add(long part) {
    value = mixed(value, part);
  }

  private static long mixed(long hash, long part) {
    return Long.rotateLeft((hash ^ part) * 0x9E3779B97F4A7C15L, 29);
  }
}
