package graphstreams.mining.search;

import graphstreams.mining.index.Shape;
import graphstreams.state.SeededRandom;

/** A set of names of 128 bits that several threads add to. */
final class Claims {
  private static final int PART_BITS = 6;

  /** Open addressing over pairs of longs, at most half full. */
  private static final class Part {
    private long[] names = new long[32];
    private int size;

    synchronized boolean add(long kind, long hash) {
      int at = placeOf(names, kind, hash);
      if (names[at] != 0) {
        return false;
      }
      names[at] = kind;
      names[at + 1] = hash;
      if (++size > names.length / 4) {
        grow();
      }
      return true;
    }

    private void grow() {
      long[] larger = new long[2 * names.length];
      for (int i = 0; i < names.length; i += 2) {
        if (names[i] != 0) {
          System.arraycopy(names, i, larger, placeOf(larger, names[i], names[i + 1]), 2);
        }
      }
      names = larger;
    }

    private static int placeOf(long[] names, long kind, long hash) {
      int at = (int) hash & (names.length - 2);
      while (names[at] != 0 && (names[at] != kind || names[at + 1] != hash)) {
        at = (at + 2) & (names.length - 2);
      }
      return at;
    }
  }

  private final Part[] parts = new Part[1 << PART_BITS];

  Claims() {
    for (int i = 0; i < parts.length; i++) {
      parts[i] = new Part();
    }
  }

  /** Whether a name is new: a positive number, and a well-mixed one. */
  boolean add(long kind, long hash) {
    return parts[(int) (hash >>> -PART_BITS)].add(kind, hash);
  }

  /** Whether a canonical form is new. */
  boolean add(Shape name) {
    long one = SeededRandom.mix(name.labels[0] + 1L);
    long other = ~one;
    for (long edge : name.edges) {
      one = SeededRandom.mix(one + edge);
      other = SeededRandom.mix(other ^ edge);
    }
    return add(other | Long.MIN_VALUE, one);
  }
}
