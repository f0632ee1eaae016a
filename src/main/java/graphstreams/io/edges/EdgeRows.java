package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.TableLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** The records of one file, and those of their edges that pass the user's filters. */
final class EdgeRows {
  private final Lines lines;
  private final ReadLog log;
  private final TableLayout table;
  private final EdgeParser edge;
  private final boolean dropLoops;
  private TimeRange range;
  private long line;
  private long rows;
  private long kept;

  /** The lines must stand after the table's head. */
  EdgeRows(Lines lines, ReadLog log, EdgeLayout layout, EdgeOptions options) {
    this.lines = lines;
    this.log = log;
    table = layout.columns().table();
    edge = new EdgeParser(layout, options, log::tally);
    dropLoops = options.dropLoops();
    range = TimeRange.of(lines.name(), options, layout.times());
  }

  /** Leaves out the edges outside a part of the user's range. */
  void narrow(TimeRange part) {
    range = part;
  }

  /** What the times of later records depend on. */
  RecordTimes clock() {
    return edge.clock();
  }

  /** The next record, or null at the end. It may wait for live input. */
  @Nullable String nextRecord() {
    for (String text = lines.next(); text != null; text = lines.next()) {
      line = lines.number();
      if (table.isRow(text, log)) {
        return table.completeRow(text, lines);
      }
    }
    return null;
  }

  /** Whether the record just read lacks its line feed, or has a quote that more input may close. */
  boolean isUnfinished(String record) {
    return lines.ranOut() || (lines.hasEnded() && table.isOpen(record));
  }

  /** The lines of an unfinished record and all after it, the last as far as it goes. */
  List<String> restFrom(String record) {
    List<String> rest = new ArrayList<>(List.of(record.split("\n", -1)));
    int more = 0;
    for (String text = lines.peek(0); text != null; text = lines.peek(++more)) {
      rest.add(text);
    }
    if (!lines.endsInMidLine()) {
      rest.add("");
    }
    return rest;
  }

  /** Gives each edge of the record just read to the taker, with its line. */
  void take(String record, ObjLongConsumer<EdgeParser> taker) {
    if (!parse(record)) {
      return;
    }
    rows++;
    log.accept();
    do {
      if (passes()) {
        kept++;
        taker.accept(edge, line);
      }
    } while (edge.next());
  }

  /** Takes every record that is left. */
  void takeAll(ObjLongConsumer<EdgeParser> taker) {
    for (String record = nextRecord(); record != null; record = nextRecord()) {
      take(record, taker);
    }
  }

  /** Called at the end of an input that should have had edges. */
  void refuseNoEdges() {
    log.finish();
    if (kept == 0 && rows > 0) {
      throw new InputException(
          lines.name() + ": -from, -to or -dropLoops leaves none of its " + rows + " edges");
    }
  }

  /** How many good records have been read. */
  long rows() {
    return rows;
  }

  private boolean parse(String record) {
    try {
      if (!edge.take(record)) {
        log.warn(line, EdgeParser.lacksEnd(record));
        log.tally("rows without a source or a target, skipped");
        return false;
      }
      if (lines.ranOut() && clock().seemsCut()) {
        log.note(
            "line " + line + " has no line feed and breaks off in its time, so it is left out");
        return false;
      }
      return true;
    } catch (BadRecord e) {
      log.skip(line, e.reason());
      return false;
    }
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
