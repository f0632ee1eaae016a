package graphstreams.mining.search;

import graphstreams.OverBudgetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects which row has which extension, however many different ones there are, and gives slots to
 * the frequent ones. One object serves one thread.
 */
final class Sightings {
  private static final int MOST_EXTENSIONS = 1 << 20;
  private static final int KEPT_ROWS = 1 << 15;
  private static final int FIRST_SIZE = 256;

  /** An extension, with its counts so far. */
  static final class Seen {
    final long key;
    final long[] edges;
    final int number;
    int lastGraph = -1;
    int support;
    int focusSupport;

    Seen(long key, long[] edges, int number) {
      this.key = key;
      this.edges = edges;
      this.number = number;
    }
  }

  private final int focusCount;
  private final Search.Listing listing;
  private final List<Seen> seen = new ArrayList<>();

  /** Open addressing, at most a quarter full. */
  private @Nullable Seen[] index = new Seen[FIRST_SIZE];

  /** Row after row: twice the number of an extension, plus one if it is safe. */
  private int[] log = new int[FIRST_SIZE];

  private int[] rowEnds = new int[FIRST_SIZE];
  private int size;
  private int rows;

  Sightings(int focusCount, Search.Listing listing) {
    this.listing = listing;
    this.focusCount = focusCount;
  }

  /** The extension with this key, if it has been introduced. */
  @Nullable Seen find(long key) {
    return index[placeOf(key)];
  }

  /** The current row, which lies in this graph, has an extension: safely (1) or openly (0). */
  void add(Seen extension, int safe, int graph) {
    int isFirst = (extension.lastGraph - graph) >>> 31;
    extension.lastGraph = graph;
    extension.support += isFirst;
    extension.focusSupport += graph < focusCount ? isFirst : 0;
    if (size == log.length) {
      listing.requireRoom(size / 8);
      log = Arrays.copyOf(log, size + size / 2);
    }
    log[size++] = 2 * extension.number + safe;
  }

  /** Makes an extension known by a key that does not change as the pattern grows. */
  Seen introduce(long key, long[] edges) {
    if (seen.size() == MOST_EXTENSIONS) {
      throw new OverBudgetException(
          OverBudgetException.Limit.WORK,
          "a pattern can grow in more than " + MOST_EXTENSIONS + " ways");
    }
    Seen fresh = new Seen(key, edges, seen.size());
    seen.add(fresh);
    index[placeOf(key)] = fresh;
    if (4 * seen.size() > index.length) {
      index = new Seen[2 * index.length];
      for (Seen one : seen) {
        index[placeOf(one.key)] = one;
      }
    }
    return fresh;
  }

  void endRow() {
    if (rows == rowEnds.length) {
      rowEnds = Arrays.copyOf(rowEnds, 2 * rows);
    }
    rowEnds[rows++] = size;
  }

  /** Gives the table the extensions with this many graphs in the focus, and forgets them all. */
  void moveTo(Embeddings table, int least) {
    List<Extension> frequent = new ArrayList<>();
    int[] slots = new int[seen.size()];
    for (Seen one : seen) {
      slots[one.number] = Extension.NO_SLOT;
      if (one.focusSupport >= least && one.support > 0) {
        slots[one.number] = frequent.size();
        Extension extension =
            new Extension(one.edges, frequent.size(), one.support, one.focusSupport);
        extension.key = one.key;
        frequent.add(extension);
      }
    }
    table.extensions = frequent.toArray(new Extension[0]);
    int groups = Math.max(1, (frequent.size() + Long.SIZE - 1) / Long.SIZE);
    listing.requireRoom((long) groups * table.rows / 4);
    table.makeMasks(groups);
    for (int group = 0; group < groups; group++) {
      setMasks(slots, group, table.safe[group], table.open[group]);
    }
    if (rows > KEPT_ROWS) {
      log = new int[FIRST_SIZE];
      rowEnds = new int[FIRST_SIZE];
    }
    seen.clear();
    index = new Seen[FIRST_SIZE];
    size = 0;
    rows = 0;
  }

  private void setMasks(int[] slots, int group, long[] safeMasks, long[] openMasks) {
    long[] bits = new long[slots.length];
    for (int number = 0; number < slots.length; number++) {
      bits[number] = slots[number] >>> 6 == group ? 1L << slots[number] : 0;
    }
    for (int i = 0, row = 0; row < rows; row++) {
      long safe = 0;
      long open = 0;
      for (int end = rowEnds[row]; i < end; i++) {
        safe |= bits[log[i] >>> 1] & -(log[i] & 1);
        open |= bits[log[i] >>> 1] & ((log[i] & 1) - 1);
      }
      safeMasks[row] = safe;
      openMasks[row] = open;
    }
  }

  private int placeOf(long key) {
    int mask = index.length - 1;
    int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & mask;
    for (Seen other = index[place]; other != null && other.key != key; other = index[place]) {
      place = (place + 1) & mask;
    }
    return place;
  }
}
