package graphstreams.io;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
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
      return reader(lines, settings);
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

  private static Layout layout(Lines lines, List<String> sample, EdgeFileSettings settings) {
    EdgeColumns columns = EdgeColumns.find(lines.name(), sample, settings);
    if (columns.time() < 0) {
      return new Layout(columns, TimeFormat.TICKS);
    }
    TimeFormat times = TimeFormat.of(lines, settings.timeFormat, columns.table(), columns.time());
    return new Layout(columns, columns.clock() < 0 ? times : times.withClock());
  }

  private static GraphSource reader(Lines lines, EdgeFileSettings settings) {
    Layout layout = lines.decide(sample -> layout(lines, sample, settings));
    if (layout.columns().classLabel() < 0) {
      settings.refuseNormalClass(lines.name());
    }
    ReadLog log = new ReadLog(lines, FORMAT, settings);
    EdgeRows rows = new EdgeRows(lines, log, layout.columns(), layout.times(), settings);
    if (settings.width.isEmpty()) {
      return KnownChanges.addTo(new EdgeSource(lines, log, rows, settings.directed), settings);
    }
    Periods periods = Periods.of(lines.name(), settings.width, layout.times());
    SnapshotSource snapshots = new SnapshotSource(lines, log, rows, periods, settings);
    GraphSource source = KnownChanges.addTo(snapshots, settings, snapshots::reaches);
    if (!lines.isLive()) {
      try (Lines again = new Lines(lines.file())) {
        ReadLog quiet = new ReadLog(again, FORMAT, ReadSettings.quiet(settings.strict));
        snapshots.survey(new EdgeRows(again, quiet, layout.columns(), layout.times(), settings));
      }
    }
    return source;
  }
}
