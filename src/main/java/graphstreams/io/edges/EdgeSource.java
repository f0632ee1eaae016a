package graphstreams.io.edges;

import graphstreams.graph.Graph;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.TimeFormat;
import org.jspecify.annotations.Nullable;

/** An edge list as a graph for each edge, in arrival order. */
final class EdgeSource extends FileSource {
  private final EdgeRows rows;
  private final TimeFormat times;
  private final TimeSpread spread = new TimeSpread();
  private double previous = Double.NEGATIVE_INFINITY;

  EdgeSource(Lines lines, ReadLog log, EdgeRows rows, TimeFormat times) {
    super(lines, log);
    this.rows = rows;
    this.times = times;
  }

  @Override
  protected @Nullable Graph read() {
    if (!rows.advance()) {
      StrayTimes.note(log, spread.core(times.calendar()), times, true);
      return null;
    }
    double time = rows.edge().time();
    if (time < previous) {
      log.tally("edges earlier than the one before, kept in the file's order");
    }
    previous = time;
    spread.add(time);
    return rows.edge().graph();
  }
}
