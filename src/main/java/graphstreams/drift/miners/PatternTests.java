package graphstreams.drift.miners;

import graphstreams.drift.ValueDetector;
import graphstreams.drift.values.BitAdwin;
import graphstreams.drift.values.SeqDriftDetector;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * A detector on each pattern, which gets one bit for each graph. With hundreds of them at their
 * stock confidence one would always be firing, so the false alarms allowed are shared among them.
 */
final class PatternTests implements ChangeTest {
  /**
   * One pattern's detector.
   *
   * @param allowance its false alarms per graph
   * @param state the detector, to be saved
   * @param alarms gives it a block of bits, and says whether it alarmed
   */
  private record Watcher(double allowance, Stateful state, IntPredicate alarms) {}

  private final DoubleFunction<Watcher> factory;
  private final double falseAlarms;
  private final LikelihoodTest likelihood;
  private final boolean needsSecondOpinion;
  private List<Watcher> watchers = new ArrayList<>();

  private PatternTests(
      MinerSettings settings, boolean needsSecondOpinion, DoubleFunction<Watcher> factory) {
    this.factory = factory;
    this.needsSecondOpinion = needsSecondOpinion;
    falseAlarms = settings.falseAlarms;
    likelihood = new LikelihoodTest(falseAlarms, 0);
  }

  /** ADWIN's confidence bounds the chance of a false alarm at one test, made once a block. */
  static PatternTests adwin(MinerSettings settings) {
    return new PatternTests(
        settings,
        false,
        allowance -> {
          BitAdwin adwin = new BitAdwin(Math.min(1, allowance * History.BLOCK));
          return new Watcher(allowance, adwin, adwin::observe);
        });
  }

  /**
   * At confidence c, SeqDrift's chance of a false alarm at one test is below (c / 4) squared. Its
   * warning only lets the samples grow, which costs no false alarms, so that is made easy to reach.
   */
  static PatternTests seqDrift(MinerSettings settings) {
    SeqDriftDetector.Settings stock = SeqDriftDetector.Settings.DEFAULT;
    return new PatternTests(
        settings,
        false,
        allowance -> {
          double confidence = Math.min(1, 4 * Math.sqrt(allowance * stock.blockSize()));
          var own =
              new SeqDriftDetector.Settings(
                  confidence, 1, stock.blockSize(), stock.blocks(), stock.direction());
          return watcher(allowance, new SeqDriftDetector(own, 1));
        });
  }

  /**
   * Nothing is known of another detector's false alarms, so its alarm counts only if the {@link
   * LikelihoodTest} agrees.
   */
  static PatternTests of(MinerSettings settings, Supplier<ValueDetector> detectors) {
    return new PatternTests(settings, true, allowance -> watcher(allowance, detectors.get()));
  }

  private static Watcher watcher(double allowance, ValueDetector detector) {
    return new Watcher(
        allowance,
        detector,
        bits -> {
          boolean alarm = false;
          for (int i = 0; i < History.BLOCK; i++) {
            alarm |= detector.observe((bits >>> i) & 1) == ValueDetector.Signal.DRIFT;
          }
          return alarm;
        });
  }

  @Override
  public boolean onBlock(int[] block, History history) {
    boolean alarm = false;
    for (int p = 0; p < block.length; p++) {
      alarm |= history.hasJoined(p) && watchers.get(p).alarms.test(block[p]);
    }
    return alarm && (!needsSecondOpinion || likelihood.confirms(history, 0));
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
    watchers.replaceAll(used -> fresh(watchers.size()));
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
