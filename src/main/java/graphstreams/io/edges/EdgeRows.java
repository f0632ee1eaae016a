package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.graph.Time;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;

/** A cursor over the edges of a file that pass the user's filters, in arrival order. */
final class EdgeRows {
  private final Lines lines;
  private final ReadLog log;
  private final TableLayout table;
  private final TimeFormat times;
  private final EdgeParser edge;
  private final boolean dropLoops;
  private TimeRange range;
  private long line;
  private long rows;
  private long kept;

  EdgeRows(Lines lines, ReadLog log, EdgeLayout layout, EdgeOptions options) {
    this.lines = lines;
    this.log = log;
    table = layout.columns().table();
    times = layout.times();
    edge = new EdgeParser(layout, options, log::tally);
    dropLoops = options.dropLoops();
    range = TimeRange.of(lines.name(), options, times);
    table.skipHead(lines, log);
  }

  /** Leaves out the edges outside a part of the user's range. */
  void narrow(TimeRange part) {
    range = part;
  }

  /** Moves to the next edge; false at the end. */
  boolean advance() {
    while (edge.next() || nextRecord()) {
      if (passes()) {
        kept++;
        return true;
      }
    }
    log.finish();
    if (kept == 0) {
      throw new InputException(
          lines.name() + ": -from, -to or -dropLoops leaves none of its " + rows + " edges");
    }
    return false;
  }

  /** The edge at which the cursor stands. */
  EdgeParser edge() {
    return edge;
  }

  Time at(double value) {
    return times.time(value);
  }

  /** The first line of the edge's record. */
  long line() {
    return line;
  }

  /** How many good records have been read. */
  long rows() {
    return rows;
  }

  private boolean nextRecord() {
    for (String text = lines.next(); text != null; text = lines.next()) {
      line = lines.number();
      if (table.isRow(text, log) && take(table.completeRow(text, lines))) {
        rows++;
        log.accept();
        return true;
      }
    }
    return false;
  }

  private boolean take(String record) {
    try {
      if (edge.take(record)) {
        return true;
      }
      log.warn(line, EdgeParser.lacksEnd(record));
      log.tally("rows without a source or a target, skipped");
    } catch (BadRecord e) {
      log.skip(line, e.reason());
    }
    return false;
  }

  private boolean passes() {
    if (!range.holds(edge.time())) {
      log.tally("edges outside the time range");
      return false;
    }
    if (dropLoops && edge.source().equals(edge.target())) {
      log.tally("loops dropped");
      return false;
    }
    return true;
  }
}
