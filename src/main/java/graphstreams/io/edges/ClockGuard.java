package graphstreams.io.edges;

import graphstreams.graph.Graph;
import graphstreams.io.text.ReadLog;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.ObjLongConsumer;

/**
 * Keeps a lone time far ahead from moving the clock of a live stream. Such an edge waits: three of
 * them show that time has jumped, and three at the old clock that it was a stray. A leap that
 * dwarfs the stream so far needs more witnesses, as a wrong clock sends a few rows together.
 */
final class ClockGuard implements Stateful {
  private static final int WITNESSES = 3;
  private static final int LEAP_WITNESSES = 32;

  private record Held(Graph edge, long line) {}

  private final ReadLog log;
  private final ObjLongConsumer<Graph> onward;
  private final DoublePredicate isLeap;
  private final List<Held> held = new ArrayList<>();
  private int against;

  ClockGuard(ReadLog log, ObjLongConsumer<Graph> onward, DoublePredicate isLeap) {
    this.log = log;
    this.isLeap = isLeap;
    this.onward = onward;
  }

  static double timeOf(Graph edge) {
    return Objects.requireNonNull(edge.time()).value();
  }

  /**
   * Takes an edge that is far ahead. With enough witnesses, those go on that are not far ahead of
   * the first.
   */
  void hold(Graph edge, long line, double reach) {
    held.add(new Held(edge, line));
    while (held.size() >= WITNESSES) {
      double earliest = held.stream().mapToDouble(one -> timeOf(one.edge)).min().orElseThrow();
      if (held.size() < LEAP_WITNESSES && isLeap.test(earliest)) {
        return;
      }
      against = 0;
      release(earliest + reach, reach);
    }
  }

  int held() {
    return held.size();
  }

  /** Hears of an edge at the old clock, which now stands at this time. */
  void heard(double latest, double reach) {
    if (!held.isEmpty()) {
      release(latest + reach, reach);
      if (++against >= WITNESSES) {
        drop();
      }
    }
    against = held.isEmpty() ? 0 : against;
  }

  /**
   * At the end of the input, an edge is believed up to this time unless others spoke against it.
   */
  void flush(double believable) {
    release(against == 0 ? believable : Double.NEGATIVE_INFINITY, 0);
    drop();
  }

  /** An edge that goes on moves the clock, and so may bring the next within reach. */
  private void release(double near, double reach) {
    double upTo = near;
    for (Held one : List.copyOf(held)) {
      if (timeOf(one.edge) <= upTo) {
        held.remove(one);
        onward.accept(one.edge, one.line);
        upTo = Math.max(upTo, timeOf(one.edge) + reach);
      }
    }
  }

  private void drop() {
    while (!held.isEmpty()) {
      Held one = held.remove(0);
      skip(log, one.line, String.valueOf(one.edge.time()));
    }
  }

  static void skip(ReadLog log, long line, String time) {
    log.warn(line, "the time " + time + " is far ahead of those around it");
    log.tally("edges with a lone time far ahead, skipped");
  }

  @Override
  public void save(StateWriter out) {
    out.writeList(
        held,
        one -> {
          out.writeWeightedGraph(one.edge);
          out.writeLong(one.line);
        });
    out.writeInt(against);
  }

  @Override
  public void restore(StateReader in) {
    held.addAll(in.readList(() -> new Held(in.readWeightedGraph(), in.readLong())));
    against = in.readInt();
  }
}
