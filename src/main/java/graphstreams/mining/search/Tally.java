package graphstreams.mining.search;

import java.util.Arrays;

/**
 * Counts the graphs of a table, and for each of 64 slots the graphs that have it in some row. One
 * object serves one thread.
 */
final class Tally {
  private static final long BYTES = 0x0101010101010101L;
  private static final int MOST_IN_A_BYTE = 255;

  /** For each slot, its graphs in the focus. */
  final int[] inFocus = new int[Long.SIZE];

  /** For each slot, its graphs in the complement. */
  final int[] inComplement = new int[Long.SIZE];

  /** The graphs that have rows. */
  int graphCount;

  private final int focusCount;
  private final int[] graphs;
  private final long[] masks;

  Tally(Database database) {
    focusCount = database.focusCount;
    graphs = new int[database.graphs.length];
    masks = new long[graphs.length];
  }

  /** Notes the graphs of a table, and the first 64 slots of each. */
  void gather(Embeddings table) {
    int[] owners = table.owners;
    long[] safe = table.safe[0];
    long[] open = table.open[0];
    int at = -1;
    int last = -1;
    long mask = 0;
    for (int row = 0, rows = table.rows; row < rows; row++) {
      int step = (last - owners[row]) >>> 31;
      last = owners[row];
      at += step;
      mask = (mask & (step - 1)) | safe[row] | open[row];
      graphs[at] = last;
      masks[at] = mask;
    }
    graphCount = at + 1;
  }

  /** Counts the graphs of these slots. */
  void count(long slots) {
    int split = graphCount;
    while (split > 0 && graphs[split - 1] >= focusCount) {
      split--;
    }
    count(slots, 0, split, inFocus);
    count(slots, split, graphCount, inComplement);
  }

  /** The graphs that have rows, and these others, ascending. */
  int[] holders(int[] others) {
    int[] holders = new int[graphCount + others.length];
    System.arraycopy(graphs, 0, holders, 0, graphCount);
    if (others.length > 0) {
      System.arraycopy(others, 0, holders, graphCount, others.length);
      Arrays.sort(holders);
    }
    return holders;
  }

  /** Eight slots are added up at once, each in a byte of one long. */
  private void count(long slots, int from, int to, int[] counts) {
    Arrays.fill(counts, 0);
    long[] all = masks;
    for (int first = from; first < to; first += MOST_IN_A_BYTE) {
      int end = Math.min(to, first + MOST_IN_A_BYTE);
      for (int shift = 0; shift < Byte.SIZE; shift++) {
        long wanted = slots >>> shift & BYTES;
        if (wanted != 0) {
          long sums = 0;
          for (int i = first; i < end; i++) {
            sums += all[i] >>> shift & wanted;
          }
          for (int slot = shift; sums != 0; slot += Byte.SIZE, sums >>>= Byte.SIZE) {
            counts[slot] += (int) sums & 0xFF;
          }
        }
      }
    }
  }
}
