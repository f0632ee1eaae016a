package graphstreams.mining.search;

import java.util.Arrays;
import java.util.List;

/**
 * Where one pattern lies in the graphs: a table with a row for each embedding and a column for each
 * pattern vertex. Rows are in the order of their graphs. It is made only for a pattern that has
 * children, is shared by them, and never changes.
 */
final class Embeddings {
  static final Embeddings NONE = new Embeddings(0, new int[0], new char[0], new long[1], List.of());

  private static final long[] LOW_HALVES = {
    0x5555555555555555L,
    0x3333333333333333L,
    0x0F0F0F0F0F0F0F0FL,
    0x00FF00FF00FF00FFL,
    0x0000FFFF0000FFFFL,
    0x00000000FFFFFFFFL
  };

  final int width;

  /** Each row's graph. */
  final int[] owners;

  /** Row after row, the graph's vertex for each pattern vertex. */
  final char[] cells;

  /** For each row in a graph that has {@link PackedArcs}, a bit for each of its vertices. */
  final long[] used;

  /** The pattern's frequent extensions. */
  final Extension[] extensions;

  /** For each 64 extensions and each row, a bit for every one of them that the row has. */
  private final long[][] extensionsOfRow;

  Embeddings(int width, int[] owners, char[] cells, long[] used, List<Extension> frequent) {
    this.width = width;
    this.owners = owners;
    this.cells = cells;
    this.used = used;
    extensions = frequent.toArray(new Extension[0]);
    extensionsOfRow = new long[(extensions.length + 63) >>> 6][owners.length];
    long[] square = new long[64];
    for (int group = 0; group < extensionsOfRow.length; group++) {
      int side = side(group);
      long mask = -1L >>> -side;
      long[] ofRow = extensionsOfRow[group];
      for (int row = 0; row < owners.length; row += 64) {
        for (int x = 0; x < side; x++) {
          int number = group * 64 + x;
          square[x] = number < extensions.length ? extensions[number].rows[row >>> 6] : 0;
        }
        transpose(square, side);
        for (int r = 0, count = Math.min(64, owners.length - row); r < count; r++) {
          ofRow[row + r] = (square[r & (side - 1)] >>> (r & -side)) & mask;
        }
      }
    }
  }

  /** The graph's vertex on which a row puts a pattern vertex. */
  int vertex(int row, int position) {
    return cells[row * width + position];
  }

  /** For each of a group of 64 extensions, a bit for every one of up to 64 rows that has it. */
  void gather(int group, int[] rows, int first, int count, long[] result) {
    int side = side(group);
    long[] ofRow = extensionsOfRow[group];
    Arrays.fill(result, 0, side, 0);
    for (int r = 0; r < count; r++) {
      result[r & (side - 1)] |= ofRow[rows[first + r]] << (r & -side);
    }
    transpose(result, side);
  }

  /** The number of the frequent extension with this edge, or -1. */
  int find(long edge) {
    for (int x = 0; x < extensions.length; x++) {
      if (extensions[x].edge == edge) {
        return x;
      }
    }
    return -1;
  }

  /** The least power of two that a group's extensions fit in: few need few words transposed. */
  private int side(int group) {
    return Integer.highestOneBit(2 * Math.min(64, extensions.length - 64 * group) - 1);
  }

  /** Mirrors squares of bits that lie side by side, by swapping ever smaller blocks. */
  private static void transpose(long[] squares, int side) {
    for (int size = side / 2; size > 0; size /= 2) {
      long lowHalves = LOW_HALVES[Integer.numberOfTrailingZeros(size)];
      for (int k = 0; k < side / 2; k++) {
        int i = k + (k & -size);
        long difference = ((squares[i] >>> size) ^ squares[i + size]) & lowHalves;
        squares[i] ^= difference << size;
        squares[i + size] ^= difference;
      }
    }
  }
}
