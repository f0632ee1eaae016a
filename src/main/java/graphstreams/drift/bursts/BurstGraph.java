package graphstreams.drift.bursts;

import static graphstreams.Checks.require;

import graphstreams.graph.Graph;
import graphstreams.sketch.Names;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The distinct edges of the open burst as a bipartite graph, with sources on the left and targets
 * on the right. Right vertices are numbered in order of arrival. A butterfly is two left and two
 * right vertices with all four edges.
 */
final class BurstGraph implements Stateful {
  /** Hears of two right vertices, {@code first < second}, and the butterflies that they share. */
  interface PairVisitor {
    void visit(int first, int second, long butterflies);
  }

  /** Tables are cleared in time proportional to their size, so large ones are shrunk to this. */
  private static final int USUAL_SIZE = 128;

  private final int maxEdges;
  private final Side left = new Side();
  private final Side right = new Side();
  private final LongOpenHashSet present = new LongOpenHashSet();
  private long leftOut;

  BurstGraph(int maxEdges) {
    require(maxEdges >= 4, "-maxEdges must be 4 at least", maxEdges);
    this.maxEdges = maxEdges;
  }

  /** Adds a graph's edges, as far as there is room, and returns how many it took. */
  int add(Graph graph) {
    int edge = 0;
    for (; edge < graph.edgeCount() && edgeCount() < maxEdges; edge++) {
      add(
          Names.hash(graph.vertexLabel(graph.source(edge))),
          Names.hash(graph.vertexLabel(graph.target(edge))));
    }
    leftOut += graph.edgeCount() - edge;
    return edge;
  }

  private void add(long source, long target) {
    int from = left.numberOf(source);
    int to = right.numberOf(target);
    if (present.add((long) from << 32 | to)) {
      left.ends.add(from);
      right.ends.add(to);
    }
  }

  int edgeCount() {
    return present.size();
  }

  int rightCount() {
    return right.names.size();
  }

  long rightName(int vertex) {
    return right.names.getLong(vertex);
  }

  /**
   * Visits the pairs that have a butterfly, in order of {@code second} and then of {@code first}.
   * The cost is the sum of the squared degrees on the left, counting only right vertices with two
   * edges or more.
   */
  void forEachPair(PairVisitor visitor) {
    if (edgeCount() < 4) {
      return;
    }
    int[] rightStart = right.starts();
    int[] rightEnd = rightStart.clone();
    int[] sources = new int[edgeCount()];
    for (int edge = 0; edge < sources.length; edge++) {
      sources[rightEnd[right.ends.getInt(edge)]++] = left.ends.getInt(edge);
    }
    int[] leftStart = left.starts();
    int[] leftEnd = leftStart.clone();
    int[] earlierTargets = new int[edgeCount()];
    int[] common = new int[rightCount()];
    int[] partners = new int[rightCount()];
    int[] countedFor = new int[rightCount()];
    for (int second = 0; second < rightCount(); second++) {
      if (rightEnd[second] - rightStart[second] < 2) {
        continue;
      }
      int found = 0;
      for (int i = rightStart[second]; i < rightEnd[second]; i++) {
        int source = sources[i];
        for (int j = leftStart[source]; j < leftEnd[source]; j++) {
          int first = earlierTargets[j];
          if (countedFor[first] != second) {
            countedFor[first] = second;
            common[first] = 1;
          } else if (++common[first] == 2) {
            partners[found++] = first;
          }
        }
        earlierTargets[leftEnd[source]++] = second;
      }
      IntArrays.unstableSort(partners, 0, found);
      for (int i = 0; i < found; i++) {
        long shared = common[partners[i]];
        visitor.visit(partners[i], second, shared * (shared - 1) / 2);
      }
    }
  }

  long butterflyCount() {
    long[] sum = {0};
    forEachPair((first, second, butterflies) -> sum[0] += butterflies);
    return sum[0];
  }

  void clear() {
    left.clear();
    right.clear();
    present.clear();
    present.trim(8 * USUAL_SIZE);
  }

  List<String> notes() {
    if (leftOut == 0) {
      return List.of();
    }
    return List.of(
        String.format(
            Locale.ROOT,
            "%d edges came after the first %d of their burst and were not searched for"
                + " butterflies: raise -maxEdges.",
            leftOut,
            maxEdges));
  }

  @Override
  public void save(StateWriter out) {
    out.writeLongs(left.endNames());
    out.writeLongs(right.endNames());
    out.writeLong(leftOut);
  }

  @Override
  public void restore(StateReader in) {
    long[] sources = in.readLongs();
    long[] targets = in.readLongs();
    for (int edge = 0; edge < sources.length; edge++) {
      add(sources[edge], targets[edge]);
    }
    leftOut = in.readLong();
  }

  /** The vertices of one side, and each edge's end on it. */
  private static final class Side {
    final LongArrayList names = new LongArrayList();
    final IntArrayList ends = new IntArrayList();
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

    int numberOf(long name) {
      int number = numbers.getOrDefault(name, names.size());
      if (number == names.size()) {
        numbers.put(name, number);
        names.add(name);
      }
      return number;
    }

    /** Where each vertex's edges begin when all are sorted by their end on this side. */
    int[] starts() {
      int[] starts = new int[names.size() + 1];
      for (int edge = 0; edge < ends.size(); edge++) {
        starts[ends.getInt(edge) + 1]++;
      }
      for (int vertex = 0; vertex < names.size(); vertex++) {
        starts[vertex + 1] += starts[vertex];
      }
      return starts;
    }

    long[] endNames() {
      long[] result = new long[ends.size()];
      Arrays.setAll(result, edge -> names.getLong(ends.getInt(edge)));
      return result;
    }

    void clear() {
      names.clear();
      ends.clear();
      numbers.clear();
      numbers.trim(USUAL_SIZE);
    }
  }
}
