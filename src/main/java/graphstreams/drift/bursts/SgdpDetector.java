package graphstreams.drift.bursts;

import static graphstreams.Checks.require;

import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.sketch.Ring;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * SGDP, from Sheshbolouki and Özsu, "Transient Concepts in Streaming Graphs", Algorithms 1 and 2.
 * It reads timestamps alone, and signals when a share f of the last S mean burst sizes lie on one
 * side of the present mean.
 *
 * <p>Barring ties half of them always do, so with f up to 0.5 it signals about every m bursts,
 * where m is the mean size, whether or not the stream changes. It is silent while S, which grows
 * with the largest burst, is not below the number of bursts. {@link BurstShiftDetector} is the
 * sound counterpart.
 *
 * <p>An edge costs one hash look-up, and a check S steps. S is capped at 65,535.
 */
public final class SgdpDetector implements Detector {
  /** The f of the paper's experiments. */
  public static final double DEFAULT_FRACTION = 0.3;

  private static final int MAX_SUFFIX = 65_535;

  /**
   * How S follows from the largest burst X and the ratio r of the orders of magnitude of the
   * largest and the mean size.
   */
  public enum Suffix {
    /** X·r and X/r by turns: the formula of the paper's main results, as we read it. */
    ALTERNATING,
    /** r and 1/r by turns: the paper's Table 3. */
    SHORT,
    /** X·r: Algorithm 2 without the exponent that only Table 3 shows. */
    PLAIN
  }

  private final Suffix suffix;
  private final double fraction;
  private final Bursts bursts;
  private final Ring means = new Ring(MAX_SUFFIX + 1);
  private long signals;
  private long lastSignal;

  /** The paper's settings, on timestamps as they are. */
  public SgdpDetector() {
    this(Suffix.ALTERNATING, DEFAULT_FRACTION, 0);
  }

  /** Timestamps within one {@code quantum} count as equal; 0 takes them as they are. */
  public SgdpDetector(Suffix suffix, double fraction, double quantum) {
    require(fraction > 0 && fraction <= 1, "-fraction must be above 0 and at most 1", fraction);
    this.suffix = suffix;
    this.fraction = fraction;
    bursts = new Bursts(quantum);
  }

  @Override
  public List<Change> observe(Graph graph) {
    return bursts.add(graph) ? check(graph.time()) : List.of();
  }

  /** Takes a record of which only the timestamp is known. */
  public List<Change> observe(double timestamp) {
    if (!Double.isFinite(timestamp)) {
      throw new InputException(
          "timestamp " + (bursts.graphs() + 1) + " is " + timestamp + ", not a finite number");
    }
    return bursts.add(timestamp, 1) ? check(Time.ticks(timestamp)) : List.of();
  }

  /** The mean size of the bursts so far. */
  public double meanBurstSize() {
    return bursts.mean();
  }

  private List<Change> check(@Nullable Time time) {
    if (bursts.window() < 1) {
      return List.of();
    }
    double mean = bursts.mean();
    means.add(mean);
    if (bursts.window() - lastSignal <= mean) {
      return List.of();
    }
    int length = suffixLength();
    if (means.size() <= length) {
      return List.of();
    }
    int aside = means.onOneSide(length + 1, mean);
    if (aside < Math.ceil(fraction * length)) {
      return List.of();
    }
    signals++;
    lastSignal = bursts.window();
    String description =
        String.format(
            Locale.ROOT,
            "%d of the last %d mean burst sizes lie on one side of the present mean, %.2f",
            aside,
            length,
            mean);
    return List.of(
        new Change(bursts.graphs(), time, Change.Kind.DRIFT, (double) aside / length, description));
  }

  private int suffixLength() {
    double ratio = bursts.magnitudeRatio(suffix != Suffix.PLAIN && signals % 2 == 1);
    // The nudge keeps a product such as 300 * (2.0 / 3) from falling just short of a whole number.
    double length = (suffix == Suffix.SHORT ? 1 : bursts.largest()) * ratio + 1e-9;
    return (int) Math.max(1, Math.min(length, MAX_SUFFIX));
  }

  @Override
  public List<String> measureNames() {
    return List.of("mean burst size", "burst size");
  }

  @Override
  public double[] measures() {
    return new double[] {bursts.mean(), bursts.closedSize()};
  }

  @Override
  public int measureEvery() {
    return bursts.graphsPerBurst();
  }

  @Override
  public @Nullable String untested() {
    return signals == 0 ? bursts.untested(firstChance()) : null;
  }

  @Override
  public List<String> notes() {
    List<String> notes = bursts.notes(signals == 0 ? firstChance() : 0);
    if (signals > 0 && means.size() <= suffixLength()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "SGDP has stopped testing: it needs the last S = %,d bursts, as S grows with the largest burst, and there are %,d. -suffix short has no such gate.",
              suffixLength(),
              means.size()));
    }
    if (suffixLength() == MAX_SUFFIX) {
      notes.add("The suffix S is at its cap of " + MAX_SUFFIX + " bursts.");
    }
    if (signals > 0 && fraction <= 0.5) {
      notes.add("SGDP signals at a steady pace also when nothing changes; BurstShift does not.");
    }
    return notes;
  }

  /** The bursts that must pass before the first check, at the present sizes. */
  private long firstChance() {
    return (long) Math.max(suffixLength(), bursts.mean()) + 2;
  }

  @Override
  public void save(StateWriter out) {
    bursts.save(out);
    means.save(out);
    out.writeLong(signals);
    out.writeLong(lastSignal);
  }

  @Override
  public void restore(StateReader in) {
    bursts.restore(in);
    means.restore(in);
    signals = in.readLong();
    lastSignal = in.readLong();
  }
}
