package graphstreams.drift.karma;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.mining.sets.EdgeTable;
import graphstreams.mining.sets.SetMiner;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.List;

/** The snapshots that KARMA remembers, oldest first, with their edges numbered. */
final class KarmaWindow implements Stateful {
  /** A community is spelt out as edges, which for this many members are 124,750. */
  private static final int MAX_MEMBERS = 500;

  private final List<Graph> snapshots = new ArrayList<>();
  private final List<int[]> rows = new ArrayList<>();
  private EdgeTable table = new EdgeTable(false);
  private boolean sawEdge;
  private boolean directed;

  /** The snapshots that are gone but whose edges are still in the table. */
  private int dropped;

  /** Takes the stream's graph with this index, or says why it is no snapshot. */
  void add(Graph graph, long index) {
    if (!SetMiner.fits(List.of(graph))) {
      throw new InputException(
          "KARMA needs a network whose vertices have distinct names, but graph "
              + index
              + " repeats a vertex label: for molecules and the like use LiveGraphMiner");
    } else if (graph.kind() == Graph.Kind.CLIQUE && graph.vertexCount() > MAX_MEMBERS) {
      throw new InputException(
          "KARMA counts single edges, and graph "
              + index
              + " is a community of more than "
              + MAX_MEMBERS
              + " members: use LiveGraphMiner, which keeps member lists");
    } else if (graph.edgeCount() > 0 && !sawEdge) {
      sawEdge = true;
      directed = graph.isDirected();
      renumber();
    } else if (graph.edgeCount() > 0 && graph.isDirected() != directed) {
      throw new InputException(
          "KARMA cannot compare directed with undirected snapshots, and graph "
              + index
              + " differs from those before it");
    }
    snapshots.add(graph);
    rows.add(table.addEdges(graph));
  }

  /** Forgets all but this many of the latest snapshots. */
  void keepLatest(int count) {
    int excess = snapshots.size() - count;
    snapshots.subList(0, excess).clear();
    rows.subList(0, excess).clear();
    dropped += excess;
    if (dropped >= count) {
      renumber();
    }
  }

  int size() {
    return snapshots.size();
  }

  Graph snapshot(int place) {
    return snapshots.get(place);
  }

  /** The edges of each snapshot, as numbers in {@link #table}. */
  int[][] rows() {
    return rows.toArray(int[][]::new);
  }

  EdgeTable table() {
    return table;
  }

  Graph graphOf(int[] edges) {
    return table.graphOf(directed ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED, edges);
  }

  @Override
  public void save(StateWriter out) {
    out.writeBoolean(sawEdge);
    out.writeBoolean(directed);
    out.writeList(snapshots, out::writeGraph);
  }

  @Override
  public void restore(StateReader in) {
    sawEdge = in.readBoolean();
    directed = in.readBoolean();
    snapshots.addAll(in.readList(in::readGraph));
    renumber();
  }

  private void renumber() {
    table = new EdgeTable(directed);
    rows.clear();
    snapshots.forEach(snapshot -> rows.add(table.addEdges(snapshot)));
    dropped = 0;
  }
}
