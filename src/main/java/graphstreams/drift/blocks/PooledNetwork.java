package graphstreams.drift.blocks;

import graphstreams.drift.ChangedNetwork;
import graphstreams.drift.Evidence.LinkShift;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * The snapshots on each side of a drift as one network. A link's figure is the share of a side's
 * snapshots that have it, and a vertex's its mean number of edges.
 */
final class PooledNetwork {
  private PooledNetwork() {}

  /** The blocks before and after are given for each vertex number. */
  static ChangedNetwork of(Roster roster, Pool before, int[] from, Pool after, int[] to) {
    double[] had = degrees(before, from.length);
    double[] has = degrees(after, from.length);
    BitSet present = new BitSet();
    Stream.of(before, after).forEach(pool -> Arrays.stream(pool.vertices).forEach(present::set));
    List<ChangedNetwork.Vertex> vertices =
        present.stream()
            .mapToObj(
                v ->
                    new ChangedNetwork.Vertex(
                        roster.label(v),
                        had[v],
                        has[v],
                        block(before, from, v),
                        block(after, to, v)))
            .toList();
    return new ChangedNetwork(after.directed, vertices, links(roster, before, after, present));
  }

  private static int block(Pool pool, int[] blocks, int vertex) {
    return Arrays.binarySearch(pool.vertices, vertex) < 0 ? 0 : blocks[vertex] + 1;
  }

  private static double[] degrees(Pool pool, int vertices) {
    double[] degrees = new double[vertices];
    for (NumberedSnapshot snapshot : pool.snapshots) {
      for (long edge : snapshot.edges) {
        degrees[NumberedSnapshot.source(edge)]++;
        degrees[NumberedSnapshot.target(edge)]++;
      }
    }
    return Arrays.stream(degrees).map(sum -> sum / pool.snapshots.size()).toArray();
  }

  /** Goes source by source, so that the memory needed does not grow with the window. */
  private static List<LinkShift> links(Roster roster, Pool before, Pool after, BitSet sources) {
    Comparator<LinkShift> rising = Comparator.comparing(e -> Math.abs(e.after() - e.before()));
    PriorityQueue<LinkShift> top = new PriorityQueue<>(rising);
    for (int source : sources.stream().toArray()) {
      Long2IntOpenHashMap had = row(before, source);
      Long2IntOpenHashMap has = row(after, source);
      had.keySet().forEach((long edge) -> has.addTo(edge, 0));
      for (long edge : has.keySet().longStream().sorted().toArray()) {
        top.add(
            new LinkShift(
                roster.label(source),
                roster.label(NumberedSnapshot.target(edge)),
                (double) had.get(edge) / before.snapshots.size(),
                (double) has.get(edge) / after.snapshots.size()));
        if (top.size() > ChangedNetwork.MOST_LINKS) {
          top.remove();
        }
      }
    }
    return top.stream().sorted(rising.reversed()).toList();
  }

  /** In how many snapshots each edge from a vertex occurs. */
  private static Long2IntOpenHashMap row(Pool pool, int source) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    for (NumberedSnapshot snapshot : pool.snapshots) {
      long[] edges = snapshot.edges;
      int place = Arrays.binarySearch(edges, NumberedSnapshot.edge(source, 0));
      for (int e = place < 0 ? -place - 1 : place;
          e < edges.length && NumberedSnapshot.source(edges[e]) == source;
          e++) {
        counts.addTo(edges[e], 1);
      }
    }
    return counts;
  }
}
