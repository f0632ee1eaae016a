package graphstreams.drift.blocks;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A summary graph: the size of each block and, from each block to each, the edges present and the
 * cells, which are the edges possible. A directed network is a full matrix, loops included. An
 * undirected one has no loops, and its tables are symmetric.
 */
final class BlockCounts {
  final int[] sizes;
  final boolean directed;
  final double[][] edges;
  final double[][] cells;

  /** The numbers of the blocks that have members. */
  final int[] used;

  /** Receives two block numbers. */
  @FunctionalInterface
  interface PairAction {
    void accept(int from, int to);
  }

  BlockCounts(int[] sizes, boolean directed) {
    this.sizes = sizes;
    this.directed = directed;
    edges = new double[sizes.length][sizes.length];
    cells = new double[sizes.length][sizes.length];
    used = IntStream.range(0, sizes.length).filter(block -> sizes[block] > 0).toArray();
  }

  /** Adds a snapshot, given its block sizes and its edges at {@code from * width + to}. */
  void add(int[] present, int[] found, double weight) {
    int width = sizes.length;
    for (int from : used) {
      for (int to : used) {
        double possible = (double) present[from] * present[to];
        double count = found[from * width + to];
        if (!directed && from == to) {
          possible = (possible - present[from]) / 2;
        } else if (!directed) {
          count += found[to * width + from];
        }
        edges[from][to] += weight * count;
        cells[from][to] += weight * possible;
      }
    }
  }

  /** Visits every pair of blocks in use; an undirected pair once. */
  void forEachPair(PairAction action) {
    for (int from : used) {
      for (int to : used) {
        if (directed || from <= to) {
          action.accept(from, to);
        }
      }
    }
  }

  int vertexCount() {
    return Arrays.stream(sizes).sum();
  }

  /** The share of possible edges present; 0 where none is possible. */
  double density(int from, int to) {
    return cells[from][to] > 0 ? edges[from][to] / cells[from][to] : 0;
  }

  /** The densities with half an edge and half a non-edge added, so that none is 0 or 1. */
  double[][] smoothedDensities() {
    double[][] densities = new double[sizes.length][sizes.length];
    for (int from = 0; from < sizes.length; from++) {
      for (int to = 0; to < sizes.length; to++) {
        densities[from][to] = (edges[from][to] + 0.5) / (cells[from][to] + 1);
      }
    }
    return densities;
  }
}
