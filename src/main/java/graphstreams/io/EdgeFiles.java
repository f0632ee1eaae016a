package graphstreams.io;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.edges.EdgeColumns;
import graphstreams.io.edges.EdgeOptions;
import graphstreams.io.edges.EdgeRows;
import graphstreams.io.edges.EdgeSource;
import graphstreams.io.edges.KnownChanges;
import graphstreams.io.edges.Periods;
import graphstreams.io.edges.SnapshotSource;
import graphstreams.io.guess.FormatGuess;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.TimeFormat;
import java.util.List;

/**
 * Reads timestamped edge lists (CSV, TSV, KONECT, SNAP, SocioPatterns) as single edges or as
 * snapshots. File names, compression and bad records are as in {@link GraphFiles}.
 */
public final class EdgeFiles {
  private static final String FORMAT = "an edge list";

  private EdgeFiles() {}

  /** Opens a file as a stream of undirected single edges. The caller closes it. */
  public static GraphSource open(String file) {
    return open(file, new EdgeFileSettings());
  }

  public static GraphSource open(String file, EdgeFileSettings settings) {
    Lines lines = new Lines(file);
    try {
      return reader(lines, settings.edgeOptions());
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  /** Reads a whole file into memory. */
  public static List<Graph> read(String file, EdgeFileSettings settings) {
    return open(file, settings).toList();
  }

  private record Layout(EdgeColumns columns, TimeFormat times) {}

  private static Layout layout(Lines lines, List<String> sample, EdgeOptions options) {
    if (options.columns().isEmpty() && FormatGuess.isMultiLine(sample)) {
      throw new InputException(
          lines.name() + " holds whole graphs, not an edge list: read it with -f");
    }
    EdgeColumns columns = EdgeColumns.find(lines.name(), sample, options);
    if (columns.time() < 0) {
      return new Layout(columns, TimeFormat.TICKS);
    }
    TimeFormat times =
        TimeFormat.of(lines, options.read().timeFormat(), columns.table(), columns.time());
    return new Layout(columns, columns.clock() < 0 ? times : times.withClock());
  }

  private static GraphSource reader(Lines lines, EdgeOptions options) {
    Layout layout = lines.decide(sample -> layout(lines, sample, options));
    if (layout.columns().classLabel() < 0) {
      options.read().refuseNormalClass(lines.name());
    }
    ReadLog log = new ReadLog(lines, FORMAT, options.read());
    EdgeRows rows = new EdgeRows(lines, log, layout.columns(), layout.times(), options);
    if (options.width().isEmpty()) {
      return KnownChanges.addTo(
          new EdgeSource(lines, log, rows, options.read().directed()), options.read());
    }
    Periods periods = Periods.of(lines.name(), options.width(), layout.times());
    SnapshotSource snapshots = new SnapshotSource(lines, log, rows, periods, options);
    GraphSource source = KnownChanges.addTo(snapshots, options.read(), snapshots::reaches);
    if (!lines.isLive()) {
      try (Lines again = new Lines(lines.file())) {
        ReadLog quiet = new ReadLog(again, FORMAT, ReadOptions.quiet(options.read().strict()));
        snapshots.survey(new EdgeRows(again, quiet, layout.columns(), layout.times(), options));
      }
    }
    return source;
  }
}
