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
    int[] sources = growth.sources;
    for (int row = 0; row < table.rows; row++) {
      table.safe[0][row] = parent.safe[0][sources[row]] & kept;
      table.open[0][row] = parent.open[0][sources[row]] & kept;
    }
  }

  private void findMasks(Embeddings parent, Embeddings table, long own, long entry) {
    long[] all = words;
    long[] parentSafe = parent.safe[0];
    long[] parentOpen = parent.open[0];
    long[] safeMasks = table.safe[0];
    long[] openMasks = table.open[0];
    long kept = inUse & ~own;
    int entries = entry < 0 ? 0 : 1;
    long looked = 0;
    for (int row = 0, rows = table.rows; row < rows; row++) {
      int source = growth.sources[row];
      long reached = growth.arcs[row];
      int left = growth.choices[source] - (1 << (Arcs.cyclic(reached) << 4));
      long safe = (parentSafe[source] & kept) | (own & -(left & 0xFFFF) >> 31);
      long open = (parentOpen[source] & kept) | (own & -(left >>> 16) >> 31);
      long used = table.used[row];
      int vertex = Arcs.target(reached);
      int degree = Arcs.degree(all[vertex]);
      int inward = 0;
      for (int a = vertex + 1; a <= vertex + degree; a++) {
        long arc = all[a];
        long bit = bitOfType[Arcs.type(arc)];
        if (bit == 0) {
          bit = newWayOut(table.width, Arcs.type(arc));
        }
        int taken = Arcs.taken(arc, used);
        long cyclic = -Arcs.cyclic(arc);
        bit &= taken - 1;
        safe |= bit & ~cyclic;
        open |= bit & cyclic;
        inward += taken;
      }
      safeMasks[row] = safe;
      openMasks[row] = open;
      looked += degree;
      if (inward > entries) {
        noteInward(table, row, entry);
        looked += 4L * inward;
      }
    }
    work.spend(looked / 4);
  }

  /** Deals with the arcs from a row's new vertex whose targets seem to be in use. */
  private void noteInward(Embeddings table, int row, long entry) {
    int vertex = table.lastVertices[row];
    int last = table.width - 1;
    for (int a = vertex + Arcs.degree(words[vertex]); a > vertex; a--) {
      long arc = words[a];
      if (Arcs.taken(arc, table.used[row]) != 0) {
        int position = table.position(row, Arcs.target(arc));
        int back = types.reverse[Arcs.type(arc)];
        if (position < 0) {
          (Arcs.cyclic(arc) == 0 ? table.safe : table.open)[0][row] |= bitOfType[Arcs.type(arc)];
        } else if (position == last) {
          table.safe[0][row] |= bitOfNew(Shape.edge(last, last, Arcs.type(arc)));
        } else if (Shape.edge(position, last, back) != entry) {
          noteClosing(table, row, position, Arcs.target(arc), back);
        }
      }
    }
  }

  /** An old vertex has an arc to the new one, which now closes a cycle and no longer leads out. */
  private void noteClosing(Embeddings table, int row, int position, int vertex, int type) {
    int outward = indexOf(Shape.edge(position, table.width, type), 0, inheritedCount);
    if (outward >= 0) {
      table.safe[0][row] |= bitOfNew(Shape.edge(position, table.width - 1, type));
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
