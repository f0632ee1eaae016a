package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.io.text.ReadOptions;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts the records of one stream into the order of their times, and hands them on as single edges
 * or snapshots.
 *
 * <p>A record waits until the stream's own clock is past it by the lag. So streams need not share a
 * clock, and a stream that stops gives no silent snapshots. If the stream may lie in several
 * partitions, the record also waits for the watermark, which is the clock of the slowest of them.
 */
final class TopicGatherer implements Stateful {
  private static final int MOST_WAITING = 5_000_000;

  /** Fewer records than this say too little of a stream's pace to call its last ones strays. */
  private static final int FEW = 10;

  private final Timing timing;
  private final Skips skips;
  private final @Nullable OpenSnapshot snapshot;
  private final SteadyClock clock = new SteadyClock();
  private final NavigableSet<Arrival> waiting = new TreeSet<>(Arrival.BY_TIME);

  /** The last two records of each partition, which the next there may show to be strays. */
  private final Map<Integer, Deque<Arrival>> recent = new TreeMap<>();

  private boolean spread;
  private long records;
  private double earliest = Double.POSITIVE_INFINITY;

  /** The latest time of the records that were handed on. */
  private double passed = Double.NEGATIVE_INFINITY;

  TopicGatherer(Timing timing, ReadOptions options) {
    this.timing = timing;
    skips = new Skips(options.strict());
    var periods = timing.periods();
    snapshot = periods == null ? null : new OpenSnapshot(periods, timing.times(), options, skips);
  }

  void add(Arrival record) {
    switch (record.kind()) {
      case BAD -> skips.skip(Skips.Reason.BAD, record);
      case REMARK -> skips.remark(record.text());
      case KEYED, SPREAD -> enqueue(record);
    }
  }

  /**
   * Hands on what can wait no longer.
   *
   * @param watermark the time that all partitions have reached
   * @return whether a later watermark could release more
   */
  boolean release(double watermark, Consumer<Graph> out) {
    // Another partition may still have records of just the watermark's time, which go first.
    boolean heldBack = spread && watermark <= clock.now();
    double limit = (heldBack ? Math.nextDown(watermark) : clock.now()) - timing.lag();
    while (!waiting.isEmpty() && waiting.first().time() <= limit) {
      handOnFirst(out);
    }
    if (snapshot != null && limit > passed) {
      snapshot.closeBefore(limit, out);
    }
    return heldBack;
  }

  /** Hands on all the rest, but for last records that are further ahead than the stream is long. */
  void end(Consumer<Graph> out) {
    double plausible = clock.now() + Math.max(timing.far(), clock.now() - earliest);
    while (records >= FEW && !waiting.isEmpty() && waiting.last().time() > plausible) {
      dropStray(waiting.last());
    }
    while (!waiting.isEmpty()) {
      handOnFirst(out);
    }
    if (snapshot != null) {
      snapshot.end(out);
    }
  }

  /** What has not been said yet. Ask before saving. */
  List<String> news() {
    List<String> news = new ArrayList<>(skips.news());
    String fault = fault();
    if (!news.isEmpty() && fault != null) {
      news.add(fault);
    }
    return news;
  }

  /** Why the stream's findings are not to be trusted, or null. */
  @Nullable String fault() {
    long late = skips.count(Skips.Reason.LATE);
    return 2 * late <= records
        ? null
        : String.format(
            Locale.ROOT,
            "most records came too late for their snapshots (%,d of %,d): start afresh with a -lag"
                + " as long as they are out of order, or leave out a wrong clock's times with -to",
            late,
            records);
  }

  private void enqueue(Arrival record) {
    spread |= record.kind() == Arrival.Kind.SPREAD;
    records++;
    earliest = Math.min(earliest, record.time());
    clock.add(record.time());
    waiting.add(record);
    Deque<Arrival> before = recentIn(record.partition());
    before.add(record);
    if (before.size() > 2) {
      Arrival judged = before.remove();
      if (judged.time() > Math.max(record.time(), clock.now()) + timing.far()) {
        dropStray(judged);
      }
    }
    if (waiting.size() > MOST_WAITING) {
      throw new InputException(
          "more than the limit of 5 million records wait for their turn: give a shorter -lag or"
              + " -idle, or let the producer key each record by its stream");
    }
  }

  private Deque<Arrival> recentIn(int partition) {
    return recent.computeIfAbsent(partition, any -> new ArrayDeque<>(3));
  }

  private void dropStray(Arrival record) {
    waiting.remove(record);
    skips.skip(Skips.Reason.STRAY, record);
  }

  private void handOnFirst(Consumer<Graph> out) {
    Arrival record = waiting.first();
    waiting.remove(record);
    if (snapshot != null) {
      snapshot.add(record, out);
    } else {
      if (record.time() < passed) {
        skips.remark("some edges are more out of order than -lag, and are taken as they come");
      }
      record.edges().forEach(out);
    }
    passed = Math.max(passed, record.time());
  }

  @Override
  public void save(StateWriter out) {
    skips.save(out);
    clock.save(out);
    out.writeList(waiting, record -> record.write(out));
    out.writeList(
        recent.values().stream().flatMap(Deque::stream).toList(), record -> record.write(out));
    out.writeBoolean(spread);
    out.writeLong(records);
    out.writeDouble(earliest);
    out.writeDouble(passed);
    if (snapshot != null) {
      snapshot.save(out);
    }
  }

  @Override
  public void restore(StateReader in) {
    skips.restore(in);
    clock.restore(in);
    waiting.addAll(in.readList(() -> Arrival.read(in)));
    in.readList(() -> Arrival.read(in)).forEach(record -> recentIn(record.partition()).add(record));
    spread = in.readBoolean();
    records = in.readLong();
    earliest = in.readDouble();
    passed = in.readDouble();
    if (snapshot != null) {
      snapshot.restore(in);
    }
  }
}
