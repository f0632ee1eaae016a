package graphstreams.mining.search;

import graphstreams.mining.index.Shape;

/** An edge that can be added to a pattern: to a new vertex, or closing a ring between two old. */
final class Extension {
  /** As {@link Shape#edge} packs it. */
  final long edge;

  /** A bit for each of the pattern's embeddings, set where the edge is there. */
  final long[] rows;

  final int rowCount;

  /** The graphs that hold the extended pattern, focus and complement together. */
  final int support;

  Extension(long edge, long[] rows, int support) {
    this.edge = edge;
    this.rows = rows;
    this.support = support;
    int count = 0;
    for (long word : rows) {
      count += Long.bitCount(word);
    }
    rowCount = count;
  }

  /** Whether every embedding that has the other extension has this one too. */
  boolean covers(Extension other) {
    if (other.rowCount > rowCount) {
      return false;
    }
    for (int word = 0; word < rows.length; word++) {
      if ((other.rows[word] & ~rows[word]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** The first row from this one on that has the extension, or -1. */
  int nextRow(int from) {
    for (int word = from >>> 6; word < rows.length; word++) {
      long left = word == from >>> 6 ? rows[word] & (-1L << from) : rows[word];
      if (left != 0) {
        return word << 6 | Long.numberOfTrailingZeros(left);
      }
    }
    return -1;
  }
}
