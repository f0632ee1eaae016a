package graphstreams.drift.miners;

import graphstreams.drift.ValueDetector;
import graphstreams.drift.values.BitAdwin;
import graphstreams.drift.values.SeqDriftDetector;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A detector on each pattern, which gets one bit for each graph. With hundreds of them at their
 * stock confidence one would always be firing, so the false alarms allowed are shared among them.
 */
final class PatternTests implements ChangeTest {
  /** Gives a detector a block of bits. */
  private interface Feed {
    /** After an alarm, the pattern's count in what is left of its window; otherwise null. */
    @Nullable Share take(int bits);
  }

  /**
   * One pattern's detector.
   *
   * @param allowance its false alarms per graph
   * @param state the detector, to be saved
   * @param feed the way to it
   */
  private record Watcher(double allowance, Stateful state, Feed feed) {}

  private final DoubleFunction<Watcher> factory;
  private final double falseAlarms;
  private final LikelihoodTest likelihood;
  private final boolean ownWindows;
  private final boolean needsSecondOpinion;
  private final Map<Integer, Share> cuts = new HashMap<>();
  private List<Watcher> watchers = new ArrayList<>();

  private PatternTests(MinerSettings settings, boolean trusted, DoubleFunction<Watcher> factory) {
    this.factory = factory;
    ownWindows = settings.patternWindows;
    // Detectors that outlive a drift go on alarming at it, the slowest of them much later.
    needsSecondOpinion = !trusted || ownWindows;
    falseAlarms = settings.falseAlarms;
    likelihood = new LikelihoodTest(falseAlarms, 0);
  }

  /** ADWIN's confidence bounds the chance of a false alarm at one test, made once a block. */
  static PatternTests adwin(MinerSettings settings) {
    return new PatternTests(
        settings,
        true,
        allowance -> {
          BitAdwin adwin = new BitAdwin(Math.min(1, allowance * History.BLOCK));
          Feed feed = bits -> adwin.observe(bits) ? new Share(adwin.total(), adwin.width()) : null;
          return new Watcher(allowance, adwin, feed);
        });
  }

  /**
   * SeqDrift with these settings, but for the drift confidence, which comes from the false alarms
   * allowed: at confidence c, the chance of one at a test is below (c / 4) squared.
   */
  static PatternTests seqDrift(MinerSettings settings, SeqDriftDetector.Settings given) {
    return new PatternTests(
        settings,
        true,
        allowance -> {
          double confidence = Math.min(1, 4 * Math.sqrt(allowance * given.blockSize()));
          return watcher(allowance, new SeqDriftDetector(given.withConfidence(confidence), 1));
        });
  }

  /**
   * Nothing is known of another detector's false alarms, so its alarm counts only if the {@link
   * LikelihoodTest} agrees.
   */
  static PatternTests of(MinerSettings settings, Supplier<ValueDetector> detectors) {
    return new PatternTests(settings, false, allowance -> watcher(allowance, detectors.get()));
  }

  private static Watcher watcher(double allowance, ValueDetector detector) {
    return new Watcher(
        allowance,
        detector,
        bits -> {
          Share left = null;
          for (int i = 0; i < History.BLOCK; i++) {
            int bit = (bits >>> i) & 1;
            if (detector.observe(bit) == ValueDetector.Signal.DRIFT) {
              left = leftAfterAlarm(detector);
            } else if (left != null) {
              left = new Share(left.count() + bit, left.graphs() + 1);
            }
          }
          return left;
        });
  }

  /** SeqDrift keeps its right side. Another detector does not say where it would cut. */
  private static Share leftAfterAlarm(ValueDetector detector) {
    return detector instanceof SeqDriftDetector known
        ? new Share(Math.round(known.mean() * known.rightOfCut()), known.rightOfCut())
        : new Share(0, 0);
  }

  @Override
  public boolean onBlock(int[] block, History history) {
    cuts.clear();
    for (int p = 0; p < block.length; p++) {
      Share left = history.hasJoined(p) ? watchers.get(p).feed.take(block[p]) : null;
      if (left != null) {
        cuts.put(p, left);
      }
    }
    return !cuts.isEmpty() && (!needsSecondOpinion || likelihood.confirms(history, 0));
  }

  @Override
  public Map<Integer, Share> cuts() {
    return ownWindows ? cuts : Map.of();
  }

  @Override
  public boolean isNews(Share before, Share after, int patterns) {
    return likelihood.isNews(before, after, patterns);
  }

  @Override
  public void repattern(int[] previous) {
    List<Watcher> old = watchers;
    watchers = new ArrayList<>();
    Arrays.stream(previous).forEach(p -> watchers.add(p < 0 ? fresh(previous.length) : old.get(p)));
  }

  @Override
  public void restart() {
    if (!ownWindows) {
      watchers.replaceAll(used -> fresh(watchers.size()));
    }
  }

  private Watcher fresh(int patterns) {
    return factory.apply(falseAlarms / 1e6 / patterns);
  }

  @Override
  public void save(StateWriter out) {
    out.writeList(
        watchers,
        watcher -> {
          out.writeDouble(watcher.allowance);
          watcher.state.save(out);
        });
  }

  @Override
  public void restore(StateReader in) {
    watchers =
        in.readList(
            () -> {
              Watcher watcher = factory.apply(in.readDouble());
              watcher.state.restore(in);
              return watcher;
            });
  }
}
