package graphstreams.drift.bursts;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;

/** A positive number for each of the keys that were used last. */
final class RecentKeys implements Stateful {
  static final int CAPACITY = 16_384;

  private final Long2LongLinkedOpenHashMap values = new Long2LongLinkedOpenHashMap();

  /** The key's number, or 0 if it has none. Counts as a use. */
  long get(long key) {
    return values.getAndMoveToLast(key);
  }

  void put(long key, long value) {
    values.putAndMoveToLast(key, value);
  }

  /** Forgets all but the {@link #CAPACITY} keys that were used last. */
  void trim() {
    while (values.size() > CAPACITY) {
      values.removeFirstLong();
    }
  }

  @Override
  public void save(StateWriter out) {
    out.writeLongs(values.keySet().toLongArray());
    out.writeLongs(values.values().toLongArray());
  }

  @Override
  public void restore(StateReader in) {
    long[] keys = in.readLongs();
    long[] numbers = in.readLongs();
    for (int i = 0; i < keys.length; i++) {
      put(keys[i], numbers[i]);
    }
  }
}
