package graphstreams.io.edges.columns;

import graphstreams.io.edges.columns.EdgeColumns.Basis;

/** The two columns that hold an edge's vertices, and why. */
record Ends(Column source, Column target, Basis basis) {
  /** The ends in the order that their names give, or else in that of the file. */
  static Ends of(Column left, Column right, Basis basis) {
    int sides = left.heading.side() - right.heading.side();
    boolean turned = sides != 0 ? sides > 0 : left.heading.leaning() > right.heading.leaning();
    return turned ? new Ends(right, left, basis) : new Ends(left, right, basis);
  }
}
