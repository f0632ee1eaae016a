package graphstreams.mining.search;

import graphstreams.mining.index.Shape;
import java.util.Arrays;

/**
 * Where one pattern lies in the graphs: a table with a row for each embedding, in the order of the
 * graphs. A row stores only its last vertex, and which row of a narrower table has the others. The
 * thread that fills a table may fill it anew once its children are done, unless it was shared.
 *
 * <p>Each extension has a slot, and a row has two bits for each slot. An extension is <em>safe</em>
 * in a row if no larger embedding can get in its way: it closes a cycle, crosses a bridge, or adds
 * a ring that touches no other. It is <em>open</em> if it is there in any other way.
 */
final class Embeddings {
  private static final Extension[] NO_EXTENSIONS = {};

  /** The empty pattern, which lies in the graphs in one way. */
  static final Embeddings NONE = new Embeddings(1);

  /** The heap that a row takes. */
  static final int ROW_BYTES = 40;

  /** A larger table gives up its memory as soon as it can. */
  static final int SMALL = 1 << 12;

  Shape shape = new Shape(new int[0], new long[0]);
  int width;
  int rows;
  int capacity;

  /** The table of the pattern's vertices but the last. */
  Embeddings previous = this;

  int[] previousRows;
  int[] lastVertices;
  int[] owners = {};

  /** For each row, the {@link Arcs bits} of its vertices. */
  long[] used = {};

  /**
   * For each row, a bit for each of the first 32 vertices that was reached by a cyclic arc. Whole
   * rings do without.
   */
  int[] cyclic = {};

  /** The vertices on the way from the first to the last, as bits like those of {@link #cyclic}. */
  int path;

  /** For each 64 slots, a mask for each row. The slots of rare extensions hold leftovers. */
  long[][] safe = {};

  long[][] open = {};

  /** What {@link Naming} has worked out for the first rows, or 0. */
  long[] hashes = {};

  /** The frequent extensions. */
  Extension[] extensions = NO_EXTENSIONS;

  /** The graphs that hold the pattern but have no rows, ascending. */
  int[] unlisted = Extension.NO_GRAPHS;

  private boolean shared;
  private int childrenToGrow;

  Embeddings(int capacity) {
    previousRows = new int[capacity];
    lastVertices = new int[capacity];
    owners = new int[capacity];
    used = new long[capacity];
    cyclic = new int[capacity];
    safe = new long[][] {new long[capacity]};
    open = new long[][] {new long[capacity]};
    this.capacity = capacity;
  }

  /** A table that is only asked for vertices. */
  Embeddings(Embeddings previous, int[] previousRows, int[] lastVertices) {
    this.previous = previous;
    this.previousRows = previousRows;
    this.lastVertices = lastVertices;
    width = previous.width + 1;
  }

  /** Makes room in the rows so far for so many times 64 slots. */
  void makeMasks(int groups) {
    if (safe.length != groups) {
      safe = Arrays.copyOf(safe, groups);
      open = Arrays.copyOf(open, groups);
      for (int group = 1; group < groups; group++) {
        safe[group] = new long[rows];
        open[group] = new long[rows];
      }
    }
  }

  boolean isLarge() {
    return capacity > SMALL;
  }

  boolean isShared() {
    return shared;
  }

  /** Keeps the table as it is for good, as another thread is about to read it. */
  void share() {
    for (Embeddings table = this; !table.shared; table = table.previous) {
      table.shared = true;
    }
  }

  void expectChildren(int count) {
    childrenToGrow = count;
  }

  /** Counts a child as grown, and says if none is left. */
  synchronized boolean wasLastChild() {
    return --childrenToGrow <= 0;
  }

  /** The {@link #path} to a vertex of the pattern. */
  int pathTo(int position) {
    Embeddings narrower = this;
    while (narrower.width > position + 1) {
      narrower = narrower.previous;
    }
    return narrower.path;
  }

  /** In a list of so many ascending rows, the place after all that share a graph with this one. */
  int endOfGraph(int[] list, int place, int size) {
    int graph = owners[list[place]];
    int end = place + 1;
    while (end < size && owners[list[end]] == graph) {
      end++;
    }
    return end;
  }

  /** The vertex on which a row puts a pattern vertex. */
  int vertex(int row, int position) {
    Embeddings table = this;
    int at = row;
    for (int last = width - 1; last > position; last--) {
      at = table.previousRows[at];
      table = table.previous;
    }
    return table.lastVertices[at];
  }

  /** Writes out all vertices of a row. */
  void vertices(int row, int[] result) {
    Embeddings table = this;
    int at = row;
    for (int position = width - 1; position >= 0; position--) {
      result[position] = table.lastVertices[at];
      at = table.previousRows[at];
      table = table.previous;
    }
  }

  /** The pattern vertex that a row puts on this vertex, or -1. */
  int position(int row, int vertex) {
    Embeddings table = this;
    int at = row;
    int position = width - 1;
    while (position >= 0 && table.lastVertices[at] != vertex) {
      at = table.previousRows[at];
      table = table.previous;
      position--;
    }
    return position;
  }

  /** Whether an arc, from the vertex with this header, leads out of a row. */
  boolean isFree(int row, long header, long arc) {
    return Arcs.taken(arc, used[row]) == 0
        || (Arcs.isLarge(header) && position(row, Arcs.target(arc)) < 0);
  }

  /** Whether an arc's target has no twin that a row should take first. */
  boolean isInTurn(int row, long header, long arc, long[] words) {
    if (!Arcs.isLarge(header)) {
      return Arcs.inTurn(arc, used[row]) != 0;
    }
    int twin = Arcs.twin(words[Arcs.target(arc) - 1]);
    return twin == 0 || position(row, twin) >= 0;
  }

  boolean has(int row, int slot) {
    return ((safe[slot >>> 6][row] | open[slot >>> 6][row]) >>> slot & 1) != 0;
  }

  /** How many of some 256 evenly spread rows have the extension in a slot. */
  int sampleOf(int slot) {
    int count = 0;
    for (int row = 0; slot != Extension.NO_SLOT && row < rows; row += rows / 256 + 1) {
      count += has(row, slot) ? 1 : 0;
    }
    return count;
  }

  /** The first row that has the extension in a slot. */
  int firstRow(int slot) {
    long[] safeMasks = safe[slot >>> 6];
    long[] openMasks = open[slot >>> 6];
    int row = 0;
    while (((safeMasks[row] | openMasks[row]) >>> slot & 1) == 0) {
      row++;
    }
    return row;
  }

  /** The slot of the frequent extension that starts with this edge, if it has one. */
  int slotOf(long edge) {
    for (Extension extension : extensions) {
      if (extension.edges[0] == edge) {
        return extension.slot;
      }
    }
    return Extension.NO_SLOT;
  }
}
