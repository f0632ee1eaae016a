package graphstreams.mining;

import graphstreams.graph.Graph;

/**
 * A connected subgraph and how many graphs hold it.
 *
 * @param graph the subgraph, numbered so that equal patterns are equal graphs
 * @param support the graphs of the focus that hold it; without classes, all graphs are the focus
 * @param counted the graphs that the support was counted over
 * @param complementSupport the graphs of the complement that hold it
 * @param complementCounted the graphs in the complement
 */
public record Pattern(
    Graph graph, long support, long counted, long complementSupport, long complementCounted) {

  /** A pattern mined without a complement. */
  public Pattern(Graph graph, long support, long counted) {
    this(graph, support, counted, 0, 0);
  }

  /** The pattern's one description, whatever the order of the input. */
  public String description() {
    return graph.toString();
  }

  /** The support as a share from 0 to 1. */
  public double share() {
    return counted == 0 ? 0 : (double) support / counted;
  }

  /** The support in the complement as a share from 0 to 1. */
  public double complementShare() {
    return complementCounted == 0 ? 0 : (double) complementSupport / complementCounted;
  }
}
