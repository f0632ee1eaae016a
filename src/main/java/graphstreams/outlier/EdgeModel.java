package graphstreams.outlier;

import graphstreams.state.Stateful;
import java.util.List;

/** What a method knows of the edges so far. Vertices are the hashes of their names. */
interface EdgeModel extends Stateful {
  /** Judges the edges of one graph. */
  interface Judge {
    /** How strange an edge is; finite, and higher is stranger. */
    double surprise(long one, long other);

    /** What is known of the edge's ends, in a few words. */
    String reason(long one, long other);
  }

  /** A judge for a graph with these vertices, good until the model learns. */
  Judge judge(long[] vertices);

  void learn(SimpleEdges graph);

  List<String> notes();

  long byteSize();
}
