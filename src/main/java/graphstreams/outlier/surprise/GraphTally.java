package graphstreams.outlier.surprise;

import graphstreams.graph.Graph;
import graphstreams.outlier.OutlierScore;
import graphstreams.outlier.OutlierScore.StrangeEdge;
import java.util.Arrays;
import java.util.List;

/**
 * Sums up the readings of one graph's edges. The graph scores as one third of the highest plus two
 * thirds of the mean, which serves both one odd edge and many. One object serves each graph in
 * turn.
 */
final class GraphTally {
  private static final int SHOWN_EDGES = 3;
  private static final int SCORE = Reading.VIEWS.size();

  /** Each view, and then the score. */
  private final double[] sums = new double[SCORE + 1];

  private final double[] highest = new double[SCORE + 1];
  private final StrangeEdge[] strangest = new StrangeEdge[SHOWN_EDGES + 1];
  private final Reading reading = new Reading();
  private int edges;

  void clear() {
    edges = 0;
  }

  int edges() {
    return edges;
  }

  /** Where the next edge is to be read into. */
  Reading reading() {
    return reading;
  }

  /**
   * Takes the edge just read. The views of a lone edge are worked out only if they are asked for.
   */
  void add(Graph graph, int edge, double score) {
    for (int part = graph.edgeCount() == 1 ? SCORE : 0; part <= SCORE; part++) {
      double value = part == SCORE ? score : reading.view(part);
      sums[part] = edges == 0 ? value : sums[part] + value;
      highest[part] = edges == 0 || value > highest[part] ? value : highest[part];
    }
    int place = Math.min(edges++, SHOWN_EDGES);
    for (; place > 0 && score > strangest[place - 1].score(); place--) {
      strangest[place] = strangest[place - 1];
    }
    if (place < SHOWN_EDGES) {
      String source = graph.vertexLabel(graph.source(edge));
      String target = graph.vertexLabel(graph.target(edge));
      strangest[place] =
          new StrangeEdge(source, target, score, reading.reason(), graph.isDirected());
    }
  }

  double view(int place) {
    if (edges == 0) {
      return Double.NaN;
    }
    if (edges == 1) {
      return place == SCORE ? sums[SCORE] : reading.view(place);
    }
    return (highest[place] + 2 * sums[place] / edges) / 3;
  }

  OutlierScore result(double threshold) {
    List<StrangeEdge> shown =
        edges == 1
            ? List.of(strangest[0])
            : Arrays.asList(strangest).subList(0, Math.min(edges, SHOWN_EDGES));
    return new OutlierScore(view(SCORE), threshold, shown);
  }
}
