package graphstreams.drift.blocks;

import java.util.Arrays;

/** Operations on partitions. */
final class Partitions {
  private Partitions() {}

  /** One more than the highest block number, and 1 at least. */
  static int width(int[] blocks) {
    int highest = 0;
    for (int block : blocks) {
      highest = Math.max(highest, block);
    }
    return highest + 1;
  }

  /** How many of these vertices each block has. */
  static int[] sizes(int[] blocks, int[] vertices, int width) {
    int[] sizes = new int[width];
    for (int v : vertices) {
      if (blocks[v] >= 0) {
        sizes[blocks[v]]++;
      }
    }
    return sizes;
  }

  /** How many of these vertices go from each block of one partition to each block of another. */
  static int[][] flows(int[] from, int[] to, int[] vertices) {
    int width = Math.max(width(from), width(to));
    int[][] flows = new int[width][width];
    for (int v : vertices) {
      if (from[v] >= 0 && to[v] >= 0) {
        flows[from[v]][to[v]]++;
      }
    }
    return flows;
  }

  /**
   * The old partition with these vertices put in their fresh blocks. A fresh block takes the number
   * of the old block with which it shares most, largest overlaps first, or else the lowest free
   * one.
   */
  static int[] aligned(int[] fresh, int[] old, int[] vertices) {
    int[][] flows = flows(fresh, old, vertices);
    int width = flows.length;
    int[] sizes = sizes(fresh, vertices, width);
    int[] number = new int[width];
    Arrays.fill(number, -1);
    boolean[] taken = new boolean[width];
    for (long left = Arrays.stream(sizes).filter(size -> size > 0).count(); left > 0; left--) {
      int bestFresh = -1;
      int bestOld = -1;
      for (int f = 0; f < width; f++) {
        for (int o = 0; sizes[f] > 0 && number[f] < 0 && o < width; o++) {
          if (!taken[o] && (bestFresh < 0 || flows[f][o] > flows[bestFresh][bestOld])) {
            bestFresh = f;
            bestOld = o;
          }
        }
      }
      number[bestFresh] = bestOld;
      taken[bestOld] = true;
    }
    int[] aligned = old.clone();
    for (int v : vertices) {
      aligned[v] = number[fresh[v]];
    }
    return aligned;
  }
}
