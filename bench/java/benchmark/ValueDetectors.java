package benchmark;

import graphstreams.drift.ValueDetector;
import graphstreams.drift.ValueDetector.Signal;
import graphstreams.drift.values.BitAdwin;
import graphstreams.drift.values.SeqDriftDetector;
import graphstreams.drift.values.SeqDriftDetector.Settings;
import graphstreams.evaluate.HeapSize;
import graphstreams.state.SeededRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import moa.classifiers.core.driftdetection.ADWIN;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.SeqDrift1ChangeDetector;
import moa.classifiers.core.driftdetection.SeqDrift2ChangeDetector;

/** Our SeqDrift and ADWIN beside MOA's on random bits: cost, size, false alarms and delay. */
public final class ValueDetectors {
  private static final int STEADY = 1_000_000;
  private static final int SEEDS = 30;
  private static final int BEFORE = 20_000;
  private static final int AFTER = 10_000;

  /** Takes 32 values and returns the place, from 0, of an alarm among them, or -1. */
  private interface Test {
    int observe(int bits);
  }

  private ValueDetectors() {}

  public static void main(String[] arguments) {
    Measure.print(
        "| Detector | ns a value | kB | False alarms a million | 0.2 to 0.3 | 0.2 to 0.4 |"
            + " 0.4 to 0.2 | 0.2 to 0.6 |%n|---|---|---|---|---|---|---|---|");
    row("`SeqDriftDetector`", seed -> ours(Settings.DEFAULT, seed));

    Settings keen = new Settings(0.01, 1, 200, 6, SeqDriftDetector.Direction.BOTH);
    row("with `-w 1`", seed -> ours(keen, seed));
    row("with `-w 1 -c 1e-10`", seed -> ours(keen.withConfidence(1e-10), seed));
    Settings large = new Settings(0.01, 1, 200, 24, SeqDriftDetector.Direction.BOTH);
    row("with `-w 1 -n 24`", seed -> ours(large, seed));
    row("MOA's SeqDrift1", seed -> moas(SeqDrift1ChangeDetector::new));
    row("MOA's SeqDrift2", seed -> moas(SeqDrift2ChangeDetector::new));
    row(
        "`BitAdwin`",
        seed -> {
          BitAdwin adwin = new BitAdwin(ADWIN.DELTA);
          return bits -> adwin.observe(bits) ? 31 : -1;
        });
    row(
        "MOA's `ADWIN`",
        seed -> {
          ADWIN adwin = new ADWIN();
          return bits -> {
            int place = -1;
            for (int i = 0; i < 32; i++) {
              place = adwin.setInput((bits >>> i) & 1) ? i : place;
            }
            return place;
          };
        });
  }

  private static Test ours(Settings settings, int seed) {
    ValueDetector detector = new SeqDriftDetector(settings, seed);
    return bits -> {
      int place = -1;
      for (int i = 0; i < 32; i++) {
        place = detector.observe((bits >>> i) & 1) == Signal.DRIFT ? i : place;
      }
      return place;
    };
  }

  private static Test moas(Supplier<ChangeDetector> maker) {
    ChangeDetector detector = maker.get();
    return bits -> {
      int place = -1;
      for (int i = 0; i < 32; i++) {
        detector.input((bits >>> i) & 1);
        place = detector.getChange() ? i : place;
      }
      return place;
    };
  }

  private static void row(String name, Function<Integer, Test> maker) {
    int[] warmUp = words(STEADY, STEADY, 0.2, 0.2, 0);
    for (double spent = 0; spent < 1; ) {
      spent += Measure.cpuSeconds(() -> IntStream.of(warmUp).forEach(maker.apply(0)::observe));
    }
    double best = Double.POSITIVE_INFINITY;
    long[] alarms = {0};
    long bytes = 0;
    int runs = 10;
    for (int seed = 1; seed <= runs; seed++) {
      int[] words = words(STEADY, STEADY, 0.2, 0.2, seed);
      Test test = maker.apply(seed);
      Runnable work =
          () -> {
            for (int word : words) {
              alarms[0] += test.observe(word) >= 0 ? 1 : 0;
            }
          };
      best = Math.min(best, Measure.cpuSeconds(work));
      bytes = Math.max(bytes, HeapSize.of(test));
    }
    Measure.print(
        "| %s | %.1f | %.1f | %.1f | %s | %s | %s | %s |",
        name,
        best * 1e9 / STEADY,
        bytes / 1e3,
        (double) alarms[0] / runs,
        found(maker, 0.2, 0.3),
        found(maker, 0.2, 0.4),
        found(maker, 0.4, 0.2),
        found(maker, 0.2, 0.6));
  }

  /** The seeds with an alarm after the change, which falls anywhere in a block, and their delay. */
  private static String found(Function<Integer, Test> maker, double before, double after) {
    double[] delays =
        IntStream.rangeClosed(1, SEEDS)
            .mapToDouble(seed -> delay(maker.apply(seed), before, after, seed))
            .filter(delay -> delay >= 0)
            .toArray();
    return delays.length + (delays.length == 0 ? "" : " / " + Math.round(Measure.median(delays)));
  }

  private static int delay(Test test, double before, double after, int seed) {
    int change = BEFORE + seed * 200 / SEEDS;
    int[] words = words(change + AFTER, change, before, after, seed);
    for (int w = 0; w < words.length; w++) {
      int place = test.observe(words[w]);
      if (place >= 0 && 32 * w + place >= change) {
        return 32 * w + place - change;
      }
    }
    return -1;
  }

  private static int[] words(int length, int change, double before, double after, int seed) {
    SeededRandom random = new SeededRandom(-seed);
    int[] words = new int[length / 32];
    for (int i = 0; i < 32 * words.length; i++) {
      words[i / 32] |= (random.nextDouble() < (i < change ? before : after) ? 1 : 0) << (i % 32);
    }
    return words;
  }
}
