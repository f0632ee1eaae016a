package graphstreams.drift.miners;

import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * The latest graphs of the stream, up to a fixed number, and how many are in the window. A skipped
 * graph has no index, so whatever a user reads must name a graph by its {@link #place}.
 */
final class RecentGraphs implements Stateful {
  private static final int SKIPS_KEPT = 1000;

  private final int capacity;
  private final List<Graph> ring = new ArrayList<>();
  private int oldest;
  private long seen;
  private long window;
  private long skipped;

  /** For each of the latest skipped graphs, the index of the graph before it. */
  private final LongArrayList skips = new LongArrayList();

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

  void skip() {
    skipped++;
    skips.add(seen);
    if (skips.size() > SKIPS_KEPT) {
      skips.removeLong(0);
    }
  }

  /** The graphs that were skipped after the one with this index. */
  long skippedSince(long index) {
    return skips.longStream().filter(before -> before >= index).count();
  }

  /** The number in the stream, skipped graphs included, of the graph with this index. */
  long place(long index) {
    return index + skipped - skippedSince(index);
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
    out.writeLong(skipped);
    out.writeLongs(skips.toLongArray());
  }

  @Override
  public void restore(StateReader in) {
    seen = in.readLong();
    window = in.readLong();
    ring.addAll(in.readList(in::readGraph));
    if (in.version() > 1) {
      skipped = in.readLong();
      skips.addElements(0, in.readLongs());
    }
  }
}
