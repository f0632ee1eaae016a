package graphstreams.drift.karma;

import graphstreams.mining.sets.EdgeTable;
import graphstreams.mining.sets.IntSets;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One step's two windows as bit sets: for each edge that is frequent in either, the snapshots that
 * hold it. The old window is the start of the new one, and has its own words. Edges are numbered by
 * their names, so that no result depends on the order in which they arrived.
 */
final class EdgeBits {
  final int oldSize;
  final int newSize;
  final int oldMin;
  final int newMin;
  final int oldWords;
  final int words;

  /** For each edge, its snapshots. */
  final long[][] bits;

  /** For each edge, its one or two vertices. */
  final int[][] endsOf;

  /** For each vertex, its edges, ascending. */
  final int[][] edgesAt;

  private final int[] inTable;

  EdgeBits(EdgeTable table, int[][] rows, int oldSize, KarmaSettings settings) {
    this.oldSize = oldSize;
    newSize = rows.length;
    oldMin = settings.minCount(oldSize);
    newMin = settings.minCount(newSize);
    oldWords = wordsFor(oldSize);
    words = oldWords + wordsFor(newSize - oldSize);
    int[] oldCounts = new int[table.edgeCount()];
    int[] newCounts = new int[table.edgeCount()];
    for (int s = 0; s < newSize; s++) {
      for (int edge : rows[s]) {
        oldCounts[edge] += s < oldSize ? 1 : 0;
        newCounts[edge]++;
      }
    }
    inTable =
        IntStream.range(0, oldCounts.length)
            .filter(edge -> isViable(oldCounts[edge], newCounts[edge]))
            .toArray();
    IntArrays.quickSort(inTable, table::compare);
    bits = new long[inTable.length][words];
    endsOf = new int[inTable.length][];
    long[][] bitsByTable = new long[oldCounts.length][];
    int[] ends = table.ends();
    for (int e = 0; e < inTable.length; e++) {
      bitsByTable[inTable[e]] = bits[e];
      int source = ends[2 * inTable[e]];
      int target = ends[2 * inTable[e] + 1];
      endsOf[e] = source == target ? new int[] {source} : new int[] {source, target};
    }
    edgesAt = IntSets.transpose(endsOf, table.vertexCount());
    for (int s = 0; s < newSize; s++) {
      int bit = s < oldSize ? s : oldWords * Long.SIZE + s - oldSize;
      for (int edge : rows[s]) {
        if (bitsByTable[edge] != null) {
          bitsByTable[edge][bit / Long.SIZE] |= 1L << (bit % Long.SIZE);
        }
      }
    }
  }

  /** Whether these counts are frequent in either window. */
  boolean isViable(int oldCount, int newCount) {
    return oldCount >= oldMin || newCount >= newMin;
  }

  /**
   * The connected piece around an edge among the edges that all these snapshots hold, ascending.
   * Gives up, returning some of them, once it has more than the limit.
   */
  int[] closure(int edge, long[] snapshots, int limit) {
    IntArrayList edges = new IntArrayList();
    IntArrayList vertices = new IntArrayList(endsOf[edge]);
    for (int at = 0; at < vertices.size() && edges.size() <= limit; at++) {
      for (int next : edgesAt[vertices.getInt(at)]) {
        if (edges.size() <= limit && isInAll(next, snapshots) && !edges.contains(next)) {
          edges.add(next);
          for (int end : endsOf[next]) {
            if (!vertices.contains(end)) {
              vertices.add(end);
            }
          }
        }
      }
    }
    int[] sorted = edges.toIntArray();
    Arrays.sort(sorted);
    return sorted;
  }

  /** The same edges by their numbers in the table. */
  int[] inTable(int[] edges) {
    return Arrays.stream(edges).map(edge -> inTable[edge]).toArray();
  }

  boolean isInAll(int edge, long[] snapshots) {
    for (int w = 0; w < words; w++) {
      if ((snapshots[w] & ~bits[edge][w]) != 0) {
        return false;
      }
    }
    return true;
  }

  private static int wordsFor(int snapshots) {
    return (snapshots + Long.SIZE - 1) / Long.SIZE;
  }
}
