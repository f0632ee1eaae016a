package graphstreams.run;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.Evidence;
import graphstreams.drift.Lookahead;
import graphstreams.drift.MiningDetector;
import graphstreams.drift.NetworkDetector;
import graphstreams.drift.Table;
import graphstreams.drift.VertexTable;
import graphstreams.drift.miners.StreamMiner;
import graphstreams.drift.miners.Trend;
import graphstreams.drift.miners.TrendSample;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.mining.Pattern;
import graphstreams.output.GephiFile;
import graphstreams.output.PatternTable;
import graphstreams.output.Smarts;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The job that feeds a detector. It writes {@code changes.csv}, {@code series.csv}, {@code
 * shifts.csv}, the detector's own tables and a miner's {@code patterns.csv}, and keeps a {@link
 * RunRecord}.
 */
@Internal
public final class Monitoring implements LearnerJob {
  private static final List<String> CHANGE_COLUMNS =
      List.of("index", "time", "kind", "score", "description", "start", "start_time");
  private static final List<String> SHIFT_COLUMNS =
      List.of(
          "index",
          "time",
          "kind",
          "pattern",
          "movement",
          "before",
          "after",
          "score",
          "headline",
          Smarts.COLUMN);

  /** The order in which the kinds are stored, which may only grow at its end. */
  private static final List<Change.Kind> KINDS =
      List.of(Change.Kind.DRIFT, Change.Kind.WARNING, Change.Kind.INTERNAL, Change.Kind.EVENT);

  /** Follows a run. It is called while the run waits, so it should be quick. */
  public interface Listener {
    /** Hears of each change with all its evidence, once its rows are written. */
    default void changed(Change change) {}

    /** Sees the run so far, a few times a second while graphs arrive. */
    default void progressed(RunRecord record) {}

    /** Sees the ended run, and may add files to it. */
    default void finished(RunRecord record, RunFiles files) {}
  }

  private final Detector detector;
  private final String name;
  private final int seriesEvery;
  private final String command;
  private final List<Listener> listeners;
  private final List<String> seriesColumns = new ArrayList<>(List.of("index", "time"));
  private final List<Series> series = new ArrayList<>();

  /** Has a point for every graph with a time, whatever the pace of the measures. */
  private final Series times = new Series();

  private final List<ChangeLog> logs = KINDS.stream().map(ChangeLog::new).toList();
  private final @Nullable TrendSample sample;
  private @Nullable VertexDetails vertices;
  private Smarts smarts = Smarts.PLAIN;
  private boolean molecules;
  private boolean headersWritten;

  /** Whether it goes on from a checkpoint of release 1.0, which holds no {@link #times}. */
  private boolean lacksTimes;

  /**
   * Watches with an unused detector.
   *
   * @param name what the user calls the detector
   * @param seriesEvery the graphs between rows of the series, or 0 to let the detector choose
   * @param command what the record should name as its origin
   */
  public Monitoring(
      Detector detector, String name, int seriesEvery, String command, List<Listener> listeners) {
    this.detector = detector;
    this.name = name;
    this.seriesEvery = seriesEvery;
    this.command = command;
    this.listeners = List.copyOf(listeners);
    sample = detector instanceof StreamMiner miner ? new TrendSample(miner) : null;
    seriesColumns.addAll(detector.measureNames());
    detector.measureNames().forEach(measure -> series.add(new Series()));
  }

  /**
   * Names a network's vertices by a table, and writes each alarm's network in this format, if any.
   * The detector must be a {@link NetworkDetector}.
   */
  public void showVertices(VertexTable table, GephiFile.@Nullable Format format) {
    if (!(detector instanceof NetworkDetector network)) {
      throw new InputException(
          "-vertices and -gephi are for NetworkPulse, BlockShift and BSC, not for " + name);
    }
    vertices = new VertexDetails(network, table, format);
  }

  /** The times of the graphs so far. */
  public Clock clock() {
    return new Clock(times.points());
  }

  /** Says what the patterns of molecules mean, if not what they do by default. */
  public void smarts(Smarts smarts) {
    this.smarts = smarts;
  }

  @Override
  public void accept(long index, Graph graph, RunFiles files) {
    List<Change> changes = detector.observe(graph);
    if (graph.time() != null) {
      times.add(index, graph.time(), 0);
    }
    if (sample != null) {
      sample.offer(index, graph);
    }
    molecules |= graph.kind() == Graph.Kind.MOLECULE;
    writeHeaders(files);
    if (index % (seriesEvery > 0 ? seriesEvery : detector.measureEvery()) == 0) {
      measure(index, graph.time(), files);
    }
    if (files.areKept()) {
      detector.latestRows().forEach(files::append);
    }
    if (vertices != null) {
      vertices.accept(index, graph, changes, files);
    }
    for (Change change : changes) {
      logs.get(KINDS.indexOf(change.kind())).add(change);
      if (files.areKept()) {
        write(change, files);
      }
      listeners.forEach(listener -> listener.changed(change));
    }
  }

  @Override
  public void recall(long index, Graph graph) {
    if (lacksTimes && graph.time() != null) {
      times.add(index, graph.time(), 0);
    }
  }

  @Override
  public Map<String, String> settings() {
    return StoredSettings.of(detector);
  }

  @Override
  public @Nullable Lookahead lookahead() {
    return detector instanceof Lookahead ahead ? ahead : null;
  }

  @Override
  public void progress(RunStatus status) {
    RunRecord record = record(status, List.of(), List.of(), List.of());
    listeners.forEach(listener -> listener.progressed(record));
  }

  @Override
  public void finish(RunStatus status, RunFiles files) {
    writeHeaders(files);
    List<Pattern> patterns = List.of();
    if (detector instanceof MiningDetector miner) {
      patterns = miner.patterns();
      files.replace(PatternTable.of(patterns, smarts));
    }
    List<Change> drifts = logs.get(KINDS.indexOf(Change.Kind.DRIFT)).latest();
    List<Trend> trends = sample == null ? List.of() : sample.trends(drifts, patterns);
    RunRecord record = record(status, patterns, trends, detector.summaryTables());
    // A miner writes this table only if it has rows.
    files.omit("inexact.csv");
    record.tables().forEach(files::replace);
    listeners.forEach(listener -> listener.finished(record, files));
  }

  @Override
  public void save(StateWriter out) {
    out.writeBytes(StateWriter.bytesOf(detector));
    out.writeList(series, measure -> measure.save(out));
    out.writeList(logs, log -> log.save(out));
    times.save(out);
    if (sample != null) {
      sample.save(out);
    }
  }

  @Override
  public void restore(StateReader in) {
    StateReader.restore(detector, in.readBytes());
    // The table keeps its columns if the detector has gained measures since.
    int measures = in.readInt();
    series.subList(measures, series.size()).clear();
    seriesColumns.subList(2 + measures, seriesColumns.size()).clear();
    series.forEach(measure -> measure.restore(in));
    logs.subList(0, in.readInt()).forEach(log -> log.restore(in));
    if (in.version() == 1) {
      lacksTimes = true;
      return;
    }
    times.restore(in);
    if (sample != null) {
      sample.restore(in);
    }
  }

  private void writeHeaders(RunFiles files) {
    if (!headersWritten) {
      headersWritten = true;
      files.append(new Table("changes", CHANGE_COLUMNS, List.of()));
      files.append(new Table("series", seriesColumns, List.of()));
      files.append(shiftTable(List.of()));
    }
  }

  private void measure(long index, @Nullable Time time, RunFiles files) {
    double[] values = Arrays.copyOf(detector.measures(), series.size());
    for (int i = 0; i < values.length; i++) {
      series.get(i).add(index, time, values[i]);
    }
    if (files.areKept()) {
      List<Object> row = new ArrayList<>(List.of(index, cell(time)));
      for (double value : values) {
        row.add(value);
      }
      files.append(new Table("series", seriesColumns, List.of(row)));
    }
  }

  private Table shiftTable(List<List<Object>> rows) {
    int width = SHIFT_COLUMNS.size() - (molecules ? 0 : 1);
    return new Table(
        "shifts",
        SHIFT_COLUMNS.subList(0, width),
        rows.stream().map(row -> row.subList(0, width)).toList());
  }

  private void write(Change change, RunFiles files) {
    Object time = cell(change.time());
    List<List<Object>> shifts = new ArrayList<>();
    for (Evidence evidence : change.evidence()) {
      if (evidence instanceof Evidence.PatternShift shift) {
        shifts.add(
            List.of(
                change.index(),
                time,
                change.kind(),
                shift.pattern(),
                shift.movement(),
                100 * shift.before(),
                100 * shift.after(),
                shift.score(),
                shift.headline(),
                smarts.of(shift.pattern())));
      }
    }
    files.append(shiftTable(shifts));
    List<Object> row =
        List.of(
            change.index(),
            time,
            change.kind(),
            change.score(),
            change.description(),
            change.start(),
            change.start() == change.index() ? time : cell(clock().at(change.start())));
    files.append(new Table("changes", CHANGE_COLUMNS, List.of(row)));
    if (change.isAlarm()) {
      files.flush();
    }
  }

  private static Object cell(@Nullable Time time) {
    return time == null ? "" : time;
  }

  private RunRecord record(
      RunStatus status, List<Pattern> patterns, List<Trend> trends, List<Table> tables) {
    Map<String, List<Series.Point>> points = new LinkedHashMap<>();
    for (int i = 0; i < series.size(); i++) {
      points.put(detector.measureNames().get(i), series.get(i).points());
    }
    Map<Change.Kind, Long> counts = new EnumMap<>(Change.Kind.class);
    for (int i = 0; i < KINDS.size(); i++) {
      counts.put(KINDS.get(i), logs.get(i).count());
    }
    return new RunRecord(
        command,
        name,
        status,
        Collections.unmodifiableMap(points),
        clock(),
        logs.stream()
            .flatMap(log -> log.latest().stream())
            .sorted(Comparator.comparingLong(Change::index))
            .toList(),
        Collections.unmodifiableMap(counts),
        List.copyOf(patterns),
        trends,
        List.copyOf(tables),
        Stream.concat(
                detector.notes().stream(),
                vertices == null ? Stream.empty() : vertices.note().stream())
            .toList(),
        detector.untested());
  }
}
