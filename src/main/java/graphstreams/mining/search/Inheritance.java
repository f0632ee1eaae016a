package graphstreams.mining.search;

import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * <b>Inherited extensions.</b> Finds the extensions of a pattern that has just gained an edge, by
 * looking up only its new vertex in the graphs. At the old ones a row has the extensions of its
 * parent row, in the same slots, less any whose last target the new vertex took. Those that were
 * rare in the parent are rare here, and their slots go to the new vertex. One object serves one
 * thread.
 */
final class Inheritance {
  private static final int KNOWN_BITS = 8;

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

  // Where the other arcs of a new vertex all lead out, its slots follow from the kinds of its arcs.
  // These are the latest of the current table, by a hash of the kinds.
  private final long[] knownKinds = new long[1 << KNOWN_BITS];
  private final long[] knownSafe = new long[1 << KNOWN_BITS];
  private final long[] knownOpen = new long[1 << KNOWN_BITS];
  private long tableStamp;

  // The other rows, which are dealt with in batches.
  private final int[] unusual = new int[64];
  private final int[] unusualVertices = new int[64];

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

  /** A row keeps the extension by which it grew if there was another arc of the kind to choose. */
  private void findMasks(Embeddings parent, Embeddings table, long own, long entry) {
    tableStamp += 1L << 41;
    if (tableStamp == 0) {
      Arrays.fill(knownKinds, 0);
    }
    long[] parentSafe = parent.safe[0];
    long[] parentOpen = parent.open[0];
    long[] safe = table.safe[0];
    long[] open = table.open[0];
    long kept = inUse & ~own;
    int entries = entry < 0 ? 0 : 1;
    int waiting = 0;
    for (int row = 0; row < table.rows; row++) {
      long arc = growth.arcs[row];
      int left = growth.choices[growth.sources[row]] - (1 << (Arcs.cyclic(arc) << 4));
      int source = table.previousRows[row];
      long safeMask = (parentSafe[source] & kept) | (own & (-(left & 0xFFFF) >> 31));
      long openMask = (parentOpen[source] & kept) | (own & (-(left >>> 16) >> 31));
      long summary = growth.summaries[row];
      if (summary < 0 && Arcs.takenIn(summary, table.used[row]) == entries) {
        long kinds = Arcs.kinds(summary) | (long) Arcs.cyclic(arc) << 40 | tableStamp;
        int known = (int) ((kinds * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - KNOWN_BITS));
        if (knownKinds[known] != kinds) {
          safe[row] = 0;
          open[row] = 0;
          lookAround(table, row, entry);
          knownKinds[known] = kinds;
          knownSafe[known] = safe[row];
          knownOpen[known] = open[row];
        }
        safe[row] = safeMask | knownSafe[known];
        open[row] = openMask | knownOpen[known];
      } else {
        safe[row] = safeMask;
        open[row] = openMask;
        unusual[waiting++] = row;
        if (waiting == unusual.length) {
          lookAroundAll(table, waiting, entry);
          waiting = 0;
        }
      }
    }
    lookAroundAll(table, waiting, entry);
    work.spend(table.rows / 2);
  }

  private void lookAroundAll(Embeddings table, int count, long entry) {
    for (int i = 0; i < count; i++) {
      unusualVertices[i] = table.lastVertices[unusual[i]];
    }
    growth.fetch(unusualVertices, 0, count);
    for (int i = 0; i < count; i++) {
      lookAround(table, unusual[i], entry);
    }
  }

  /** Notes the arcs of a row's new vertex, but for the one by which it came. */
  private void lookAround(Embeddings table, int row, long entry) {
    int vertex = table.lastVertices[row];
    int origin = entry < 0 ? -1 : growth.origins[growth.sources[row]];
    int degree = Arcs.degree(words[vertex]);
    long used = table.used[row];
    long safe = 0;
    long open = 0;
    for (int a = vertex + degree; a > vertex; a--) {
      long arc = words[a];
      int type = Arcs.type(arc);
      if (Arcs.target(arc) == origin && types.reverse[type] == Shape.type(entry)) {
        continue;
      }
      int position = Arcs.taken(arc, used) == 0 ? -1 : table.position(row, Arcs.target(arc));
      if (position < 0) {
        long bit = bitOfType[type] != 0 ? bitOfType[type] : newWayOut(table.width, type);
        open |= bit & -Arcs.cyclic(arc);
        safe |= bit & (Arcs.cyclic(arc) - 1);
      } else if (position == table.width - 1) {
        safe |= bitOfNew(Shape.edge(position, position, type));
      } else {
        long edge = Shape.edge(position, table.width, types.reverse[type]);
        noteClosing(table, row, edge, Arcs.target(arc));
      }
    }
    table.safe[0][row] |= safe;
    table.open[0][row] |= open;
    work.spend(1 + degree / 2);
  }

  /** An old vertex has an arc to the new one, which now closes a cycle and no longer leads out. */
  private void noteClosing(Embeddings table, int row, long edge, int vertex) {
    int outward = indexOf(edge, 0, inheritedCount);
    work.spend(1 + table.width / 6);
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
