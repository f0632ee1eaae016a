package graphstreams.io;

import graphstreams.graph.Graph;
import java.util.Arrays;
import java.util.List;

/** A fingerprint of a graph that ignores its numbering: the colours of colour refinement. */
public final class Shapes {
  private static final int ROUNDS = 6;

  private Shapes() {}

  public static List<Long> of(Graph graph) {
    long[] colours = new long[graph.vertexCount()];
    Arrays.setAll(colours, v -> graph.vertexLabel(v).hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      long[] old = colours.clone();
      Arrays.setAll(colours, v -> mix(old[v], 0));
      for (int e = 0; e < graph.edgeCount(); e++) {
        int label = graph.edgeLabel(e).hashCode();
        colours[graph.source(e)] += mix(old[graph.target(e)], label);
        colours[graph.target(e)] += mix(old[graph.source(e)], label);
      }
    }
    return Arrays.stream(colours).sorted().boxed().toList();
  }

  private static long mix(long colour, int label) {
    return Long.rotateLeft((colour + label + 1) * 0x9E3779B97F4A7C15L, 29) * (2L * label + 1);
  }
}
