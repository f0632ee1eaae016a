package graphstreams.io.edges;

import graphstreams.Internal;
import graphstreams.graph.Time;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.TimeFormat;

/** What one pass over an edge list finds, in bounded memory. */
@Internal
public final class EdgeSurvey {
  /** More strays than this after all other times may be a stream that woke up again. */
  private static final int MOST_LONE = 2;

  private final TimeFormat times;
  private final TimeSpread spread = new TimeSpread();
  private final TimeSpread.Core core;
  private final long rows;
  private final long skipped;
  private final double believable;
  private double earliest = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  /** The times of the last three finished records, the latest first. */
  private final double[] lastThree = {Double.NaN, Double.NaN, Double.NaN};

  private double lag;
  private long falls;

  /** The earliest time of a record that is not finished. */
  private double unfinished = Double.POSITIVE_INFINITY;

  /** Reads the rows, whose account is kept in this log, as if none were after a time. */
  EdgeSurvey(EdgeRows all, ReadLog log, TimeFormat times, double believable) {
    this.times = times;
    this.believable = believable;
    boolean tail = false;
    for (String record = all.nextRecord(); record != null; record = all.nextRecord()) {
      tail = tail || all.isUnfinished(record);
      all.take(record, tail ? this::addUnfinished : this::add);
    }
    core = spread.core(times.calendar());
    rows = all.rows();
    skipped = log.skipped();
  }

  private void addUnfinished(EdgeParser edge, long line) {
    count(edge.time());
    unfinished = Math.min(unfinished, edge.time());
  }

  private void add(EdgeParser edge, long line) {
    double time = edge.time();
    if (time <= believable) {
      falls += time < lastThree[0] ? 1 : 0;
      lastThree[2] = Double.isNaN(lastThree[1]) ? time : lastThree[1];
      lastThree[1] = Double.isNaN(lastThree[0]) ? time : lastThree[0];
      lastThree[0] = time;
    }
    count(time);
  }

  private void count(double time) {
    if (time > believable) {
      return;
    }
    spread.add(time);
    earliest = Math.min(earliest, time);
    greatest = Math.max(greatest, time);
    if (time < greatest) {
      double rounding = 4 * Math.ulp(Math.max(Math.abs(greatest), Math.abs(time)));
      lag = Math.max(lag, greatest - time + rounding);
    }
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

  /** How many different times the edges have; if they are thousands, fewer. */
  public int distinctTimes() {
    return spread.distinct();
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

  /** Whether one or two times lie far after all others, and are not just the last rows. */
  boolean hasLoneTimeAhead() {
    return core.late() > 0 && core.late() <= MOST_LONE && lastThree[0] <= core.last();
  }

  /** The time after which edges were not counted. */
  double believable() {
    return believable;
  }

  double earliest() {
    return earliest;
  }

  /** How far an edge may be behind the latest time before it. */
  double lag() {
    return lag;
  }

  /**
   * The earliest time at which the file may still gain an edge. A log goes on from its last rows,
   * as much out of order as so far. A file in no order is no log, so only its end is left open.
   */
  double openFrom(double period) {
    if (Double.isNaN(lastThree[0])) {
      return Double.NEGATIVE_INFINITY;
    }
    double end = Math.min(lastThree[0], Math.min(lastThree[1], lastThree[2]));
    if (4 * lag <= greatest - earliest) {
      return Math.min(unfinished, end - lag);
    }
    return Math.min(unfinished, (3 * falls < edges() ? end : greatest) - Math.min(lag, period));
  }
}
