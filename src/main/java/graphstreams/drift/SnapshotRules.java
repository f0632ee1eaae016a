package graphstreams.drift;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * What a detector asks of the snapshots of one network, and how it says so. Graphs are counted from
 * 1.
 *
 * @param detector the detector's name
 */
@Internal
public record SnapshotRules(String detector) {
  /** A stream that opens with this many graphs of one edge is taken for a stream of edges. */
  private static final int SINGLE_EDGES_REFUSED = 100;

  /** Whether a graph may be an edge of a stream that was not gathered into snapshots. */
  public static boolean isSingleEdge(Graph graph) {
    return graph.edgeCount() == 1 && graph.vertexCount() <= 2;
  }

  /**
   * Refuses a graph that is no snapshot of the network so far.
   *
   * @param singleEdges the graphs up to this one that were single edges
   * @param turned whether it is directed and the earlier snapshots were not, or the reverse
   */
  public void check(Graph graph, long index, long singleEdges, boolean turned) {
    if (graph.kind() == Graph.Kind.MOLECULE) {
      throw refusal("needs snapshots of one network, but graph " + index + " is a molecule");
    }
    if (turned && graph.edgeCount() > 0) {
      throw refusal("cannot mix directed and undirected snapshots, as graph " + index + " does");
    }
    if (singleEdges == index && index == SINGLE_EDGES_REFUSED) {
      throw new InputException(singleEdgeAdvice(index));
    }
  }

  /** What to do about a stream that has had only single edges. */
  public String singleEdgeAdvice(long graphs) {
    return detector
        + " needs snapshots, but each of the first "
        + graphs
        + " graphs is a single edge: gather them with EdgeFileStream -w WIDTH";
  }

  /**
   * The answer to {@link Detector#untested}, as far as the number of snapshots decides it.
   *
   * @param withEdges the graphs that had edges
   * @param needed how many of those the detector needs
   */
  public static @Nullable String untested(
      long graphs, long singleEdges, long withEdges, int needed) {
    if (graphs > 1 && singleEdges == graphs) {
      return "each graph is a single edge; gather them into snapshots with EdgeFileStream -w WIDTH";
    }
    return withEdges >= needed
        ? null
        : "it needs "
            + needed
            + " snapshots with edges, and had "
            + withEdges
            + "; a narrower -w gives more";
  }

  /** The refusal of a graph in which two vertices have one label. */
  public InputException twoLabelled(long index, String label) {
    return refusal(
        "knows a vertex by its label, but graph " + index + " has two labelled '" + label + "'");
  }

  private InputException refusal(String why) {
    return new InputException(detector + " " + why);
  }
}
