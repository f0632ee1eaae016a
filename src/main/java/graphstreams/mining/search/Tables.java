package graphstreams.mining.search;

import graphstreams.mining.index.Shape;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Hands out empty tables and room in them, from used ones where it can. One object serves one
 * thread. That goes deep first, so when it asks for a table it has done with all that have as many
 * edges or more.
 */
final class Tables {
  private static final int[] NO_INTS = {};
  private static final long[] NO_LONGS = {};

  /** By their patterns' edges. */
  private @Nullable Embeddings[] latest = new Embeddings[16];

  /** The large tables that may be in use, the one with the most edges on top. */
  private final ArrayDeque<Embeddings> large = new ArrayDeque<>();

  private final Spares<int[]> ints = new Spares<>(int[]::new, array -> array.length);
  private final Spares<long[]> longs = new Spares<>(long[]::new, array -> array.length);

  Embeddings empty(Shape shape) {
    int edges = shape.edges.length;
    while (!large.isEmpty() && large.peek().shape.edges.length >= edges) {
      takeBack(large.pop());
    }
    if (edges >= latest.length) {
      latest = Arrays.copyOf(latest, 2 * edges);
    }
    Embeddings table = latest[edges];
    if (table == null || table.isShared()) {
      table = new Embeddings(0);
      latest[edges] = table;
    }
    table.shape = shape;
    table.width = shape.labels.length;
    table.rows = 0;
    table.makeMasks(1);
    return table;
  }

  /** Lets a table take so many rows now, and if it must move for that, so many in the end. */
  void makeRoom(Embeddings table, int rows, int expected) {
    if (rows <= table.capacity) {
      return;
    }
    boolean wasLarge = table.isLarge();
    int capacity = Spares.roundUp(expected);
    table.capacity = capacity;
    table.previousRows = ints.exchange(table.previousRows, table.rows, capacity);
    table.lastVertices = ints.exchange(table.lastVertices, table.rows, capacity);
    table.owners = ints.exchange(table.owners, table.rows, capacity);
    table.cyclic = ints.exchange(table.cyclic, table.rows, capacity);
    table.used = longs.exchange(table.used, table.rows, capacity);
    table.safe[0] = longs.exchange(table.safe[0], table.rows, capacity);
    table.open[0] = longs.exchange(table.open[0], table.rows, capacity);
    if (table.isLarge() && !wasLarge) {
      large.push(table);
    }
  }

  /**
   * Notes that one child of a table has been grown. After the last, a large table is only asked for
   * vertices.
   */
  void childGrown(Embeddings table) {
    if (table.isLarge() && table.wasLastChild()) {
      takeAllButVertices(table);
    }
  }

  private void takeAllButVertices(Embeddings table) {
    ints.give(table.owners);
    ints.give(table.cyclic);
    longs.give(table.used);
    longs.give(table.safe[0]);
    longs.give(table.open[0]);
    table.owners = NO_INTS;
    table.cyclic = NO_INTS;
    table.used = NO_LONGS;
    table.safe = new long[][] {NO_LONGS};
    table.open = new long[][] {NO_LONGS};
  }

  private void takeBack(Embeddings table) {
    if (!table.isShared()) {
      takeAllButVertices(table);
      ints.give(table.previousRows);
      ints.give(table.lastVertices);
    }
    latest[table.shape.edges.length] = null;
  }
}
