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
    if (lines.ranOut()) {
      return null;
    }
    PeriodEdges edges = new PeriodEdges(options);
    rows.takeAll(
        (edge, line) -> {
          edges.add(edge);
          if (edges.edgeCount() > MAX_SIZE) {
            throw PeriodEdges.tooLarge(lines.name(), line, "split the file");
          }
        });
    rows.refuseNoEdges();
    return edges.toGraph(null);
  }
}
