package graphstreams.io.edges;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadLog;
import org.jspecify.annotations.Nullable;

/** An edge list as a graph for each edge, in arrival order. */
@Internal
public final class EdgeSource extends FileSource {
  private final EdgeRows rows;
  private final boolean directed;
  private double previous = Double.NEGATIVE_INFINITY;

  public EdgeSource(Lines lines, ReadLog log, EdgeRows rows, boolean directed) {
    super(lines, log);
    this.rows = rows;
    this.directed = directed;
  }

  @Override
  public @Nullable Graph read() {
    if (!rows.advance()) {
      return null;
    }
    if (rows.time() < previous) {
      log.tally("edges earlier than the one before, kept in the file's order");
    }
    previous = rows.time();
    Graph edge =
        Graph.edge(rows.source(), rows.target(), rows.label(), directed)
            .with(rows.at(rows.time()), null, rows.classLabel());
    return rows.isWeighted() ? edge.weighted(rows.weight()) : edge;
  }
}
