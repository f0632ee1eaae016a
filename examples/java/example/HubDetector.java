package example;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.List;

/** A detector of one's own: it alarms when a vertex has more edges than any vertex had before. */
public final class HubDetector implements Detector {
  private final int warmUp;
  private long graphs;
  private int highest;

  /** A detector that only learns from this many graphs at the start. */
  public HubDetector(int warmUp) {
    this.warmUp = warmUp;
  }

  @Override
  public List<Change> observe(Graph graph) {
    graphs++;
    int before = highest;
    int[] degrees = new int[graph.vertexCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      degrees[graph.source(edge)]++;
      degrees[graph.target(edge)]++;
    }
    String hub = "";
    for (int vertex = 0; vertex < degrees.length; vertex++) {
      if (degrees[vertex] > highest) {
        highest = degrees[vertex];
        hub = graph.vertexLabel(vertex);
      }
    }
    if (graphs <= warmUp || highest == before) {
      return List.of();
    }
    String text = hub + " has " + highest + " edges; the most so far was " + before;
    return List.of(new Change(graphs, graph.time(), Change.Kind.DRIFT, highest - before, text));
  }

  @Override
  public List<String> measureNames() {
    return List.of("highest degree");
  }

  @Override
  public double[] measures() {
    return new double[] {highest};
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(graphs);
    out.writeInt(highest);
  }

  @Override
  public void restore(StateReader in) {
    graphs = in.readLong();
    highest = in.readInt();
  }
}
