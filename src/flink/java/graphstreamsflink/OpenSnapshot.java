package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.io.edges.PeriodEdges;
import graphstreams.io.edges.Periods;
import graphstreams.io.edges.Snapshots;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.TimeFormat;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.function.Consumer;

/** Cuts edges that come in order into the snapshots that a file of them gives, silent ones too. */
final class OpenSnapshot implements Stateful {
  private final TimeFormat times;
  private final Skips skips;
  private final PeriodEdges edges;
  private Periods periods;

  /** The time of the first edge, or NaN before it. */
  private double first = Double.NaN;

  private long period;

  OpenSnapshot(Periods periods, TimeFormat times, ReadOptions options, Skips skips) {
    this.periods = periods;
    this.times = times;
    this.skips = skips;
    edges = new PeriodEdges(options);
  }

  /** Adds a record's edges, and hands on the snapshots before theirs. */
  void add(Arrival record, Consumer<Graph> closed) {
    if (Double.isNaN(first)) {
      first = record.time();
      periods = periods.startingAt(first);
      period = periods.index(first);
    }
    if (periods.index(record.time()) < period) {
      skips.skip(Skips.Reason.LATE, record);
      return;
    }
    closeBefore(record.time(), closed);
    record.edges().forEach(edges::add);
    if (edges.edgeCount() > FileSource.MAX_SIZE) {
      throw new InputException(
          "a snapshot is past the limit of 10 million edges; give a smaller -w");
    }
  }

  /** Hands on the snapshots that end at or before a time. */
  void closeBefore(double time, Consumer<Graph> closed) {
    long until = Double.isNaN(first) ? period : periods.index(time);
    if ((double) until - period > Snapshots.MAX_SILENT) {
      close(closed);
      period = until;
      skips.remark("passed over more than a million silent snapshots before " + times.time(time));
    }
    while (period < until) {
      close(closed);
    }
  }

  /** Hands on the last snapshot. */
  void end(Consumer<Graph> closed) {
    if (edges.edgeCount() > 0) {
      close(closed);
    }
  }

  private void close(Consumer<Graph> closed) {
    closed.accept(edges.toGraph(times.time(periods.start(period++))));
  }

  @Override
  public void save(StateWriter out) {
    out.writeDouble(first);
    out.writeLong(period);
    Graph soFar = edges.toGraph(null);
    edges.add(soFar);
    out.writeWeightedGraph(soFar);
  }

  @Override
  public void restore(StateReader in) {
    first = in.readDouble();
    periods = periods.startingAt(first);
    period = in.readLong();
    edges.add(in.readWeightedGraph());
  }
}
