package graphstreams.mining.sets;

import graphstreams.Internal;
import java.util.Arrays;

/** Sets of numbers as ascending arrays. */
@Internal
public final class IntSets {
  private static final int[] EMPTY = {};

  private IntSets() {}

  /** For each column the rows that list it, ascending. Rows may be in any order. */
  public static int[][] transpose(int[][] rows, int columnCount) {
    int[] sizes = new int[columnCount];
    for (int[] row : rows) {
      for (int column : row) {
        sizes[column]++;
      }
    }
    int[][] columns = new int[columnCount][];
    Arrays.setAll(columns, c -> sizes[c] == 0 ? EMPTY : new int[sizes[c]]);
    for (int r = rows.length - 1; r >= 0; r--) {
      for (int column : rows[r]) {
        columns[column][--sizes[column]] = r;
      }
    }
    return columns;
  }

  static int[] intersection(int[] a, int[] b) {
    if (a.length > b.length) {
      return intersection(b, a);
    }
    int[] common = new int[a.length];
    int size = 0;
    boolean lopsided = b.length / 16 > a.length;
    int at = 0;
    for (int value : a) {
      if (lopsided) {
        at = countBelow(b, value);
      }
      while (at < b.length && b[at] < value) {
        at++;
      }
      if (at < b.length && b[at] == value) {
        common[size++] = value;
      }
    }
    return size == common.length ? common : Arrays.copyOf(common, size);
  }

  /** The union of two sets that share nothing. */
  static int[] union(int[] a, int[] b) {
    int[] all = Arrays.copyOf(a, a.length + b.length);
    System.arraycopy(b, 0, all, a.length, b.length);
    Arrays.sort(all);
    return all;
  }

  static int countBelow(int[] set, int limit) {
    int at = Arrays.binarySearch(set, limit);
    return at < 0 ? -at - 1 : at;
  }

  /** The number of pairs in a set of this size. */
  static long pairs(long size) {
    return size * (size - 1) / 2;
  }
}
