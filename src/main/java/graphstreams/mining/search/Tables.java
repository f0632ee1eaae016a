package graphstreams.mining.search;

import graphstreams.mining.index.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands out empty tables, made from used ones where it can: new memory costs more than filling it.
 * One object serves one thread.
 */
final class Tables {
  private static final int MOST_DONORS = 4;

  /** Small tables, by their patterns' edges. Going deep first, no two of one size are in use. */
  private @Nullable Embeddings[] small = new Embeddings[16];

  private final List<Embeddings> donors = new ArrayList<>();

  Embeddings empty(Shape shape, int rows) {
    Embeddings table = rows > Embeddings.SMALL ? large(rows) : small(shape.edges.length, rows);
    table.shape = shape;
    table.width = shape.labels.length;
    table.rows = rows;
    return table;
  }

  /** Notes that one child of a table has been grown, or that it has none. */
  void childGrown(Embeddings table) {
    Embeddings donor = table.childGrown();
    if (donor != null && donor.safe.length <= 1) {
      donors.add(donor);
      if (donors.size() > MOST_DONORS) {
        donors.remove(0);
      }
    }
  }

  private Embeddings small(int edges, int rows) {
    if (edges >= small.length) {
      small = Arrays.copyOf(small, 2 * edges);
    }
    Embeddings table = small[edges];
    if (table == null || !table.canBeFilledWith(rows)) {
      table = new Embeddings(Math.min(Embeddings.SMALL, 2 * rows));
      small[edges] = table;
    }
    return table;
  }

  private Embeddings large(int rows) {
    for (int i = donors.size() - 1; i >= 0; i--) {
      if (donors.get(i).owners.length >= rows && donors.get(i).owners.length / 8 <= rows) {
        return new Embeddings(rows, donors.remove(i));
      }
    }
    return new Embeddings(rows);
  }
}
