package graphstreams.mining.search;

import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.Shape;

/**
 * Grows an embedding by one vertex in any graph, by going through lists of arcs. {@link PackedStep}
 * does the same faster where the graph allows it. One object serves one thread.
 */
final class ListedStep {
  private final Growth growth;
  private final Database database;
  private final RowMarks marks;
  private final int[] targets;

  ListedStep(Growth growth, Database database, RowMarks marks) {
    this.growth = growth;
    this.database = database;
    this.marks = marks;
    targets = new int[database.mostVertices + 1];
  }

  /** Adds the row of a pattern of one vertex. */
  void root(int graph, int vertex) {
    long bit = growth.addRow(0, graph, vertex);
    noteArcs(database.starts[graph], vertex, marks.mark(growth.parent, 0), -1, bit);
  }

  /** Adds a row for each way in which a parent row has an extension to a new vertex. */
  void grow(int parentRow, int number) {
    Embeddings parent = growth.parent;
    long edge = parent.extensions[number].edge;
    int type = Shape.type(edge);
    int graph = parent.owners[parentRow];
    int[] arcs = database.arcs;
    int start = database.starts[graph];
    int[] mark = marks.marks;
    int stamp = marks.mark(parent, parentRow);
    int from = parent.vertex(parentRow, Shape.from(edge));
    int count = 0;
    for (int a = arcs[start + from], end = arcs[start + from + 1]; a < end; a++) {
      int target = IndexedGraph.target(arcs[a]);
      targets[count] = target;
      count += (((IndexedGraph.type(arcs[a]) ^ type) - 1) & (mark[target] - stamp)) >>> 31;
    }
    int entry = IndexedGraph.arc(database.types.reverse[type], from);
    for (int t = 0; t < count; t++) {
      if (count == 1 || isFirstFreeTwin(start, targets[t])) {
        long bit = growth.addRow(parentRow, graph, targets[t]);
        growth.lose(number, count == 1 ? bit : 0);
        noteArcs(start, targets[t], stamp, entry, bit);
      }
    }
  }

  private boolean isFirstFreeTwin(int start, int vertex) {
    int twin = database.twins[start + vertex];
    return twin == vertex || marks.position(twin) >= 0;
  }

  /** Notes the arcs of a row's new vertex, reached by the arc {@code entry} or by none (-1). */
  private void noteArcs(int start, int vertex, int stamp, int entry, long bit) {
    int[] arcs = database.arcs;
    int[] mark = marks.marks;
    int inherited = growth.parent.width;
    mark[vertex] = stamp + inherited;
    int first = arcs[start + vertex];
    int end = arcs[start + vertex + 1];
    int inward = end - first;
    for (int a = first; a < end; a++) {
      int outside = (mark[IndexedGraph.target(arcs[a])] - stamp) >> 31;
      growth.noteOutward(IndexedGraph.type(arcs[a]), bit & outside);
      inward += outside;
    }
    if (inward > Math.min(1, inherited)) {
      for (int a = first; a < end; a++) {
        if (marks.position(IndexedGraph.target(arcs[a])) >= 0
            && (inherited == 0 || arcs[a] != entry)) {
          noteInward(start, arcs[a], bit);
        }
      }
    }
    mark[vertex] = 0;
  }

  private void noteInward(int start, int arc, long bit) {
    int other = IndexedGraph.target(arc);
    int number = growth.noteInward(marks.position(other), IndexedGraph.type(arc), bit);
    if (number >= 0) {
      int[] arcs = database.arcs;
      int type = database.types.reverse[IndexedGraph.type(arc)];
      for (int a = arcs[start + other]; a < arcs[start + other + 1]; a++) {
        if (IndexedGraph.type(arcs[a]) == type
            && marks.position(IndexedGraph.target(arcs[a])) < 0) {
          return;
        }
      }
      growth.lose(number, bit);
    }
  }
}
