package graphstreams.explore;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.mining.sets.SetMiner;
import graphstreams.report.draw.Wording;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A stream read into memory, or its start if it is long, so that several parts share one reading.
 *
 * @param graphs the first graphs, one at least
 * @param whole whether those are all
 */
record HeldGraphs(Origin origin, List<Graph> graphs, boolean whole, List<KnownChange> known) {
  private static final int MOST_GRAPHS = 200_000;
  private static final long MOST_PARTS = 10_000_000;
  private static final int GRAPHS_COMPARED = 200;

  static HeldGraphs read(Origin origin, Workshop shop) {
    shop.begin("Reading");
    try (GraphSource source = shop.watched(origin.open())) {
      List<Graph> graphs = new ArrayList<>();
      long parts = 0;
      Graph graph = source.next();
      for (;
          graph != null && graphs.size() < MOST_GRAPHS && parts < MOST_PARTS;
          graph = source.next()) {
        graphs.add(graph);
        parts += graph.vertexCount() + (graph.kind() == Graph.Kind.CLIQUE ? 0L : graph.edgeCount());
      }
      if (graphs.isEmpty()) {
        throw new InputException("the input holds no graphs");
      }
      shop.noteReading(source.notes());
      return new HeldGraphs(origin, graphs, graph == null, source.knownChanges());
    }
  }

  /** The whole stream, from memory if it is all there. */
  GraphSource open() {
    return whole ? new Replay(this) : origin.open();
  }

  /** The words that give a task the graphs that are held. */
  String words() {
    return origin.words() + (whole ? "" : " -i " + graphs.size());
  }

  /** A caution for a part that looks at the held graphs alone; empty if they are all. */
  String caution() {
    return whole ? "" : "This covers only the first " + Digits.count(graphs.size(), noun()) + ".";
  }

  boolean areMolecules() {
    return graphs.get(0).kind() == Graph.Kind.MOLECULE;
  }

  String noun() {
    return areMolecules() ? "molecule" : "graph";
  }

  /** Whether each graph is one timed edge. */
  boolean areEdges() {
    return graphs.stream().allMatch(graph -> graph.edgeCount() == 1 && graph.time() != null);
  }

  /** Whether there is just one graph, whose vertices have names. */
  boolean isOneNetwork() {
    Graph first = graphs.get(0);
    return whole
        && graphs.size() == 1
        && !areMolecules()
        && first.kind() != Graph.Kind.CLIQUE
        && first.edgeCount() > 1
        && SetMiner.fits(graphs);
  }

  /** Whether they are states of one network: vertices have names, and many stay for the next. */
  boolean areSnapshots() {
    long vertices = 0;
    long stayed = 0;
    Set<String> before = Set.of();
    List<Graph> compared = graphs.subList(0, Math.min(GRAPHS_COMPARED, graphs.size()));
    for (Graph graph : compared) {
      Set<String> names = new HashSet<>();
      for (int v = 0; v < graph.vertexCount(); v++) {
        if (!names.add(graph.vertexLabel(v)) || graph.kind() == Graph.Kind.CLIQUE) {
          return false;
        }
        stayed += before.contains(graph.vertexLabel(v)) ? 1 : 0;
      }
      vertices += names.size();
      before = names;
    }
    return !areMolecules() && vertices >= 8L * compared.size() && 4 * stayed >= vertices;
  }

  /** The mean size of a graph, in words. */
  String size() {
    return "on average "
        + Wording.number(graphs.stream().mapToInt(Graph::vertexCount).average().orElse(0))
        + (areMolecules() ? " atoms and " : " vertices and ")
        + Wording.number(graphs.stream().mapToInt(Graph::edgeCount).average().orElse(0))
        + (areMolecules() ? " bonds" : " edges");
  }

  /** How many there are, such as "500 molecules" or "more than 200,000 graphs". */
  String count(String noun) {
    return (whole ? "" : "more than ") + Digits.count(graphs.size(), noun);
  }

  private static final class Replay implements GraphSource {
    private final HeldGraphs held;
    private int next;

    Replay(HeldGraphs held) {
      this.held = held;
    }

    @Override
    public @Nullable Graph next() {
      return next < held.graphs.size() ? held.graphs.get(next++) : null;
    }

    @Override
    public double progress() {
      return (double) next / held.graphs.size();
    }

    @Override
    public List<KnownChange> knownChanges() {
      return held.known;
    }
  }
}
