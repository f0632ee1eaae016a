package graphstreams.mining.search;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * Large arrays that are free to be filled again, as new memory costs more than filling it. The
 * collector may take them when the heap is short. One object serves one thread.
 *
 * @param <A> the type of array
 */
final class Spares<A> {
  private static final int MOST = 96;

  /** From this length on, a table takes much of the heap, and may waste little of it. */
  private static final long DEAR = Runtime.getRuntime().maxMemory() / 64 / Embeddings.ROW_BYTES;

  private final List<SoftReference<A>> free = new ArrayList<>();
  private final IntFunction<A> make;
  private final ToIntFunction<A> length;

  Spares(IntFunction<A> make, ToIntFunction<A> length) {
    this.make = make;
    this.length = length;
  }

  /** One of a few lengths for each doubling, so that an array fits the next table too. */
  static int roundUp(int length) {
    int step = Math.max(64, Integer.highestOneBit(length) / (length > DEAR ? 16 : 2));
    return (length + step - 1) / step * step;
  }

  /** An array of at least this length, which starts with so many values of one that is given up. */
  A exchange(A old, int kept, int least) {
    A array = take(least);
    System.arraycopy(old, 0, array, 0, kept);
    give(old);
    return array;
  }

  void give(A array) {
    if (length.applyAsInt(array) > Embeddings.SMALL) {
      if (free.size() == MOST) {
        free.remove(0);
      }
      free.add(new SoftReference<>(array));
    }
  }

  private A take(int least) {
    A best = null;
    int place = 0;
    long shortest = least > DEAR ? least + least / 8 : Math.max(2L * least, DEAR / 16);
    for (int i = 0; i < free.size() && least > Embeddings.SMALL; i++) {
      A array = free.get(i).get();
      int size = array == null ? 0 : length.applyAsInt(array);
      if (size >= least && size < shortest) {
        best = array;
        place = i;
        shortest = size;
      }
    }
    if (best == null) {
      return make.apply(least);
    }
    free.remove(place);
    return best;
  }
}
