package graphstreams.mining.search;

import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import org.jspecify.annotations.Nullable;

/**
 * <b>Inherited extensions.</b> Finds the extensions of a pattern that has just gained an edge, by
 * looking up only its new vertex in the graphs. At the old ones a row has the extensions of its
 * parent row, in the same slots, less any whose last target the new vertex took. Those that were
 * rare in the parent are rare here, and their slots go to the new vertex. One object serves one
 * thread.
 */
final class Inheritance {
  private final long[] words;
  private final EdgeTypes types;
  private final Growth growth;
  private final Tally tally;
  private final Work work;

  /** The bit of the slot for the way out of the new vertex by each type of arc, or 0. */
  private final long[] bitOfType;

  // The slots in use, the inherited ones first, each with its edge.
  private final int[] slots = new int[Long.SIZE];
  private final long[] edges = new long[Long.SIZE];
  private final Extension[] frequent = new Extension[Long.SIZE];

  /** For each inherited way out, the bit of the slot where it leads to the new vertex, or 0. */
  private final long[] closingBits = new long[Long.SIZE];

  private int[] unusual = {};
  private int slotCount;
  private int inheritedCount;
  private long inUse;
  private int nextSlot;
  private boolean outOfSlots;

  Inheritance(Database database, Growth growth, Tally tally, Work work) {
    this.growth = growth;
    this.tally = tally;
    this.work = work;
    words = database.words;
    types = database.types;
    bitOfType = new long[types.reverse.length];
  }

  /**
   * Gives the table that has just been grown its extensions with this many graphs in the focus, or
   * says that they do not fit in 64 slots. A single vertex was not grown by any extension.
   */
  boolean extend(Embeddings parent, @Nullable Extension by, Embeddings table, int least) {
    if (parent.safe.length > 1) {
      return false;
    }
    table.makeMasks(1);
    inherit(parent, table.width);
    long own = by == null || by.slot == Extension.NO_SLOT ? 0 : 1L << by.slot;
    if (table.width == parent.width) {
      copyMasks(parent, table, inUse & ~own);
    } else {
      findMasks(parent, table, own, by == null ? -1 : by.edges[0]);
    }
    for (int i = inheritedCount; i < slotCount; i++) {
      bitOfType[Shape.type(edges[i])] = 0;
    }
    if (!outOfSlots) {
      tally.gather(table);
      tally.count(inUse);
      table.extensions = frequent(least);
    }
    return !outOfSlots;
  }

  private void inherit(Embeddings parent, int width) {
    slotCount = 0;
    inUse = 0;
    nextSlot = 0;
    outOfSlots = false;
    for (Extension extension : parent.extensions) {
      long edge = extension.edges[0];
      if (extension.slot != Extension.NO_SLOT) {
        boolean outward = Shape.to(edge) == parent.width;
        edges[slotCount] = outward ? Shape.edge(Shape.from(edge), width, Shape.type(edge)) : edge;
        closingBits[slotCount] = 0;
        slots[slotCount++] = extension.slot;
        inUse |= 1L << extension.slot;
      }
    }
    inheritedCount = slotCount;
  }

  private Extension[] frequent(int least) {
    int count = 0;
    for (int i = 0; i < slotCount; i++) {
      int inFocus = tally.inFocus[slots[i]];
      int support = inFocus + tally.inComplement[slots[i]];
      if (inFocus >= least && support > 0) {
        frequent[count++] = new Extension(new long[] {edges[i]}, slots[i], support, inFocus);
      }
    }
    Extension[] result = new Extension[count];
    System.arraycopy(frequent, 0, result, 0, count);
    return result;
  }

  private void copyMasks(Embeddings parent, Embeddings table, long kept) {
    copy(parent.safe[0], growth.picked, table.safe[0], table.rows, kept);
    copy(parent.open[0], growth.picked, table.open[0], table.rows, kept);
  }

  private static void copy(long[] masks, int[] rows, long[] result, int count, long kept) {
    for (int row = 0; row < count; row++) {
      result[row] = masks[rows[row]] & kept;
    }
  }

  /** Each loop is a method of its own and needs few values, which the quick compiler repays. */
  private void findMasks(Embeddings parent, Embeddings table, long own, long entry) {
    if (unusual.length < table.rows + 1) {
      unusual = new int[table.rows + table.rows / 2 + 1];
    }
    copy(parent.safe[0], table.previousRows, table.safe[0], table.rows, inUse & ~own);
    copy(parent.open[0], table.previousRows, table.open[0], table.rows, inUse & ~own);
    keepOwn(table.safe[0], table.open[0], table.rows, own);
    int count = addWaysOut(table, entry < 0 ? 0 : 1);
    for (int i = 0; i < count; i++) {
      noteUnusual(table, unusual[i], entry);
    }
  }

  /** A row keeps the extension by which it grew if there was another arc of the kind to choose. */
  private void keepOwn(long[] safe, long[] open, int rows, long own) {
    for (int row = 0; row < rows; row++) {
      int left = growth.choices[growth.sources[row]] - (1 << (Arcs.cyclic(growth.arcs[row]) << 4));
      safe[row] |= own & (-(left & 0xFFFF) >> 31);
      open[row] |= own & (-(left >>> 16) >> 31);
    }
  }

  /** Adds the arcs that lead out of each row's new vertex, and lists the rows with more to say. */
  private int addWaysOut(Embeddings table, int entries) {
    long[] all = words;
    long[] bits = bitOfType;
    int count = 0;
    for (int row = 0; row < table.rows; row++) {
      long used = table.used[row];
      long safe = 0;
      long open = 0;
      int inward = 0;
      int a = table.lastVertices[row];
      for (int last = a + Arcs.degree(all[a]); a < last; ) {
        long arc = all[++a];
        int taken = Arcs.taken(arc, used);
        long bit = bits[Arcs.type(arc)];
        if (bit == 0) {
          bit = newWayOut(table.width, Arcs.type(arc));
        }
        bit &= taken - 1;
        long cyclic = bit & -Arcs.cyclic(arc);
        open |= cyclic;
        safe |= bit ^ cyclic;
        inward += taken;
      }
      table.safe[0][row] |= safe;
      table.open[0][row] |= open;
      unusual[count] = row;
      count += (entries - inward) >>> 31;
    }
    work.spend(table.rows);
    return count;
  }

  /** Deals with the arcs from a row's new vertex whose targets seem to be in use. */
  private void noteUnusual(Embeddings table, int row, long entry) {
    int vertex = table.lastVertices[row];
    int origin = entry < 0 ? -1 : growth.origins[growth.sources[row]];
    int last = table.width - 1;
    long used = table.used[row];
    for (int a = vertex + Arcs.degree(words[vertex]); a > vertex; a--) {
      long arc = words[a];
      int back = types.reverse[Arcs.type(arc)];
      if (Arcs.taken(arc, used) != 0 && (Arcs.target(arc) != origin || back != Shape.type(entry))) {
        int position = table.position(row, Arcs.target(arc));
        work.spend(3);
        if (position < 0) {
          (Arcs.cyclic(arc) == 0 ? table.safe : table.open)[0][row] |= bitOfType[Arcs.type(arc)];
        } else if (position == last) {
          table.safe[0][row] |= bitOfNew(Shape.edge(last, last, Arcs.type(arc)));
        } else {
          noteClosing(table, row, Shape.edge(position, table.width, back), Arcs.target(arc));
        }
      }
    }
  }

  /** An old vertex has an arc to the new one, which now closes a cycle and no longer leads out. */
  private void noteClosing(Embeddings table, int row, long edge, int vertex) {
    int outward = indexOf(edge, 0, inheritedCount);
    if (outward >= 0) {
      int type = Shape.type(edge);
      if (closingBits[outward] == 0) {
        closingBits[outward] = bitOfNew(Shape.edge(Shape.from(edge), table.width - 1, type));
      }
      table.safe[0][row] |= closingBits[outward];
      long header = words[vertex];
      for (int a = vertex + Arcs.degree(header); a > vertex; a--) {
        long arc = words[a];
        if (Arcs.type(arc) == type && Arcs.cyclic(arc) != 0 && table.isFree(row, header, arc)) {
          return;
        }
      }
      table.open[0][row] &= ~(1L << slots[outward]);
    }
  }

  private long newWayOut(int width, int type) {
    bitOfType[type] = bitOfNew(Shape.edge(width - 1, width, type));
    return bitOfType[type];
  }

  private long bitOfNew(long edge) {
    int known = indexOf(edge, inheritedCount, slotCount);
    if (known >= 0) {
      return 1L << slots[known];
    } else if (slotCount == Long.SIZE) {
      outOfSlots = true;
      return 0;
    }
    while ((inUse >>> nextSlot & 1) != 0) {
      nextSlot++;
    }
    edges[slotCount] = edge;
    slots[slotCount++] = nextSlot;
    inUse |= 1L << nextSlot;
    return 1L << nextSlot;
  }

  private int indexOf(long edge, int from, int to) {
    for (int i = from; i < to; i++) {
      if (edges[i] == edge) {
        return i;
      }
    }
    return -1;
  }
}
