package graphstreams.drift.miners;

import graphstreams.graph.Graph;
import graphstreams.state.SeededRandom;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A uniform sample of the window in random order, on which a pattern found late can still be
 * counted in the past.
 */
final class Reservoir implements Stateful {
  record Entry(long index, Graph graph) {}

  private final int capacity;
  private final List<Entry> entries = new ArrayList<>();
  private final SeededRandom random = new SeededRandom(1);
  private long offered;

  Reservoir(int capacity) {
    this.capacity = capacity;
  }

  void offer(Graph graph, long index) {
    long place = random.nextLong(++offered);
    if (entries.size() < capacity) {
      Entry entry = new Entry(index, graph);
      entries.add(entry);
      entries.set(entries.size() - 1, entries.set((int) place, entry));
    } else if (place < capacity) {
      entries.set((int) place, new Entry(index, graph));
    }
  }

  /** The graphs of the sample that came before this one. */
  List<Graph> before(long index) {
    return entries.stream().filter(entry -> entry.index < index).map(Entry::graph).toList();
  }

  /** The sample in the order of the stream. */
  List<Entry> inOrder() {
    return entries.stream().sorted(Comparator.comparingLong(Entry::index)).toList();
  }

  void clear() {
    entries.clear();
    offered = 0;
  }

  @Override
  public void save(StateWriter out) {
    random.save(out);
    out.writeLong(offered);
    out.writeList(
        entries,
        entry -> {
          out.writeLong(entry.index);
          out.writeGraph(entry.graph);
        });
  }

  @Override
  public void restore(StateReader in) {
    random.restore(in);
    offered = in.readLong();
    entries.addAll(in.readList(() -> new Entry(in.readLong(), in.readGraph())));
  }
}
