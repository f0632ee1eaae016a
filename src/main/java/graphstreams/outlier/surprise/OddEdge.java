package graphstreams.outlier.surprise;

import graphstreams.graph.Graph;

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
  String sourceName() {
    return graph.vertexLabel(graph.source(edge));
  }

  String targetName() {
    return graph.vertexLabel(graph.target(edge));
  }
}
