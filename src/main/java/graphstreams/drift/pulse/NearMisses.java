package graphstreams.drift.pulse;

import graphstreams.graph.Time;
import graphstreams.sketch.Digits;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The most surprising snapshots so far, for a reader who was given no event. */
final class NearMisses implements Stateful {
  private static final int KEPT = 3;

  /** A snapshot that would need a higher confidence than this is not worth a mention. */
  private static final double LOOSEST = 0.3;

  private record Miss(long index, @Nullable Time time, double surprise) {}

  private List<Miss> top = new ArrayList<>();

  void offer(long index, @Nullable Time time, double surprise) {
    if (confidenceFor(surprise) <= LOOSEST) {
      top.add(new Miss(index, time, surprise));
      top.sort(Comparator.comparing(miss -> -miss.surprise));
      top.subList(Math.min(KEPT, top.size()), top.size()).clear();
    }
  }

  /** Names them, unless one reached the threshold and so was an event. */
  Optional<String> note(double threshold) {
    if (top.isEmpty() || top.get(0).surprise >= threshold) {
      return Optional.empty();
    }
    BigDecimal enough =
        new BigDecimal(confidenceFor(top.get(0).surprise), new MathContext(1, RoundingMode.UP));
    return Optional.of(
        "No snapshot was unusual enough for an event. Nearest came "
            + top.stream().map(NearMisses::place).collect(Collectors.joining(", then "))
            + ". \"NetworkPulse -confidence "
            + enough.toPlainString()
            + "\" explains the first, at the price of more false alarms.");
  }

  private static double confidenceFor(double surprise) {
    return 2 * StrictMath.pow(10, -surprise);
  }

  private static String place(Miss miss) {
    return "graph "
        + Digits.count(miss.index)
        + (miss.time == null ? "" : " (time " + miss.time + ")");
  }

  @Override
  public void save(StateWriter out) {
    out.writeList(
        top,
        miss -> {
          out.writeLong(miss.index);
          out.writeOptional(miss.time, out::writeTime);
          out.writeDouble(miss.surprise);
        });
  }

  @Override
  public void restore(StateReader in) {
    top =
        in.readList(() -> new Miss(in.readLong(), in.readOptional(in::readTime), in.readDouble()));
  }
}
