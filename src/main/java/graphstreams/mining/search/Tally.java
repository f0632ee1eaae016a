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
  private int graphsInFocus;

  Tally(Database database) {
    focusCount = database.focusCount;
    graphs = new int[database.graphs.length];
    masks = new long[graphs.length];
  }

  /** Comes before the rows of a table. */
  void start() {
    graphCount = 0;
    graphsInFocus = 0;
    Arrays.fill(inFocus, 0);
    Arrays.fill(inComplement, 0);
  }

  /** Adds the graphs of a table's rows from this one on, and counts these slots in them. */
  void add(Embeddings table, int first, long slots) {
    int from = graphCount;
    gather(table, first);
    int split = graphCount;
    while (split > from && graphs[split - 1] >= focusCount) {
      split--;
    }
    graphsInFocus += split - from;
    count(slots, from, split, inFocus);
    count(slots, split, graphCount, inComplement);
  }

  /** The fewest graphs of the focus, among those so far, that any extension lacks. */
  int leastMissed() {
    int most = 0;
    for (int count : inFocus) {
      most = Math.max(most, count);
    }
    return graphsInFocus - most;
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

  private void gather(Embeddings table, int first) {
    int[] owners = table.owners;
    long[] safe = table.safe[0];
    long[] open = table.open[0];
    int[] found = graphs;
    long[] all = masks;
    int at = graphCount - 1;
    int last = -1;
    long mask = 0;
    for (int row = first, rows = table.rows; row < rows; row++) {
      int step = (last - owners[row]) >>> 31;
      last = owners[row];
      at += step;
      mask = (mask & (step - 1)) | safe[row] | open[row];
      found[at] = last;
      all[at] = mask;
    }
    graphCount = at + 1;
  }

  /** Eight slots are added up at once, each in a byte of one long. */
  private void count(long slots, int from, int to, int[] counts) {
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
