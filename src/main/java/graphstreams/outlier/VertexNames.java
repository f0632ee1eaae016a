package graphstreams.outlier;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.sketch.Names;

/** The vertices of a graph as every scorer knows them: by the hashes of their names. */
@Internal
public final class VertexNames {
  private VertexNames() {}

  /** A hash for each vertex. A molecule is refused. */
  public static long[] of(Graph graph) {
    if (graph.kind() == Graph.Kind.MOLECULE) {
      throw new InputException(
          "outliers are found among graphs whose vertices have names, such as people or hosts;"
              + " the atoms of a molecule have none");
    }
    long[] names = new long[graph.vertexCount()];
    for (int vertex = 0; vertex < names.length; vertex++) {
      names[vertex] = Names.hash(graph.vertexLabel(vertex));
    }
    return names;
  }
}
