package graphstreams.io.edges;

import graphstreams.Internal;
import graphstreams.graph.Time;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.TimeFormat;

/** What one pass over an edge list finds, in bounded memory. */
@Internal
public final class EdgeSurvey {
  private final TimeFormat times;
  private final TimeSpread.Core core;
  private final long rows;
  private final long skipped;
  private double earliest = Double.POSITIVE_INFINITY;
  private double lag;

  EdgeSurvey(Lines lines, EdgeLayout layout, EdgeOptions options, TimeRange part) {
    ReadLog quiet =
        new ReadLog(lines, EdgeLists.FORMAT, ReadOptions.quiet(options.read().strict()));
    EdgeRows all = new EdgeRows(lines, quiet, layout, options);
    all.narrow(part);
    TimeSpread spread = new TimeSpread();
    double greatest = Double.NEGATIVE_INFINITY;
    while (all.advance()) {
      double time = all.edge().time();
      spread.add(time);
      earliest = Math.min(earliest, time);
      greatest = Math.max(greatest, time);
      if (time < greatest) {
        double rounding = 4 * Math.ulp(Math.max(Math.abs(greatest), Math.abs(time)));
        lag = Math.max(lag, greatest - time + rounding);
      }
    }
    times = layout.times();
    core = spread.core(times.calendar());
    rows = all.rows();
    skipped = quiet.skipped();
  }

  /** The records that were read. */
  public long rows() {
    return rows;
  }

  /** The records that are bad or lack an end. */
  public long skippedRows() {
    return skipped;
  }

  /** The edges that pass the user's filters, strays included. */
  public long edges() {
    return core.count() + strays();
  }

  /** The edges whose time is far from all others. */
  public long strays() {
    return core.early() + core.late();
  }

  /** The first time that is no stray. It tells whether the times are dates. */
  public Time first() {
    return times.time(core.first());
  }

  /** The last time that is no stray. */
  public Time last() {
    return times.time(core.last());
  }

  /** Whether no edge is earlier than one before it. */
  public boolean isSorted() {
    return lag == 0;
  }

  /** The width that {@code -w auto} stands for. */
  public String autoWidth() {
    return AutoWidth.of(core, times);
  }

  TimeSpread.Core core() {
    return core;
  }

  double earliest() {
    return earliest;
  }

  /** How far an edge may be behind the latest time before it. */
  double lag() {
    return lag;
  }
}
