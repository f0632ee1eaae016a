package graphstreams.mining.search;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers, for each possible extension of a pattern, the rows that have it, and counts their graphs
 * 64 rows at a time. One object serves one thread.
 */
final class Tally {
  /** A slot for each possible extension: a bit for each of the latest 64 rows. */
  long[] slots = {};

  private long[] @Nullable [] columns = {};
  private long[] carries = {};
  private int[] inFocus = {};
  private int[] inAll = {};
  private int slotCount;
  private int words;
  private int expectedWords;

  void start(int slotCount, int expectedRows) {
    Arrays.fill(columns, 0, this.slotCount, null);
    this.slotCount = slotCount;
    if (slots.length < slotCount) {
      slots = new long[2 * slotCount];
      columns = new long[2 * slotCount][];
      carries = new long[2 * slotCount];
      inFocus = new int[2 * slotCount];
      inAll = new int[2 * slotCount];
    }
    Arrays.fill(inFocus, 0, slotCount, 0);
    Arrays.fill(inAll, 0, slotCount, 0);
    words = 0;
    expectedWords = (expectedRows + 63) >>> 6;
  }

  /**
   * Files and clears the slots. To count graphs, a one is added at every row but the last of its
   * graph, so that any set bit carries into that last row.
   *
   * @param graphEnds a bit for each row that is the last of its graph
   * @param focus a bit for each row of the focus
   */
  void addBlock(long graphEnds, long focus) {
    long inner = ~graphEnds;
    for (int slot = 0; slot < slotCount; slot++) {
      long bits = slots[slot];
      if ((bits | carries[slot]) != 0) {
        long sum = (bits & inner) + inner + carries[slot];
        long hits = (sum | bits) & graphEnds;
        carries[slot] = (inner & (bits | ~sum)) >>> 63;
        inAll[slot] += Long.bitCount(hits);
        inFocus[slot] += Long.bitCount(hits & focus);
        slots[slot] = 0;
        long[] column = columns[slot];
        if (column == null || column.length <= words) {
          int length = Math.max(expectedWords, words + 1 + words / 2);
          column = column == null ? new long[length] : Arrays.copyOf(column, length);
          columns[slot] = column;
        }
        column[words] = bits;
      }
    }
    words++;
  }

  /** Adds a slot's extension to a list if enough graphs of the focus have it. */
  void addIfFrequent(int slot, long edge, int minCount, List<Extension> frequent) {
    long[] column = columns[slot];
    if (inFocus[slot] >= minCount && column != null) {
      long[] rows = column.length == words ? column : Arrays.copyOf(column, words);
      frequent.add(new Extension(edge, rows, inAll[slot]));
    }
  }
}
