package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An edge list as a graph for each period, silent ones included.
 *
 * <p>A first pass over a file finds how far its edges lag behind the latest time before them. A
 * snapshot is kept open for just that long, so a sorted file needs the memory of one snapshot and a
 * reversed one that of all. Live input has no first pass, and its late edges are left out.
 */
@Internal
public final class SnapshotSource extends FileSource {
  public static final int MAX_SILENT = 1_000_000;

  private final EdgeRows rows;
  private final ReadOptions options;
  private final Graph silent;
  private final NavigableMap<Long, PeriodEdges> open = new TreeMap<>();
  private Periods periods;
  private double earliest = Double.POSITIVE_INFINITY;
  private double lag;
  private double latest = Double.NEGATIVE_INFINITY;
  private long next;
  private long lastFilled;

  /** The periods before this one can get no more edges. */
  private long complete = Long.MIN_VALUE;

  private boolean exhausted;

  SnapshotSource(Lines lines, ReadLog log, EdgeRows rows, Periods periods, ReadOptions options) {
    super(lines, log);
    this.rows = rows;
    this.periods = periods;
    this.options = options;
    silent = new PeriodEdges(options).toGraph(null);
  }

  /** Learns the file's order from another reading of the same rows. */
  void expect(EdgeSurvey survey) {
    earliest = survey.earliest();
    lag = survey.lag();
  }

  /** Whether the snapshot that starts at the first time holds the second, or comes after it. */
  boolean reaches(double start, double time) {
    return periods.index(time) <= periods.index(start);
  }

  @Override
  protected @Nullable Graph read() {
    while (!exhausted && complete <= next) {
      exhausted = !rows.advance();
      if (!exhausted) {
        add();
      }
    }
    if (open.isEmpty()) {
      return null;
    }
    long period = next++;
    PeriodEdges snapshot = open.remove(period);
    if (snapshot == null) {
      refuseLongSilence();
      return silent.at(rows.at(periods.start(period)));
    }
    lastFilled = period;
    return snapshot.toGraph(rows.at(periods.start(period)));
  }

  private void add() {
    double time = rows.edge().time();
    if (latest == Double.NEGATIVE_INFINITY) {
      earliest = Math.min(earliest, time);
      periods = periods.startingAt(earliest);
      next = periods.index(earliest);
    }
    long period = periods.index(time);
    if (period < complete) {
      log.warn(rows.line(), "the edge at " + rows.at(time) + " came too late for its snapshot");
      log.tally("edges too late for their snapshot, skipped");
      return;
    }
    if (time > latest) {
      latest = time;
      complete = periods.index(Math.max(earliest, latest - lag));
    }
    PeriodEdges snapshot = open.computeIfAbsent(period, key -> new PeriodEdges(options));
    snapshot.add(rows.edge());
    if (snapshot.edgeCount() > MAX_SIZE) {
      throw PeriodEdges.tooLarge(lines.name(), rows.line(), "give a smaller -w");
    }
  }

  private void refuseLongSilence() {
    long silentUntil = exhausted ? open.firstKey() : Math.min(open.firstKey(), complete);
    if ((double) silentUntil - lastFilled > MAX_SILENT + 1) {
      throw new InputException(
          lines.name()
              + ": more than the limit of a million silent snapshots follow the one at "
              + rows.at(periods.start(lastFilled))
              + "; give a larger -w, or -from and -to");
    }
  }
}
