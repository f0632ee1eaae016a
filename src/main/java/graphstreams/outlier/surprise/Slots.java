package graphstreams.outlier.surprise;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.Arrays;

/**
 * A bounded hash table of records with a fixed number of fields, in flat arrays. A key, itself a
 * hash, belongs to one bucket of eight slots. A full bucket doubles the table or, at the cap, gives
 * up the slot that was claimed longest ago.
 */
final class Slots implements Stateful {
  static final int BUCKET = 8;

  private static final long EMPTY = 0;

  private final int fields;
  private final int mostSlots;
  private long[] keys = {};
  private long[] claimedAt = {};

  /** The fields of each slot, and then those of an absent key, which stay 0. */
  private long[] cells = {};

  private long claims;
  private long forgotten;

  Slots(int fields, int cap) {
    this.fields = fields;
    mostSlots = Integer.highestOneBit(cap);
    allocate(BUCKET);
  }

  private void allocate(int slots) {
    keys = new long[slots];
    claimedAt = new long[slots];
    cells = new long[(slots + 1) * fields];
  }

  /** The key's slot, to be read only. An absent key has one whose fields are all 0. */
  int find(long hash) {
    long key = hash | 1;
    int first = bucketOf(key);
    for (int slot = first; slot < first + BUCKET; slot++) {
      if (keys[slot] == key) {
        return slot;
      }
    }
    return keys.length;
  }

  /** The same, for a key that may well be in this slot. */
  int find(long hash, int likely) {
    return likely < keys.length && keys[likely] == (hash | 1) ? likely : find(hash);
  }

  /** The key's slot, made if need be. That may move other keys, but spares the last one claimed. */
  int claim(long hash, int likely) {
    int slot = find(hash, likely);
    if (slot == keys.length) {
      slot = admit(hash | 1);
    }
    claimedAt[slot] = ++claims;
    return slot;
  }

  private int admit(long key) {
    int slot = stalest(key);
    while (keys[slot] != EMPTY && keys.length < mostSlots) {
      grow();
      slot = stalest(key);
    }
    if (keys[slot] != EMPTY) {
      forgotten++;
      Arrays.fill(cells, slot * fields, (slot + 1) * fields, 0);
    }
    keys[slot] = key;
    return slot;
  }

  /** An empty slot was never claimed, so it comes first. */
  private int stalest(long key) {
    int first = bucketOf(key);
    int stalest = first;
    for (int slot = first + 1; slot < first + BUCKET; slot++) {
      stalest = claimedAt[slot] < claimedAt[stalest] ? slot : stalest;
    }
    return stalest;
  }

  private int bucketOf(long key) {
    return (int) (key >>> 32) & (keys.length - BUCKET);
  }

  /** Each bucket splits in two, so every key finds room. */
  private void grow() {
    long[] oldKeys = keys;
    long[] oldClaims = claimedAt;
    long[] oldCells = cells;
    allocate(2 * keys.length);
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != EMPTY) {
        int slot = stalest(oldKeys[old]);
        keys[slot] = oldKeys[old];
        claimedAt[slot] = oldClaims[old];
        System.arraycopy(oldCells, old * fields, cells, slot * fields, fields);
      }
    }
  }

  long bits(int slot, int field) {
    return cells[slot * fields + field];
  }

  void setBits(int slot, int field, long bits) {
    cells[slot * fields + field] = bits;
  }

  double get(int slot, int field) {
    return Double.longBitsToDouble(bits(slot, field));
  }

  void set(int slot, int field, double value) {
    setBits(slot, field, Double.doubleToRawLongBits(value));
  }

  void add(int slot, int field, double value) {
    set(slot, field, get(slot, field) + value);
  }

  void scale(int slot, int field, double factor) {
    set(slot, field, get(slot, field) * factor);
  }

  /** How many keys had to give up their slot. */
  long forgotten() {
    return forgotten;
  }

  long byteSize() {
    return (long) Long.BYTES * (2L * keys.length + cells.length);
  }

  /** With its bytes reversed, a small whole number held as a double is stored in few bytes. */
  @Override
  public void save(StateWriter out) {
    out.writeInt(keys.length);
    out.writeLong(claims);
    out.writeLong(forgotten);
    for (int slot = 0; slot < keys.length; slot++) {
      out.writeLong(keys[slot]);
      if (keys[slot] != EMPTY) {
        out.writeLong(claims - claimedAt[slot]);
        for (int field = 0; field < fields; field++) {
          out.writeLong(Long.reverseBytes(bits(slot, field)));
        }
      }
    }
  }

  @Override
  public void restore(StateReader in) {
    allocate(in.readInt());
    claims = in.readLong();
    forgotten = in.readLong();
    for (int slot = 0; slot < keys.length; slot++) {
      keys[slot] = in.readLong();
      if (keys[slot] != EMPTY) {
        claimedAt[slot] = claims - in.readLong();
        for (int field = 0; field < fields; field++) {
          setBits(slot, field, Long.reverseBytes(in.readLong()));
        }
      }
    }
  }
}
