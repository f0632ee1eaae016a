package graphstreams.generate;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.ForwardingSource;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Streams made from one other stream, whose known changes and notes they keep. */
@Internal
public final class GraphSources {
  private GraphSources() {}

  /** Exactly this many graphs of a stream, which starts again whenever it ends. */
  public static GraphSource repeat(StreamChain.Part part, long length) {
    StreamChain.Part round = new StreamChain.Part(part.name(), () -> nonEmpty(part));
    GraphSource endless = new StreamChain(i -> round, Integer.MAX_VALUE, Transition.ABRUPT, 0);
    return new View(endless, length, graph -> graph);
  }

  /** The same graphs, with this text after the label of every vertex. */
  public static GraphSource rename(GraphSource source, String suffix) {
    return new View(source, Long.MAX_VALUE, graph -> renamed(graph, suffix));
  }

  /** The same graphs, all of this class. */
  public static GraphSource withClass(GraphSource source, String classLabel) {
    return new View(source, Long.MAX_VALUE, g -> g.with(g.time(), g.name(), classLabel));
  }

  private static GraphSource nonEmpty(StreamChain.Part part) {
    return new View(part.opener().get(), Long.MAX_VALUE, graph -> graph) {
      @Override
      public @Nullable Graph next() {
        Graph graph = super.next();
        if (graph == null && returned == 0) {
          throw new InputException(part.name() + " has no graphs to repeat");
        }
        return graph;
      }
    };
  }

  private static Graph renamed(Graph graph, String suffix) {
    if (graph.kind() == Graph.Kind.MOLECULE) {
      throw new InputException("the vertices of a molecule are atoms and cannot be renamed");
    }
    List<String> labels =
        IntStream.range(0, graph.vertexCount())
            .mapToObj(v -> graph.vertexLabel(v) + suffix)
            .toList();
    if (graph.kind() == Graph.Kind.CLIQUE) {
      return Graph.clique(labels).with(graph.time(), graph.name(), graph.classLabel());
    }
    GraphBuilder builder = Graph.builder(graph.kind());
    labels.forEach(builder::addVertex);
    for (int e = 0; e < graph.edgeCount(); e++) {
      builder.addEdge(graph.source(e), graph.target(e), graph.edgeLabel(e));
    }
    return builder.build().with(graph.time(), graph.name(), graph.classLabel());
  }

  private static class View extends ForwardingSource {
    private final long length;
    private final UnaryOperator<Graph> change;
    long returned;

    View(GraphSource source, long length, UnaryOperator<Graph> change) {
      super(source);
      this.length = length;
      this.change = change;
    }

    @Override
    public @Nullable Graph next() {
      Graph graph = returned < length ? source.next() : null;
      if (graph == null) {
        return null;
      }
      returned++;
      return change.apply(graph);
    }

    @Override
    public double progress() {
      return length == Long.MAX_VALUE
          ? source.progress()
          : Math.max(source.progress(), (double) returned / Math.max(1, length));
    }

    @Override
    public List<KnownChange> knownChanges() {
      List<KnownChange> known = source.knownChanges();
      int count = known.size();
      while (count > 0 && known.get(count - 1).index() > length) {
        count--;
      }
      return count == known.size() ? known : known.subList(0, count);
    }
  }
}
