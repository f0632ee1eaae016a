package graphstreams.outlier.surprise;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;

/** The edges of an incident between two vertices, and what was known of them at the first. */
final class OddPair {
  /** Longer names are cut, so that memory does not depend on them. */
  private static final int LONGEST_NAME = 100;

  final String source;
  final String target;
  final long metBefore;
  final long sourceEdges;
  final long targetEdges;
  final boolean sharesPartners;
  final boolean metLately;
  long edges;
  double weight;

  OddPair(OddEdge first) {
    source = cut(first.sourceName());
    target = cut(first.targetName());
    metBefore = (long) first.reading().met;
    sourceEdges = (long) first.reading().sourceEdges;
    targetEdges = (long) first.reading().targetEdges;
    sharesPartners = first.reading().overlap > 0;
    metLately = first.reading().hasMetLately();
  }

  OddPair(StateReader in) {
    source = in.readString();
    target = in.readString();
    metBefore = in.readLong();
    sourceEdges = in.readLong();
    targetEdges = in.readLong();
    sharesPartners = in.readBoolean();
    metLately = in.readBoolean();
    edges = in.readLong();
    weight = in.readDouble();
  }

  /** A cut name ends in a hash of the whole, so that two long ones stay apart. */
  private static String cut(String name) {
    if (name.length() <= LONGEST_NAME) {
      return name;
    }
    int end = LONGEST_NAME - (Character.isLowSurrogate(name.charAt(LONGEST_NAME)) ? 1 : 0);
    return name.substring(0, end) + "…" + Integer.toHexString(name.hashCode());
  }

  void save(StateWriter out) {
    out.writeString(source);
    out.writeString(target);
    out.writeLong(metBefore);
    out.writeLong(sourceEdges);
    out.writeLong(targetEdges);
    out.writeBoolean(sharesPartners);
    out.writeBoolean(metLately);
    out.writeLong(edges);
    out.writeDouble(weight);
  }
}
