package graphstreams.drift.miners;

import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.List;

/** The latest graphs of the stream, up to a fixed number, and how many are in the window. */
final class RecentGraphs implements Stateful {
  private final int capacity;
  private final List<Graph> ring = new ArrayList<>();
  private int oldest;
  private long seen;
  private long window;

  RecentGraphs(int capacity) {
    this.capacity = capacity;
  }

  void add(Graph graph) {
    seen++;
    window++;
    if (ring.size() < capacity) {
      ring.add(graph);
    } else {
      ring.set(oldest, graph);
      oldest = oldest + 1 == capacity ? 0 : oldest + 1;
    }
  }

  /** The graphs added so far, which is the index of the latest. */
  long seen() {
    return seen;
  }

  /** The length of the window, which may be more than the graphs that are held. */
  long window() {
    return window;
  }

  /** Keeps only the latest so many graphs in the window. */
  void shrinkWindow(long graphs) {
    window = graphs;
  }

  int size() {
    return ring.size();
  }

  /** The latest so many graphs, or all that are held, oldest first. */
  List<Graph> latest(long count) {
    int size = ring.size();
    List<Graph> graphs = new ArrayList<>();
    for (long i = Math.max(0, size - count); i < size; i++) {
      graphs.add(ring.get((int) ((oldest + i) % size)));
    }
    return graphs;
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(seen);
    out.writeLong(window);
    out.writeList(latest(capacity), out::writeGraph);
  }

  @Override
  public void restore(StateReader in) {
    seen = in.readLong();
    window = in.readLong();
    ring.addAll(in.readList(in::readGraph));
  }
}
