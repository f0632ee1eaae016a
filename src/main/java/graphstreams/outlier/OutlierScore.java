package graphstreams.outlier;

import graphstreams.graph.Graph;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How strange one graph is.
 *
 * @param score higher is stranger; NaN for a graph without an edge between two vertices
 * @param threshold the score above which a graph was an outlier at that point; infinite while none
 *     could be
 * @param strangest a few of the graph's edges, the strangest first
 */
public record OutlierScore(double score, double threshold, List<StrangeEdge> strangest) {
  /**
   * One edge of a scored graph.
   *
   * @param source the name of its first end
   * @param target the name of its second end
   * @param score higher is stranger, on the scale of the graph's score
   * @param reason what the scorer knew of the two ends, in a few words
   * @param directed whether the scorer took it as going from the source to the target
   */
  public record StrangeEdge(
      String source, String target, double score, String reason, boolean directed) {
    /** An edge without a direction. */
    public StrangeEdge(String source, String target, double score, String reason) {
      this(source, target, score, reason, false);
    }

    @Override
    public String toString() {
      return Graph.edge(source, target, "", directed) + " (" + reason + ")";
    }
  }

  public OutlierScore {
    strangest = List.copyOf(strangest);
  }

  public boolean isOutlier() {
    return score > threshold;
  }

  /** The strangest edges on one line. */
  public String description() {
    return strangest.isEmpty()
        ? "no edges to score"
        : strangest.stream().map(StrangeEdge::toString).collect(Collectors.joining("; "));
  }
}
