package graphstreams.mining.search;

import graphstreams.OverBudgetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Collects which row has which extension, however many different ones there are, and gives slots to
 * the frequent ones. One object serves one thread.
 */
final class Sightings {
  private static final int MOST_EXTENSIONS = 1 << 20;
  private static final int FIRST_SIZE = 256;

  private static final class Seen {
    final long[] edges;
    final int number;
    int lastGraph = -1;
    int lastSighting = -1;
    int support;
    int focusSupport;
    int slot = Extension.NO_SLOT;

    Seen(long[] edges, int number) {
      this.edges = edges;
      this.number = number;
    }
  }

  private final int focusCount;
  private final List<Seen> seen = new ArrayList<>();

  /** Open addressing over the numbers of the extensions plus one, at most a quarter full. */
  private int[] index = new int[FIRST_SIZE];

  /** Row after row: twice the number of an extension, plus one if it is safe; -1 ends a row. */
  private int[] log = new int[FIRST_SIZE];

  private int size;
  private int rowStart;

  Sightings(int focusCount) {
    this.focusCount = focusCount;
  }

  /** The current row, which lies in this graph, has the extension of so many edges. */
  void add(long[] edges, int count, boolean safe, int graph) {
    Seen extension = find(edges, count);
    if (extension.lastGraph != graph) {
      extension.lastGraph = graph;
      extension.support++;
      extension.focusSupport += graph < focusCount ? 1 : 0;
    }
    int entry = 2 * extension.number + (safe ? 1 : 0);
    if (extension.lastSighting < rowStart || log[extension.lastSighting] != entry) {
      extension.lastSighting = size;
      append(entry);
    }
  }

  void endRow() {
    append(-1);
    rowStart = size;
  }

  /** Gives the table the extensions with this many graphs in the focus, and forgets them all. */
  void moveTo(Embeddings table, int least) {
    List<Extension> frequent = new ArrayList<>();
    for (Seen one : seen) {
      if (one.focusSupport >= least) {
        one.slot = frequent.size();
        frequent.add(new Extension(one.edges, one.slot, one.support, one.focusSupport));
      }
    }
    table.extensions = frequent.toArray(new Extension[0]);
    if (frequent.size() > Long.SIZE) {
      int groups = (frequent.size() + Long.SIZE - 1) / Long.SIZE;
      Growth.requireRoom((long) groups * table.rows / 2);
      table.safe = new long[groups][table.rows];
      table.open = new long[groups][table.rows];
    } else {
      Arrays.fill(table.safe[0], 0, table.rows, 0);
      Arrays.fill(table.open[0], 0, table.rows, 0);
    }
    setMasks(table);
    seen.clear();
    index = new int[FIRST_SIZE];
    size = 0;
    rowStart = 0;
  }

  private void setMasks(Embeddings table) {
    for (int i = 0, row = 0; i < size; i++) {
      if (log[i] < 0) {
        row++;
      } else {
        int slot = seen.get(log[i] / 2).slot;
        if (slot != Extension.NO_SLOT) {
          (log[i] % 2 == 1 ? table.safe : table.open)[slot >>> 6][row] |= 1L << slot;
        }
      }
    }
  }

  private void append(int entry) {
    if (size == log.length) {
      Growth.requireRoom(size / 8);
      log = Arrays.copyOf(log, size + size / 2);
    }
    log[size++] = entry;
  }

  private Seen find(long[] edges, int count) {
    int place = placeOf(edges, count);
    if (index[place] != 0) {
      return seen.get(index[place] - 1);
    } else if (seen.size() == MOST_EXTENSIONS) {
      throw new OverBudgetException(
          OverBudgetException.Limit.WORK,
          "a pattern can grow in more than " + MOST_EXTENSIONS + " ways");
    }
    Seen fresh = new Seen(Arrays.copyOf(edges, count), seen.size());
    seen.add(fresh);
    index[place] = seen.size();
    if (4 * seen.size() > index.length) {
      index = new int[2 * index.length];
      for (Seen one : seen) {
        index[placeOf(one.edges, one.edges.length)] = one.number + 1;
      }
    }
    return fresh;
  }

  private int placeOf(long[] edges, int count) {
    long hash = 0;
    for (int i = 0; i < count; i++) {
      hash = (hash + edges[i]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    int place = (int) hash & (index.length - 1);
    while (index[place] != 0 && !isSame(seen.get(index[place] - 1).edges, edges, count)) {
      place = (place + 1) & (index.length - 1);
    }
    return place;
  }

  private static boolean isSame(long[] known, long[] edges, int count) {
    long difference = known.length ^ count;
    for (int i = 0; difference == 0 && i < count; i++) {
      difference = known[i] ^ edges[i];
    }
    return difference == 0;
  }
}
