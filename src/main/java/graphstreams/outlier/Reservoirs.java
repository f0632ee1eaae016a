package graphstreams.outlier;

import graphstreams.sketch.Names;
import graphstreams.state.SeededRandom;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * GOutlier's structural reservoirs. A sample is the longest prefix, in its reservoir's hash order,
 * of all edges seen whose components stay under the limit and that fits the cap.
 *
 * <p>A sample is all edges below a threshold that never rises. So one table holds the edges of all
 * samples, and their counts are exact: an edge that is held now was admitted when it first came.
 * Samples, partitions and counts are brought up to date by {@link #rebuild} alone.
 */
final class Reservoirs implements Stateful {
  /** The order of the edges in each reservoir. */
  interface Order {
    /** An edge's place, below {@link Long#MAX_VALUE}. */
    long of(int reservoir, long edge);
  }

  private final GOutlierSettings settings;
  private final Order order;
  private final long[] thresholds;
  private final List<Edge> edges = new ArrayList<>();
  private final Long2ObjectOpenHashMap<Edge> byKey = new Long2ObjectOpenHashMap<>();
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final List<Partition> partitions = new ArrayList<>();

  /** The edges before this place were there at the last rebuild. */
  private int settled;

  private boolean capped;

  Reservoirs(GOutlierSettings settings, Order order) {
    this.settings = settings;
    this.order = order;
    thresholds = new long[settings.reservoirs()];
    Arrays.fill(thresholds, Long.MAX_VALUE);
    numbers.defaultReturnValue(-1);
    rebuild();
  }

  /** An order by a salted hash. */
  static Order hashOrder(GOutlierSettings settings) {
    long[] salts = new SeededRandom(settings.seed()).longs(settings.reservoirs()).toArray();
    return (reservoir, edge) -> SeededRandom.mix(edge + salts[reservoir]) >>> 2;
  }

  void add(long one, long other) {
    long key = Names.pair(one, other);
    Edge held = byKey.get(key);
    if (held != null) {
      held.fresh++;
    } else if (isWanted(key)) {
      hold(one, other).fresh++;
      if (edges.size() - settled >= settings.maxEdges()) {
        rebuild();
      }
    }
  }

  private boolean isWanted(long key) {
    for (int reservoir = 0; reservoir < thresholds.length; reservoir++) {
      if (order.of(reservoir, key) < thresholds[reservoir]) {
        return true;
      }
    }
    return false;
  }

  private Edge hold(long one, long other) {
    Edge edge = new Edge(one, other);
    edges.add(edge);
    byKey.put(edge.key, edge);
    return edge;
  }

  /** Cuts each sample back to its limits, drops the edges that none needs, and counts afresh. */
  void rebuild() {
    int size = edges.size();
    long[] keys = new long[size];
    long[] counts = new long[size];
    int[] ends = new int[2 * size];
    numbers.clear();
    for (int i = 0; i < size; i++) {
      Edge edge = edges.get(i);
      edge.count += edge.fresh;
      edge.fresh = 0;
      keys[i] = edge.key;
      counts[i] = edge.count;
      ends[2 * i] = number(edge.one);
      ends[2 * i + 1] = number(edge.other);
    }
    long[] samples = new long[size];
    partitions.clear();
    for (int reservoir = 0; reservoir < thresholds.length; reservoir++) {
      partitions.add(new Partition(sample(reservoir, keys, ends, samples), settings.minPart()));
    }
    for (int reservoir = 0; reservoir < thresholds.length; reservoir++) {
      Partition partition = partitions.get(reservoir);
      for (int i = 0; i < size; i++) {
        if (samples[i] != 0 && (samples[i] >>> reservoir & 1) == 0) {
          partition.count(ends[2 * i], ends[2 * i + 1], counts[i]);
        }
      }
    }
    settled = 0;
    for (int i = 0; i < size; i++) {
      if (samples[i] == 0) {
        byKey.remove(keys[i]);
      } else {
        edges.set(settled++, edges.get(i));
      }
    }
    edges.subList(settled, size).clear();
  }

  private int number(long vertex) {
    int known = numbers.putIfAbsent(vertex, numbers.size());
    return known < 0 ? numbers.size() - 1 : known;
  }

  /** Finds one reservoir's sample, marks its edges with the reservoir's bit, and joins them. */
  private Components sample(int reservoir, long[] keys, int[] ends, long[] samples) {
    long[] places = new long[keys.length];
    long[] members = new long[keys.length];
    int size = 0;
    for (int i = 0; i < keys.length; i++) {
      places[size] = order.of(reservoir, keys[i]);
      members[size] = i;
      size += places[size] < thresholds[reservoir] ? 1 : 0;
    }
    LongArrays.radixSort(places, members, 0, size);
    Components components = new Components(numbers.size());
    for (int taken = 0; taken < size; taken++) {
      int i = (int) members[taken];
      boolean full = taken == settings.maxEdges();
      if (full || !components.join(ends[2 * i], ends[2 * i + 1], settings.componentLimit())) {
        thresholds[reservoir] = places[taken];
        capped |= full;
        break;
      }
      samples[i] |= 1L << reservoir;
    }
    return components;
  }

  /** Whether an edge is in a reservoir's sample, or waits to be tried for it. */
  boolean holds(int reservoir, long one, long other) {
    long key = Names.pair(one, other);
    return byKey.containsKey(key) && order.of(reservoir, key) < thresholds[reservoir];
  }

  /** A vertex's number in the {@link #partitions}, or a negative number. */
  int numberOf(long vertex) {
    return numbers.get(vertex);
  }

  List<Partition> partitions() {
    return partitions;
  }

  /** The edges in all samples after the last rebuild. */
  int settledCount() {
    return settled;
  }

  /** Whether a sample was ever cut by the cap and not by a component. */
  boolean wasCapped() {
    return capped;
  }

  long byteSize() {
    return 84L * edges.size()
        + 24L * numbers.size()
        + partitions.stream().mapToLong(Partition::byteSize).sum();
  }

  @Override
  public void save(StateWriter out) {
    out.writeLongs(thresholds);
    out.writeBoolean(capped);
    for (List<Edge> part :
        List.of(edges.subList(0, settled), edges.subList(settled, edges.size()))) {
      out.writeList(part, edge -> out.writeLongs(new long[] {edge.one, edge.other, edge.count}));
    }
    edges.forEach(edge -> out.writeLong(edge.fresh));
  }

  @Override
  public void restore(StateReader in) {
    System.arraycopy(in.readLongs(), 0, thresholds, 0, thresholds.length);
    capped = in.readBoolean();
    restoreEdges(in);
    rebuild();
    restoreEdges(in);
    edges.forEach(edge -> edge.fresh = in.readLong());
  }

  private void restoreEdges(StateReader in) {
    in.readList(in::readLongs).forEach(edge -> hold(edge[0], edge[1]).count = edge[2]);
  }

  /** An edge, with its occurrences before the last rebuild and since. */
  private static final class Edge {
    final long one;
    final long other;
    final long key;
    long count;
    long fresh;

    Edge(long one, long other) {
      this.one = one;
      this.other = other;
      key = Names.pair(one, other);
    }
  }
}
