package graphstreams.drift.miners;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import java.util.List;

/**
 * A pattern's share of the graphs along a stream.
 *
 * @param pattern the subgraph
 * @param points in stream order; at the start of a drift there is one for each side
 */
@Internal
public record Trend(Graph pattern, List<Point> points) {
  /** The share, from 0 to 1, among the graphs near the one with this index. */
  public record Point(long index, double share) {}
}
