package graphstreams.drift.blocks;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One network of a {@link BlockWindow}, in the window's vertex numbers. Never changed once made.
 */
final class NumberedSnapshot {
  /** Its place in the stream, from 1. */
  final long index;

  /** The vertices present, ascending. */
  final int[] vertices;

  /** Distinct {@link #edge} keys, ascending. An undirected edge has its lower end first. */
  final long[] edges;

  NumberedSnapshot(long index, int[] vertices, long[] edges) {
    this.index = index;
    this.vertices = vertices;
    this.edges = edges;
  }

  static long edge(int source, int target) {
    return (long) source << 32 | target;
  }

  static int source(long edge) {
    return (int) (edge >>> 32);
  }

  static int target(long edge) {
    return (int) edge;
  }

  BitSet vertexSet() {
    BitSet set = new BitSet();
    for (int v : vertices) {
      set.set(v);
    }
    return set;
  }

  /** The number of edges that both snapshots have. */
  int sharedEdges(NumberedSnapshot other) {
    int shared = 0;
    int i = 0;
    int j = 0;
    while (i < edges.length && j < other.edges.length) {
      long mine = edges[i];
      long theirs = other.edges[j];
      shared += mine == theirs ? 1 : 0;
      i += mine <= theirs ? 1 : 0;
      j += mine >= theirs ? 1 : 0;
    }
    return shared;
  }

  /** The subgraph on the vertices that the other snapshot has too; this one if that is all. */
  NumberedSnapshot within(NumberedSnapshot other) {
    BitSet kept = other.vertexSet();
    int[] common = Arrays.stream(vertices).filter(kept::get).toArray();
    if (common.length == vertices.length) {
      return this;
    }
    return new NumberedSnapshot(
        index,
        common,
        Arrays.stream(edges).filter(e -> kept.get(source(e)) && kept.get(target(e))).toArray());
  }

  /** The same network under new vertex numbers, which must keep the vertices' order. */
  NumberedSnapshot renumbered(int[] numbers) {
    long[] moved = new long[edges.length];
    Arrays.setAll(moved, e -> edge(numbers[source(edges[e])], numbers[target(edges[e])]));
    return new NumberedSnapshot(
        index, Arrays.stream(vertices).map(v -> numbers[v]).toArray(), moved);
  }

  void save(StateWriter out) {
    out.writeLong(index);
    out.writeInts(vertices);
    long[] gaps = new long[edges.length];
    Arrays.setAll(gaps, e -> e == 0 ? edges[0] : edges[e] - edges[e - 1]);
    out.writeLongs(gaps);
  }

  static NumberedSnapshot read(StateReader in) {
    long index = in.readLong();
    int[] vertices = in.readInts();
    long[] edges = in.readLongs();
    for (int e = 1; e < edges.length; e++) {
      edges[e] += edges[e - 1];
    }
    return new NumberedSnapshot(index, vertices, edges);
  }
}
