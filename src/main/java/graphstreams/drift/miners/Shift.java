package graphstreams.drift.miners;

import graphstreams.graph.Graph;

/** A pattern's support on the two sides of a supposed change; its number is its place in a list. */
record Shift(int number, Graph pattern, Share before, Share after, double score) {
  Shift(int number, Graph pattern, Share before, Share after) {
    this(number, pattern, before, after, before.against(after));
  }

  boolean rose() {
    return after.value() > before.value();
  }
}
