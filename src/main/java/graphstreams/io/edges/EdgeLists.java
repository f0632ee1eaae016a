package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.GraphSource;
import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Puts the readers of an edge list together, once its layout is known. */
@Internal
public final class EdgeLists {
  static final String FORMAT = "an edge list";

  private EdgeLists() {}

  /** The single edges or the snapshots of these lines, which the result closes. */
  public static GraphSource open(Lines lines, EdgeLayout layout, EdgeOptions options) {
    ReadLog log = log(lines, layout, options);
    EdgeRows rows = new EdgeRows(lines, log, layout, options);
    if (!layout.columns().isTimed()) {
      log.note("the edges are timed by their order");
    }
    if (options.width().isEmpty()) {
      return KnownChanges.addTo(new EdgeSource(lines, log, rows, layout.times()), options.read());
    }
    SnapshotSource snapshots =
        options.isAutoWidth()
            ? autoSnapshots(lines, log, rows, layout, options)
            : snapshots(lines, log, rows, layout, options);
    return KnownChanges.addTo(snapshots, options.read(), snapshots::reaches);
  }

  /** All the edges of these lines as one graph without a time, with the weights summed. */
  public static GraphSource whole(Lines lines, EdgeLayout layout, EdgeOptions options) {
    ReadLog log = log(lines, layout, options);
    return new WholeSource(lines, log, new EdgeRows(lines, log, layout, options), options.read());
  }

  /** Reads these lines to their end. */
  public static EdgeSurvey survey(Lines lines, EdgeLayout layout, EdgeOptions options) {
    return new EdgeSurvey(
        lines, layout, options, TimeRange.of(lines.name(), options, layout.times()));
  }

  private static SnapshotSource snapshots(
      Lines lines, ReadLog log, EdgeRows rows, EdgeLayout layout, EdgeOptions options) {
    Periods periods = Periods.of(lines.name(), options.width(), layout.times());
    log.note("snapshots of " + periods.description());
    SnapshotSource snapshots = new SnapshotSource(lines, log, rows, periods, options.read());
    if (!lines.isLive()) {
      try (Lines again = new Lines(lines.file())) {
        EdgeSurvey survey = survey(again, layout, options);
        StrayTimes.note(log, survey.core(), layout.times(), true);
        snapshots.expect(survey);
      }
    }
    return snapshots;
  }

  private static SnapshotSource autoSnapshots(
      Lines lines, ReadLog log, EdgeRows rows, EdgeLayout layout, EdgeOptions options) {
    if (lines.isLive()) {
      throw new InputException(
          "-w auto must see all the times first, and "
              + lines.name()
              + " can be read only once: give a width, such as "
              + (layout.times().calendar() ? "-w 1h or -w 1d" : "-w 10"));
    }
    TimeFormat times = layout.times();
    EdgeSurvey survey;
    try (Lines again = new Lines(lines.file())) {
      survey = survey(again, layout, options);
    }
    Periods periods = Periods.of(lines.name(), survey.autoWidth(), times);
    log.note(
        String.format(
            Locale.ROOT,
            "-w auto chose -w %s for %,d edges from %s to %s: snapshots of %s",
            survey.autoWidth(),
            survey.core().count(),
            survey.first(),
            survey.last(),
            periods.description()));
    if (survey.strays() > 0) {
      StrayTimes.note(log, survey.core(), times, false);
      TimeRange core = new TimeRange(survey.core().first(), survey.core().last());
      rows.narrow(core);
      // A stray makes the file seem unsorted, which would keep every snapshot open to the end.
      try (Lines again = new Lines(lines.file())) {
        survey = new EdgeSurvey(again, layout, options, core);
      }
    }
    SnapshotSource snapshots = new SnapshotSource(lines, log, rows, periods, options.read());
    snapshots.expect(survey);
    return snapshots;
  }

  private static ReadLog log(Lines lines, EdgeLayout layout, EdgeOptions options) {
    ReadLog log = new ReadLog(lines, FORMAT, options.read());
    EdgeColumns columns = layout.columns();
    log.note(columns.describe(layout.times().description()));
    if (!columns.isTimed() && mayBeHeader(columns)) {
      log.note("the first row is read as an edge; if it is a header, give -columns by its names");
    }
    if (options.bipartite()) {
      return log;
    }
    if (layout.konect().isBipartite()) {
      log.note("its first line says '% bip', so it is read as with -bipartite");
    } else if (columns.suggestTwoSides() && mayShareIds(columns)) {
      log.note("a source and a target with the same id are one vertex; if not, give -bipartite");
    }
    return log;
  }

  /**
   * Without times, a header of unusual names differs from an edge only in that they never recur.
   */
  private static boolean mayBeHeader(EdgeColumns columns) {
    List<String> names = new ArrayList<>(columns.table().cells(columns.source()));
    names.addAll(columns.table().cells(columns.target()));
    TableLayout.Row first = columns.table().rows().get(0);
    return columns.table().header().isEmpty()
        && Stream.of(first.cell(columns.source()), first.cell(columns.target()))
            .allMatch(name -> Numbers.whole(name) < 0 && Collections.frequency(names, name) == 1);
  }

  private static boolean mayShareIds(EdgeColumns columns) {
    List<String> sources = columns.table().cells(columns.source());
    List<String> targets = columns.table().cells(columns.target());
    return !Collections.disjoint(new HashSet<>(sources), targets)
        || (TimeFormat.mostly(sources, id -> Numbers.whole(id) >= 0)
            && TimeFormat.mostly(targets, id -> Numbers.whole(id) >= 0));
  }
}
