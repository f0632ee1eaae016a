package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.TimeFormat;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A graph for each period, silent ones included.
 *
 * <p>A first pass over a file finds how far its edges lag behind the latest time before them. A
 * snapshot is kept open for just that long, so a sorted file needs the memory of one snapshot and a
 * reversed one that of all. Live input has no first pass, and its late edges are left out.
 */
@Internal
public final class Snapshots implements Gatherer {
  public static final int MAX_SILENT = 1_000_000;

  private static final int FEW_OPEN = 3;

  /** With fewer open edges than this, a full heap has another cause. */
  private static final int MANY_EDGES = 100_000;

  private final ReadLog log;
  private final TimeFormat times;
  private final ReadOptions options;
  private final Graph silent;
  private final ClockGuard guard;
  private final LateRows lateRows;
  private final NavigableMap<Long, PeriodEdges> open = new TreeMap<>();

  /** Null for live input. */
  private final @Nullable EdgeSurvey survey;

  private final double openFrom;
  private final Periods width;
  private Periods periods;
  private double earliest = Double.POSITIVE_INFINITY;
  private double latest = Double.NEGATIVE_INFINITY;
  private long edges;
  private long next;
  private long lastFilled;
  private long lastLine;
  private boolean overfull;

  /** The periods before this one can get no more edges. */
  private long complete = Long.MIN_VALUE;

  /** The very first edge of live input, until a second shows that it is no stray. */
  private @Nullable Graph first;

  Snapshots(
      ReadLog log,
      Periods periods,
      TimeFormat times,
      ReadOptions options,
      @Nullable EdgeSurvey survey) {
    this.log = log;
    width = periods;
    this.periods = periods;
    this.times = times;
    this.options = options;
    this.survey = survey;
    openFrom = survey == null ? 0 : survey.openFrom(periods.length());
    silent = new PeriodEdges(options).toGraph(null);
    lateRows = new LateRows(log);
    guard = new ClockGuard(log, this::add, time -> time > believable(1));
  }

  @Override
  public boolean reaches(double start, double time) {
    return periods.index(time) <= periods.index(start);
  }

  @Override
  public void add(EdgeParser edge, long line) {
    double time = edge.time();
    if (survey != null && time > survey.believable()) {
      ClockGuard.skip(log, line, times.time(time).toString());
      return;
    }
    if (survey == null && isHeld(edge, line)) {
      return;
    }
    PeriodEdges snapshot = snapshotAt(time, line);
    if (snapshot != null) {
      try {
        snapshot.add(edge);
      } catch (OutOfMemoryError e) {
        throw tooLarge(snapshot.edgeCount(), e);
      }
      if (snapshot.edgeCount() > FileSource.MAX_SIZE) {
        overfull = true;
        throw PeriodEdges.tooLarge(log.name(), line, "give a smaller -w");
      }
    }
    guard.heard(latest, reach());
  }

  private void add(Graph edge, long line) {
    PeriodEdges snapshot = snapshotAt(ClockGuard.timeOf(edge), line);
    if (snapshot != null) {
      snapshot.addRow(edge);
    }
  }

  private boolean isHeld(EdgeParser edge, long line) {
    if (edges > 0 && edge.time() > latest + reach()) {
      guard.hold(edge.graph(), line, reach());
      return true;
    }
    Graph only = edges == 1 ? first : null;
    first = edges == 0 ? edge.graph() : null;
    if (only != null && edge.time() < latest - reach()) {
      guard.hold(only, lastLine, reach());
      open.clear();
      edges = 0;
    }
    return false;
  }

  /** How far beyond the latest time an edge is far ahead. */
  private double reach() {
    return 2 * periods.length();
  }

  /** The time beyond which so many edges would be strays in a file. */
  private double believable(long strays) {
    boolean few = edges >= TimeSpread.STRAY_SHARE * strays && latest > earliest;
    return few ? latest + StrayTimes.DISTANCE * (latest - earliest) : Double.MAX_VALUE;
  }

  /** Moves the clock on, and gives the snapshot for an edge; null if that has closed. */
  private @Nullable PeriodEdges snapshotAt(double time, long line) {
    lastLine = line;
    if (edges == 0) {
      earliest = survey == null ? time : Math.min(time, survey.earliest());
      periods = width.startingAt(earliest);
      next = periods.index(earliest);
      latest = Double.NEGATIVE_INFINITY;
      complete = Long.MIN_VALUE;
    }
    long period = periods.index(time);
    if (period < complete) {
      lateRows.late(line, times.time(time), times.time(latest));
      return null;
    }
    lateRows.kept();
    edges++;
    if (time > latest) {
      latest = time;
      closeBefore(survey == null ? latest : Math.min(latest - survey.lag(), openFrom));
    }
    return open.computeIfAbsent(period, key -> new PeriodEdges(options));
  }

  private void closeBefore(double time) {
    complete = Math.max(complete, periods.index(Math.max(earliest, time)));
  }

  @Override
  public void settle() {
    if (survey != null && edges > 0) {
      closeBefore(Math.min(latest, openFrom));
    }
  }

  @Override
  public void flush() {
    guard.flush(believable(guard.held()));
    complete = open.isEmpty() ? complete : open.lastKey() + 1;
  }

  @Override
  public void finish() {
    lateRows.finish();
  }

  @Override
  public @Nullable Graph poll() {
    if (complete <= next || open.isEmpty()) {
      return null;
    }
    long period = next++;
    PeriodEdges snapshot = open.remove(period);
    if (snapshot == null) {
      refuseLongSilence();
      return silent.at(times.time(periods.start(period)));
    }
    lastFilled = period;
    int count = snapshot.edgeCount();
    try {
      return snapshot.toGraph(times.time(periods.start(period)));
    } catch (OutOfMemoryError e) {
      snapshot.clear();
      throw tooLarge(count, e);
    }
  }

  private InputException tooLarge(int count, OutOfMemoryError fault) {
    overfull = true;
    open.values().forEach(PeriodEdges::clear);
    if (count < MANY_EDGES) {
      throw fault;
    }
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s, line %d: a snapshot is past the limit for this heap at %,d edges (the limit for any"
                + " is 10 million); give a smaller -w, or a larger -Xmx in JAVA_OPTS",
            log.name(),
            lastLine,
            count));
  }

  private void refuseLongSilence() {
    if ((double) Math.min(open.firstKey(), complete) - lastFilled > MAX_SILENT + 1) {
      throw new InputException(
          log.name()
              + ": more than the limit of a million silent snapshots follow the one at "
              + times.time(periods.start(lastFilled))
              + "; give a larger -w, or -from and -to");
    }
  }

  @Override
  public boolean canBeSaved() {
    return !overfull && open.size() <= FEW_OPEN;
  }

  @Override
  public void save(StateWriter out) {
    out.writeDoubles(new double[] {earliest, latest});
    out.writeLongs(new long[] {edges, next, lastFilled, complete});
    out.writeList(
        open.entrySet(),
        period -> {
          out.writeLong(period.getKey());
          period.getValue().save(out);
        });
    out.writeOptional(first, out::writeWeightedGraph);
    guard.save(out);
  }

  @Override
  public void restore(StateReader in) {
    double[] clock = in.readDoubles();
    long[] counts = in.readLongs();
    earliest = clock[0];
    latest = clock[1];
    edges = counts[0];
    next = counts[1];
    lastFilled = counts[2];
    complete = counts[3];
    periods = width.startingAt(earliest);
    for (int left = in.readInt(); left > 0; left--) {
      open.computeIfAbsent(in.readLong(), key -> new PeriodEdges(options)).restore(in);
    }
    first = in.readOptional(in::readWeightedGraph);
    guard.restore(in);
  }
}
