package graphstreams.run;

import graphstreams.InputException;
import graphstreams.drift.Lookahead;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Reads a source some graphs ahead of its learner, which hears of each as it is read. A fault of
 * the input comes in its place, after the graphs before it.
 */
final class ReadAhead {
  /** Large graphs are held by their size too, in vertices and edges. */
  private static final long MOST_HELD = 1_000_000;

  private final GraphSource source;
  private final Lookahead learner;
  private final Deque<Graph> ahead = new ArrayDeque<>();
  private long held;
  private boolean ended;
  private @Nullable InputException fault;

  private ReadAhead(GraphSource source, Lookahead learner) {
    this.source = source;
    this.learner = learner;
  }

  /** The graphs of the source, whose notes and known changes are still to be had from it. */
  static GraphSource of(GraphSource source, @Nullable Lookahead learner) {
    return learner == null || learner.lead() == 0 ? source : new ReadAhead(source, learner)::next;
  }

  private @Nullable Graph next() {
    // Two read for one taken, so that the lead grows without a pause at the start.
    readOne();
    if (ahead.size() <= learner.lead() && held < MOST_HELD) {
      readOne();
    }
    Graph graph = ahead.poll();
    if (graph != null) {
      held -= size(graph);
    } else if (fault != null) {
      throw fault;
    }
    return graph;
  }

  private void readOne() {
    try {
      Graph graph = ended ? null : source.next();
      ended = graph == null;
      if (graph != null) {
        ahead.add(graph);
        held += size(graph);
        learner.expect(graph);
      }
    } catch (InputException e) {
      fault = e;
      ended = true;
    }
  }

  private static long size(Graph graph) {
    return graph.vertexCount() + (graph.kind() == Graph.Kind.CLIQUE ? 0L : graph.edgeCount());
  }
}
