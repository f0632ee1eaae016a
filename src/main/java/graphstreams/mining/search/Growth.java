package graphstreams.mining.search;

import graphstreams.OverBudgetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The embeddings and frequent extensions of the pattern being visited, worked out from its
 * parent's. This is the miner's inner loop. One object serves one thread.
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

  int width;
  int rows;

  /** The graphs that hold the pattern, focus and complement together. */
  int support;

  /** Each row's graph. */
  int[] owners = new int[64];

  private int[] parentRows = new int[64];
  private char[] newVertices = new char[64];

  private final Database database;
  private final EdgeTypes types;
  private final long maxRows;
  private final RowMarks marks;
  private final Tally tally = new Tally();
  private final int[] targets;
  private final long[] square = new long[64];
  private Embeddings parent = Embeddings.NONE;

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
    targets = new int[database.mostVertices + 1];
  }

  /** Starts at one vertex, found at these pairs of graph and vertex, and returns its extensions. */
  List<Extension> root(int label, int[] places) {
    start(Embeddings.NONE, label, places.length / 2);
    for (int i = 0; i < places.length; i += 2) {
      addRow(0, places[i]);
      addVertex(database.starts[places[i]], places[i + 1], marks.mark(parent, 0), -1);
    }
    return finish(label);
  }

  /** Adds one of a parent's extensions to it, and returns the extensions of the result. */
  List<Extension> child(Embeddings of, int number) {
    Extension extension = of.extensions[number];
    boolean closing = Shape.to(extension.edge) < of.width;
    int label = closing ? -1 : types.toLabel[Shape.type(extension.edge)];
    start(of, label, extension.rowCount);
    for (int word = 0; word < extension.rows.length; word++) {
      for (long left = extension.rows[word]; left != 0; left &= left - 1) {
        int row = word << 6 | Long.numberOfTrailingZeros(left);
        if (closing) {
          addRow(row, of.owners[row]);
          tally.slots[number] |= 1L << (rows - 1);
        } else {
          grow(row, number, Shape.from(extension.edge), Shape.type(extension.edge));
        }
      }
    }
    return finish(label);
  }

  /** The graph's vertex on which a row puts a pattern vertex. */
  int vertex(int row, int position) {
    return position < parent.width
        ? parent.cells[parentRows[row] * parent.width + position]
        : newVertices[row];
  }

  /** Marks the vertices of a row in the {@link RowMarks}. */
  void mark(int row) {
    int stamp = marks.mark(parent, parentRows[row]);
    marks.marks[vertex(row, width - 1)] = stamp + width - 1;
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
    int inherited = parent.width;
    for (int row = 0; row < rows; row++) {
      cells[row * width + width - 1] = newVertices[row];
      System.arraycopy(parent.cells, parentRows[row] * inherited, cells, row * width, inherited);
    }
    return new Embeddings(width, Arrays.copyOf(owners, rows), cells, extensions);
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

  /** Adds a row for each way in which a parent row has an extension to a new vertex. */
  private void grow(int parentRow, int number, int position, int type) {
    int graph = parent.owners[parentRow];
    int[] arcs = database.arcs;
    int start = database.starts[graph];
    int[] mark = marks.marks;
    int stamp = marks.mark(parent, parentRow);
    int from = parent.cells[parentRow * parent.width + position];
    int count = 0;
    for (int a = arcs[start + from], end = arcs[start + from + 1]; a < end; a++) {
      int target = IndexedGraph.target(arcs[a]);
      targets[count] = target;
      count += (((IndexedGraph.type(arcs[a]) ^ type) - 1) & (mark[target] - stamp)) >>> 31;
    }
    for (int t = 0; t < count; t++) {
      int target = targets[t];
      if (count == 1 || isFirstFreeTwin(start, target)) {
        addRow(parentRow, graph);
        tally.slots[number] |= (count == 1 ? 1L : 0L) << (rows - 1);
        addVertex(start, target, stamp, IndexedGraph.arc(types.reverse[type], from));
      }
    }
  }

  private boolean isFirstFreeTwin(int start, int vertex) {
    int twin = database.twins[start + vertex];
    return twin == vertex || marks.position(twin) >= 0;
  }

  private void addRow(int parentRow, int graph) {
    if ((rows & 63) == 0 && rows > 0) {
      endBlock(graph);
      makeRoom();
    }
    parentRows[rows] = parentRow;
    owners[rows++] = graph;
  }

  /** Gives the latest row its new vertex, reached by the arc {@code entry} or by none (-1). */
  private void addVertex(int start, int vertex, int stamp, int entry) {
    int[] arcs = database.arcs;
    int first = arcs[start + vertex];
    newVertices[rows - 1] = (char) vertex;
    long bit = 1L << (rows - 1);
    long[] slots = tally.slots;
    int[] mark = marks.marks;
    mark[vertex] = stamp + parent.width;
    int end = arcs[start + vertex + 1];
    int inward = end - first;
    for (int a = first; a < end; a++) {
      int outside = (mark[IndexedGraph.target(arcs[a])] - stamp) >> 31;
      slots[outwardSlots + IndexedGraph.type(arcs[a])] |= bit & outside;
      inward += outside;
    }
    if (inward > Math.min(1, parent.width)) {
      for (int a = first; a < end; a++) {
        if (marks.position(IndexedGraph.target(arcs[a])) >= 0 && (width == 1 || arcs[a] != entry)) {
          addClosing(start, arcs[a], bit);
        }
      }
    }
    mark[vertex] = 0;
  }

  /** Records an arc from the new vertex back into the row. */
  private void addClosing(int start, int arc, long bit) {
    int[] arcs = database.arcs;
    int other = IndexedGraph.target(arc);
    int position = marks.position(other);
    if (position == parent.width) {
      tally.slots[loopSlots + IndexedGraph.type(arc)] |= bit;
      return;
    }
    int type = types.reverse[IndexedGraph.type(arc)];
    int number = parent.find(Shape.edge(position, parent.width, type));
    if (number >= 0) {
      tally.slots[closingSlots + number] |= bit;
      for (int a = arcs[start + other]; a < arcs[start + other + 1]; a++) {
        if (IndexedGraph.type(arcs[a]) == type
            && marks.position(IndexedGraph.target(arcs[a])) < 0) {
          return;
        }
      }
      tally.slots[number] |= bit;
    }
  }

  /** Works out what the latest 64 rows inherit, and tallies them. */
  private void endBlock(int nextGraph) {
    int first = (rows - 1) & -64;
    int count = rows - first;
    long[] slots = tally.slots;
    for (int group = 0; group < parent.extensionsOfRow.length; group++) {
      long[] ofParent = parent.extensionsOfRow[group];
      for (int r = 0; r < count; r++) {
        square[r] = ofParent[parentRows[first + r]];
      }
      Arrays.fill(square, count, 64, 0);
      Embeddings.transpose(square);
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
      newVertices = Arrays.copyOf(newVertices, 2 * rows);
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
