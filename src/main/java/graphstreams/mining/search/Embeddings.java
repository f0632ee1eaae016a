package graphstreams.mining.search;

import java.util.List;

/**
 * Where one pattern lies in the graphs: a table with a row for each embedding and a column for each
 * pattern vertex. Rows are in the order of their graphs. It is made only for a pattern that has
 * children, is shared by them, and never changes.
 */
final class Embeddings {
  static final Embeddings NONE = new Embeddings(0, new int[0], new char[0], List.of());

  final int width;

  /** Each row's graph. */
  final int[] owners;

  /** Row after row, the graph's vertex for each pattern vertex. */
  final char[] cells;

  /** The pattern's frequent extensions. */
  final Extension[] extensions;

  /** For each 64 extensions and each row, a bit for every one of them that the row has. */
  final long[][] extensionsOfRow;

  Embeddings(int width, int[] owners, char[] cells, List<Extension> frequent) {
    this.width = width;
    this.owners = owners;
    this.cells = cells;
    extensions = frequent.toArray(new Extension[0]);
    extensionsOfRow = new long[(extensions.length + 63) >>> 6][owners.length];
    long[] square = new long[64];
    for (int group = 0; group < extensionsOfRow.length; group++) {
      for (int row = 0; row < owners.length; row += 64) {
        for (int x = 0; x < 64; x++) {
          int number = group * 64 + x;
          square[x] = number < extensions.length ? extensions[number].rows[row >>> 6] : 0;
        }
        transpose(square);
        System.arraycopy(square, 0, extensionsOfRow[group], row, Math.min(64, owners.length - row));
      }
    }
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

  /** Mirrors 64 by 64 bits in their diagonal, by swapping ever smaller blocks. */
  static void transpose(long[] square) {
    swapBlocks(square, 32, 0x00000000FFFFFFFFL);
    swapBlocks(square, 16, 0x0000FFFF0000FFFFL);
    swapBlocks(square, 8, 0x00FF00FF00FF00FFL);
    swapBlocks(square, 4, 0x0F0F0F0F0F0F0F0FL);
    swapBlocks(square, 2, 0x3333333333333333L);
    swapBlocks(square, 1, 0x5555555555555555L);
  }

  private static void swapBlocks(long[] square, int size, long lowHalves) {
    for (int k = 0; k < 32; k++) {
      int i = k + (k & -size);
      long difference = ((square[i] >>> size) ^ square[i + size]) & lowHalves;
      square[i] ^= difference << size;
      square[i + size] ^= difference;
    }
  }
}
