package graphstreams.outlier.surprise;

import graphstreams.graph.Graph;
import graphstreams.sketch.Names;

/**
 * An edge that is offered to the incidents.
 *
 * @param index the place of its graph in the stream
 * @param graph that graph
 * @param edge its number there
 * @param source the hash of its first end
 * @param target the hash of its second end
 * @param reading what was known of it; good only until the next edge is read
 */
record OddEdge(long index, Graph graph, int edge, long source, long target, Reading reading) {
  /**
   * The key of its second end, which differs from that vertex's key as a source if it has a role.
   */
  long asTarget() {
    return graph.isDirected() ? ~target : target;
  }

  long pair() {
    return Names.pair(source, asTarget());
  }

  String sourceName() {
    return graph.vertexLabel(graph.source(edge));
  }

  String targetName() {
    return graph.vertexLabel(graph.target(edge));
  }
}
