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
  private final Batch batch;
  private final Tally tally;
  private final Work work;

  /** The bit of the slot for the way out of the new vertex by each type of arc, or 0. */
  private final long[] bitOfType;

  // The slots in use, the inherited ones first, each with its edge.
  private final int[] slots = new int[Long.SIZE];
  private final long[] edges = new long[Long.SIZE];
  private final long[] dominators = new long[Long.SIZE];
  private final Extension[] frequent = new Extension[Long.SIZE];

  /** For each inherited way out, the bit of the slot where it leads to the new vertex, or 0. */
  private final long[] closingBits = new long[Long.SIZE];

  // Where the other arcs of a new vertex all lead out, its slots follow from the kinds of its arcs.
  // These are the latest of the current table, by a hash of the kinds.
  private final long[] knownKinds = new long[1 << KNOWN_BITS];
  private final long[] knownSafe = new long[1 << KNOWN_BITS];
  private final long[] knownOpen = new long[1 << KNOWN_BITS];
  private long tableStamp;

  private Embeddings parent = Embeddings.NONE;

  /** The edge by which the table is grown, or -1 for a single vertex. */
  private long entry;

  /** The bit of that edge's slot in the parent, and those of the other inherited slots. */
  private long own;

  private long kept;
  private int[] unusual = new int[64];
  private int slotCount;
  private int inheritedCount;
  private long inUse;
  private int nextSlot;
  private boolean outOfSlots;

  Inheritance(Database database, Growth growth, Tally tally, Work work) {
    this.growth = growth;
    batch = growth.batch;
    this.tally = tally;
    this.work = work;
    words = database.words;
    types = database.types;
    bitOfType = new long[types.reverse.length];
  }

  /** Starts on a table whose parent has at most 64 slots. A single vertex has no extension. */
  void start(Embeddings of, @Nullable Extension by, Embeddings table) {
    for (int i = inheritedCount; i < slotCount; i++) {
      bitOfType[Shape.type(edges[i])] = 0;
    }
    parent = of;
    inherit(table.width);
    entry = by == null ? -1 : by.edges[0];
    own = by == null || by.slot == Extension.NO_SLOT ? 0 : 1L << by.slot;
    kept = inUse & ~own;
    tableStamp += 1L << 41;
    if (tableStamp == 0) {
      Arrays.fill(knownKinds, 0);
    }
  }

  /** Reads the rows that have just been added, from this one on, and returns the slots in use. */
  long read(Embeddings table, int first) {
    if (table.width == parent.width) {
      copy(parent.safe[0], growth.picked, table.safe[0], table.rows, kept);
      copy(parent.open[0], growth.picked, table.open[0], table.rows, kept);
    } else {
      findMasks(table, first);
    }
    return inUse;
  }

  /** Whether the extensions so far fit in 64 slots. If not, the masks are of no use. */
  boolean fits() {
    return !outOfSlots;
  }

  private void inherit(int width) {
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
        dominators[slotCount] = extension.dominators;
        slots[slotCount++] = extension.slot;
        inUse |= 1L << extension.slot;
      }
    }
    inheritedCount = slotCount;
  }

  /** The extensions with this many graphs in the focus. */
  Extension[] frequent(int least) {
    int count = 0;
    for (int i = 0; i < slotCount; i++) {
      int inFocus = tally.inFocus[slots[i]];
      int support = inFocus + tally.inComplement[slots[i]];
      if (inFocus >= least && support > 0) {
        frequent[count] = new Extension(new long[] {edges[i]}, slots[i], support, inFocus);
        frequent[count++].dominators = i < inheritedCount ? dominators[i] & kept : 0;
      }
    }
    Extension[] result = new Extension[count];
    System.arraycopy(frequent, 0, result, 0, count);
    return result;
  }

  private static void copy(long[] masks, int[] rows, long[] result, int count, long kept) {
    for (int row = 0; row < count; row++) {
      result[row] = masks[rows[row]] & kept;
    }
  }

  /** A row keeps the extension by which it grew if there was another arc of the kind to choose. */
  private void findMasks(Embeddings table, int first) {
    long[] parentSafe = parent.safe[0];
    long[] parentOpen = parent.open[0];
    long[] safe = table.safe[0];
    long[] open = table.open[0];
    long[] arcs = batch.arcs;
    int[] sources = batch.sources;
    int[] choices = batch.choices;
    int[] previousRows = table.previousRows;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      int left = choices[sources[i]] - (1 << (Arcs.cyclic(arcs[i]) << 4));
      int source = previousRows[first + i];
      safe[first + i] = (parentSafe[source] & kept) | (own & (-(left & 0xFFFF) >> 31));
      open[first + i] = (parentOpen[source] & kept) | (own & (-(left >>> 16) >> 31));
    }
    if (unusual.length <= count) {
      unusual = new int[2 * count];
    }
    int waiting = addKnown(table, first);
    for (int i = 0; i < waiting; i++) {
      learn(table, first + unusual[i], unusual[i]);
    }
    work.spend(count / 2);
  }

  /** Adds the slots of the new vertices that are like a known one, and lists the others. */
  private int addKnown(Embeddings table, int first) {
    long[] all = words;
    long[] arcs = batch.arcs;
    long[] used = table.used;
    long[] safe = table.safe[0];
    long[] open = table.open[0];
    int entries = entry < 0 ? 0 : 1;
    int waiting = 0;
    for (int i = 0, count = batch.count; i < count; i++) {
      long arc = arcs[i];
      long summary = all[Arcs.target(arc) - 1];
      long inRow = used[first + i];
      int taken = Arcs.takenIn((int) summary, inRow) + Arcs.takenIn((int) summary >>> 12, inRow);
      if (summary < 0 && taken - Arcs.missingIn(summary) == entries) {
        long kinds = Arcs.kinds(summary) | (long) Arcs.cyclic(arc) << 40 | tableStamp;
        int known = (int) ((kinds * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - KNOWN_BITS));
        if (knownKinds[known] != kinds) {
          learnKnown(table, first + i, i, known);
          knownKinds[known] = kinds;
        }
        safe[first + i] |= knownSafe[known];
        open[first + i] |= knownOpen[known];
      } else {
        unusual[waiting++] = i;
      }
    }
    return waiting;
  }

  private void learnKnown(Embeddings table, int row, int place, int known) {
    long safe = table.safe[0][row];
    long open = table.open[0][row];
    table.safe[0][row] = 0;
    table.open[0][row] = 0;
    learn(table, row, place);
    knownSafe[known] = table.safe[0][row];
    knownOpen[known] = table.open[0][row];
    table.safe[0][row] = safe;
    table.open[0][row] = open;
  }

  /** Notes the arcs of a row's new vertex, but for the one by which it came. */
  private void learn(Embeddings table, int row, int place) {
    int vertex = table.lastVertices[row];
    int origin = entry < 0 ? -1 : batch.origins[batch.sources[place]];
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
