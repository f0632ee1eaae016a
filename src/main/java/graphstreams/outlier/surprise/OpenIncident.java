package graphstreams.outlier.surprise;

import graphstreams.graph.Time;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import org.jspecify.annotations.Nullable;

/** The tallies of an incident that more edges may join. */
final class OpenIncident {
  /** The edges of further pairs count only in the totals. */
  static final int MOST_PAIRS = 8192;

  final Long2ObjectLinkedOpenHashMap<OddPair> pairs = new Long2ObjectLinkedOpenHashMap<>(2);
  boolean directed;
  boolean hasMorePairs;
  long firstGraph = Long.MAX_VALUE;
  long lastGraph;
  @Nullable Time start;
  @Nullable Time end;
  long edges;
  double weight;

  /** The sum of the edges' own weights, such as money; NaN if they have none. */
  double amount;

  /** How many vertices lead here. */
  int pointers;

  /** The size of the stream's ordinary bursts when this began, which its own edges then raise. */
  final double usualFlood;

  private @Nullable OpenIncident mergedInto;

  OpenIncident(double usualFlood) {
    this.usualFlood = usualFlood;
  }

  OpenIncident(StateReader in) {
    this(in.readDouble());
    for (long key : in.readLongs()) {
      pairs.put(key, new OddPair(in));
    }
    directed = in.readBoolean();
    hasMorePairs = in.readBoolean();
    firstGraph = in.readLong();
    lastGraph = in.readLong();
    start = in.readOptional(in::readTime);
    end = in.readOptional(in::readTime);
    edges = in.readLong();
    weight = in.readDouble();
    amount = in.readDouble();
    pointers = in.readInt();
  }

  /** The incident that this one has become part of, or itself. */
  OpenIncident current() {
    OpenIncident current = this;
    while (current.mergedInto != null) {
      current = current.mergedInto;
    }
    return current;
  }

  void add(OddEdge edge, double excess) {
    directed = edge.graph().isDirected();
    cover(edge.index(), edge.graph().time());
    edges++;
    weight += excess;
    amount += edge.graph().isWeighted() ? edge.graph().weight(edge.edge()) : Double.NaN;
    long key = edge.pair();
    OddPair pair = pairs.get(key);
    if (pair == null) {
      pair = new OddPair(edge);
      keep(key, pair);
    }
    pair.edges++;
    pair.weight += excess;
  }

  void absorb(OpenIncident other) {
    cover(other.firstGraph, other.start);
    cover(other.lastGraph, other.end);
    edges += other.edges;
    weight += other.weight;
    amount += other.amount;
    pointers += other.pointers;
    hasMorePairs |= other.hasMorePairs;
    for (var entry : other.pairs.long2ObjectEntrySet()) {
      OddPair pair = pairs.get(entry.getLongKey());
      if (pair == null) {
        keep(entry.getLongKey(), entry.getValue());
      } else {
        pair.edges += entry.getValue().edges;
        pair.weight += entry.getValue().weight;
      }
    }
    other.pairs.clear();
    other.pairs.trim();
    other.mergedInto = this;
  }

  private void keep(long key, OddPair pair) {
    if (pairs.size() < MOST_PAIRS) {
      pairs.put(key, pair);
    } else {
      hasMorePairs = true;
    }
  }

  private void cover(long index, @Nullable Time time) {
    firstGraph = Math.min(firstGraph, index);
    lastGraph = Math.max(lastGraph, index);
    if (time != null) {
      start = start == null || time.value() < start.value() ? time : start;
      end = end == null || time.value() > end.value() ? time : end;
    }
  }

  void save(StateWriter out) {
    out.writeDouble(usualFlood);
    out.writeLongs(pairs.keySet().toLongArray());
    pairs.values().forEach(pair -> pair.save(out));
    out.writeBoolean(directed);
    out.writeBoolean(hasMorePairs);
    out.writeLong(firstGraph);
    out.writeLong(lastGraph);
    out.writeOptional(start, out::writeTime);
    out.writeOptional(end, out::writeTime);
    out.writeLong(edges);
    out.writeDouble(weight);
    out.writeDouble(amount);
    out.writeInt(pointers);
  }
}
