package graphstreams.mining.search;

import graphstreams.OverBudgetException;
import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The embeddings and frequent extensions of the pattern being visited, worked out from its
 * parent's. The graphs are read by a {@link PackedStep} or a {@link ListedStep}, which add the rows
 * and note their arcs here. One object serves one thread.
 *
 * <p><b>Shared embeddings.</b> A row is a row of the parent plus one vertex. It is written out in
 * full only if the pattern turns out to have children.
 *
 * <p><b>Inherited extensions.</b> Only the new vertex is looked up in the graph. At the old ones a
 * row has the extensions of its parent row, less any whose last target the new vertex took. Those
 * that were infrequent in the parent are infrequent here, and are never counted.
 */
final class Growth {
  /** The cells of one table may take an eighth of the heap. */
  private static final long MAX_CELLS = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 16);

  Embeddings parent = Embeddings.NONE;
  int width;
  int rows;

  /** The graphs that hold the pattern, focus and complement together. */
  int support;

  /** Each row's graph. */
  int[] owners = new int[64];

  private int[] parentRows = new int[64];
  private char[] lastVertices = new char[64];

  private final Database database;
  private final EdgeTypes types;
  private final long maxRows;
  private final RowMarks marks;
  private final Tally tally = new Tally();
  private final ListedStep listed;
  private final PackedStep packed;
  private final int[] batch = new int[PackedStep.MOST_ROWS];
  private final long[] square = new long[64];

  // The tally has four runs of slots. For each extension of the parent: the rows that lose it
  // (turned into those that keep it when a block ends), and those where it leads to the new vertex
  // and so closes a ring. For each type of arc at the new vertex: the way out, and the loop.
  private int closingSlots;
  private int outwardSlots;
  private int loopSlots;

  Growth(Database database, RowMarks marks, long maxRows) {
    this.database = database;
    this.types = database.types;
    this.marks = marks;
    this.maxRows = maxRows;
    listed = new ListedStep(this, database, marks);
    packed = new PackedStep(this, database, listed);
  }

  /** Starts at one vertex, found at these pairs of graph and vertex, and returns its extensions. */
  List<Extension> root(int label, int[] places) {
    start(Embeddings.NONE, label, places.length / 2);
    for (int i = 0; i < places.length; i += 2) {
      listed.root(places[i], places[i + 1]);
    }
    return finish(label);
  }

  /** Adds one of a parent's extensions to it, and returns the extensions of the result. */
  List<Extension> child(Embeddings of, int number) {
    Extension extension = of.extensions[number];
    boolean closing = Shape.to(extension.edge) < of.width;
    int label = closing ? -1 : types.toLabel[Shape.type(extension.edge)];
    start(of, label, extension.rowCount);
    for (int count = nextBatch(extension, 0);
        count > 0;
        count = nextBatch(extension, (batch[count - 1] >>> 6) + 1)) {
      if (closing) {
        close(count, number);
      } else {
        packed.grow(batch, count, number);
      }
    }
    return finish(label);
  }

  /** The graph's vertex on which a row puts a pattern vertex. */
  int vertex(int row, int position) {
    return position < parent.width ? parent.vertex(parentRows[row], position) : lastVertices[row];
  }

  /** Marks the vertices of a row in the {@link RowMarks}. */
  void mark(int row) {
    int stamp = marks.mark(parent, parentRows[row]);
    marks.marks[lastVertices[row]] = stamp + width - 1;
  }

  /** The graphs that hold the pattern, ascending. */
  int[] holders() {
    int[] holders = new int[support];
    for (int row = 0, count = 0; row < rows; row++) {
      holders[count] = owners[row];
      count += row + 1 < rows && owners[row + 1] != owners[row] ? 1 : 0;
    }
    return holders;
  }

  /** The rows in full, for the children. */
  Embeddings table(List<Extension> extensions) {
    if ((long) rows * width > MAX_CELLS) {
      throw tooMany(MAX_CELLS / width, "give Java more memory (-Xmx)");
    }
    char[] cells = new char[rows * width];
    long[] used = new long[rows];
    int inherited = parent.width;
    for (int row = 0; row < rows; row++) {
      used[row] = parent.used[parentRows[row]] | 1L << lastVertices[row];
      cells[row * width + width - 1] = lastVertices[row];
      System.arraycopy(parent.cells, parentRows[row] * inherited, cells, row * width, inherited);
    }
    return new Embeddings(width, Arrays.copyOf(owners, rows), cells, used, extensions);
  }

  /** Adds a row, and returns the bit that stands for it until the next is added. */
  long addRow(int parentRow, int graph, int lastVertex) {
    if ((rows & 63) == 0 && rows > 0) {
      endBlock(graph);
      makeRoom();
    }
    parentRows[rows] = parentRow;
    owners[rows] = graph;
    lastVertices[rows] = (char) lastVertex;
    return 1L << rows++;
  }

  /** The row with this bit, if there is one, does not inherit this extension of the parent. */
  void lose(int number, long bit) {
    tally.slots[number] |= bit;
  }

  /** The row with this bit, if there is one, has an arc from its new vertex to a free one. */
  void noteOutward(int type, long bit) {
    tally.slots[outwardSlots + type] |= bit;
  }

  /**
   * The row with this bit has an arc from its new vertex back to a position. Returns the parent's
   * extension that so lost a target, or -1.
   */
  int noteInward(int position, int type, long bit) {
    if (position == parent.width) {
      tally.slots[loopSlots + type] |= bit;
      return -1;
    }
    int number = parent.find(Shape.edge(position, parent.width, types.reverse[type]));
    if (number >= 0) {
      tally.slots[closingSlots + number] |= bit;
    }
    return number;
  }

  private void start(Embeddings of, int newLabel, int expectedRows) {
    parent = of;
    width = of.width + (newLabel < 0 ? 0 : 1);
    rows = 0;
    support = 0;
    int first = newLabel < 0 ? 0 : types.firstType[newLabel];
    int typeCount = newLabel < 0 ? 0 : types.firstType[newLabel + 1] - first;
    closingSlots = of.extensions.length;
    outwardSlots = 2 * closingSlots - first;
    loopSlots = outwardSlots + typeCount;
    tally.start(2 * closingSlots + 2 * typeCount, expectedRows);
  }

  /**
   * Puts the next rows that have an extension, from this word on, into the batch; says how many.
   */
  private int nextBatch(Extension extension, int firstWord) {
    int count = 0;
    for (int word = firstWord; word < extension.rows.length && count <= batch.length - 64; word++) {
      for (long left = extension.rows[word]; left != 0; left &= left - 1) {
        batch[count++] = word << 6 | Long.numberOfTrailingZeros(left);
      }
    }
    return count;
  }

  /** Adds the rows of the batch as they are, for an extension that closes a ring. */
  private void close(int count, int number) {
    for (int i = 0; i < count; i++) {
      lose(number, addRow(batch[i], parent.owners[batch[i]], parent.vertex(batch[i], width - 1)));
    }
  }

  /** Works out what the latest 64 rows inherit, and tallies them. */
  private void endBlock(int nextGraph) {
    int first = (rows - 1) & -64;
    int count = rows - first;
    long[] slots = tally.slots;
    for (int group = 0; group << 6 < closingSlots; group++) {
      parent.gather(group, parentRows, first, count, square);
      for (int x = group << 6, end = Math.min(closingSlots, x + 64); x < end; x++) {
        slots[x] = square[x & 63] & ~slots[x];
      }
    }
    long graphEnds = 0;
    long focus = 0;
    for (int r = count - 1, next = nextGraph; r >= 0; r--) {
      int graph = owners[first + r];
      graphEnds = graphEnds << 1 | (-(graph ^ next) | (graph ^ next)) >>> 31;
      focus = focus << 1 | (graph - database.focusCount) >>> 31;
      next = graph;
    }
    support += Long.bitCount(graphEnds);
    tally.addBlock(graphEnds, focus);
  }

  private List<Extension> finish(int newLabel) {
    endBlock(-1);
    List<Extension> frequent = new ArrayList<>();
    int least = database.minCount;
    for (int x = 0; x < closingSlots; x++) {
      long edge = parent.extensions[x].edge;
      boolean outward = Shape.to(edge) == parent.width;
      long renumbered = outward ? Shape.edge(Shape.from(edge), width, Shape.type(edge)) : edge;
      tally.addIfFrequent(x, renumbered, least, frequent);
      tally.addIfFrequent(closingSlots + x, edge, least, frequent);
    }
    if (newLabel >= 0) {
      int last = width - 1;
      for (int type = types.firstType[newLabel]; type < types.firstType[newLabel + 1]; type++) {
        tally.addIfFrequent(outwardSlots + type, Shape.edge(last, width, type), least, frequent);
        tally.addIfFrequent(loopSlots + type, Shape.edge(last, last, type), least, frequent);
      }
    }
    return frequent;
  }

  private void makeRoom() {
    if (rows >= Math.min(maxRows, MAX_CELLS / 4)) {
      throw tooMany(rows, rows >= maxRows ? "raise -budget" : "give Java more memory (-Xmx)");
    } else if (rows == owners.length) {
      owners = Arrays.copyOf(owners, 2 * rows);
      parentRows = Arrays.copyOf(parentRows, 2 * rows);
      lastVertices = Arrays.copyOf(lastVertices, 2 * rows);
    }
  }

  private OverBudgetException tooMany(long most, String remedy) {
    return new OverBudgetException(
        "a pattern of "
            + width
            + " vertices lies in the graphs in more than "
            + most
            + " ways: set -maxEdges, raise the support (-m), or "
            + remedy);
  }
}
