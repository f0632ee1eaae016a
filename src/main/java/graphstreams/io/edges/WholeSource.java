package graphstreams.io.edges;

import graphstreams.graph.Graph;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import org.jspecify.annotations.Nullable;

/** An edge list as one graph. */
final class WholeSource extends FileSource {
  private final EdgeRows rows;
  private final ReadOptions options;

  WholeSource(Lines lines, ReadLog log, EdgeRows rows, ReadOptions options) {
    super(lines, log);
    this.rows = rows;
    this.options = options;
  }

  @Override
  protected @Nullable Graph read() {
    PeriodEdges edges = new PeriodEdges(options);
    while (rows.advance()) {
      edges.add(rows.edge());
      if (edges.edgeCount() > MAX_SIZE) {
        throw PeriodEdges.tooLarge(lines.name(), rows.line(), "split the file");
      }
    }
    return edges.edgeCount() == 0 ? null : edges.toGraph(null);
  }
}
