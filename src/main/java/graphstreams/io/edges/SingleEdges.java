package graphstreams.io.edges;

import graphstreams.graph.Graph;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.TimeFormat;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A graph for each edge, in arrival order. */
final class SingleEdges implements Gatherer {
  /** So many edges show what is far ahead: more than twice their span. */
  private static final int EDGES_TO_TELL = 100;

  private final ReadLog log;
  private final TimeFormat times;
  private final boolean live;
  private final ClockGuard guard;
  private final Deque<Graph> ready = new ArrayDeque<>();
  private final TimeSpread spread = new TimeSpread();
  private double previous = Double.NEGATIVE_INFINITY;
  private double earliest = Double.POSITIVE_INFINITY;
  private double latest = Double.NEGATIVE_INFINITY;
  private long edges;

  SingleEdges(ReadLog log, TimeFormat times, boolean live) {
    this.log = log;
    this.times = times;
    this.live = live;
    guard = new ClockGuard(log, (edge, line) -> take(edge), time -> time > latest + reach());
  }

  @Override
  public void add(EdgeParser edge, long line) {
    if (live && edges > 0 && edge.time() > latest + reach()) {
      guard.hold(edge.graph(), line, reach());
    } else {
      take(edge.graph());
      guard.heard(latest, reach());
    }
  }

  private double reach() {
    return edges < EDGES_TO_TELL || latest == earliest
        ? Double.MAX_VALUE
        : StrayTimes.DISTANCE * (latest - earliest);
  }

  private void take(Graph edge) {
    double time = ClockGuard.timeOf(edge);
    if (time < previous) {
      log.tally("edges earlier than the one before, kept in the file's order");
    }
    previous = time;
    earliest = Math.min(earliest, time);
    latest = Math.max(latest, time);
    edges++;
    spread.add(time);
    ready.add(edge);
  }

  @Override
  public @Nullable Graph poll() {
    return ready.poll();
  }

  @Override
  public void flush() {
    guard.flush(Double.POSITIVE_INFINITY);
  }

  @Override
  public void finish() {
    StrayTimes.note(log, spread.core(times.calendar()), times, true);
  }

  @Override
  public void save(StateWriter out) {
    out.writeList(ready, out::writeWeightedGraph);
    out.writeDoubles(new double[] {previous, earliest, latest});
    out.writeLong(edges);
    guard.save(out);
  }

  @Override
  public void restore(StateReader in) {
    ready.addAll(in.readList(in::readWeightedGraph));
    double[] clock = in.readDoubles();
    previous = clock[0];
    earliest = clock[1];
    latest = clock[2];
    edges = in.readLong();
    guard.restore(in);
  }
}
