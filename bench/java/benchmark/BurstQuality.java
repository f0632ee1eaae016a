package benchmark;

import graphstreams.drift.Detector;
import graphstreams.evaluate.AlarmScore;
import graphstreams.generate.BurstSource;
import graphstreams.generate.BurstSource.Regime;
import graphstreams.graph.Graph;
import graphstreams.graph.KnownChange;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import moa.classifiers.core.driftdetection.BurstShift;
import moa.classifiers.core.driftdetection.GraphChangeDetector;
import moa.classifiers.core.driftdetection.SGDD;
import moa.classifiers.core.driftdetection.SGDP;

/**
 * The burst detectors on generated streams of a million edges. Without an argument: BurstShift's
 * hits and false alarms. With {@code paper}: the SGDP paper's measure, the distance between a
 * signal and a change, beside the paper's figures, a stream without changes and a timer. With
 * {@code paper growing}: the same on a graph that grows.
 */
public final class BurstQuality {
  private static final long LENGTH = 1_000_000;
  private static final List<Regime> RECURRING = List.of(Regime.A, Regime.C, Regime.A);
  private static final List<Regime> GRADUAL = List.of(Regime.A, Regime.B, Regime.C, Regime.D);
  private static final Schedule STEADY = new Schedule(List.of(Regime.A), 1, 1);
  private static final List<Schedule> PAPERS =
      List.of(
          new Schedule(RECURRING, 200_000, 100_000),
          new Schedule(RECURRING, 400_000, 200_000),
          new Schedule(GRADUAL, 200_000, 100_000),
          new Schedule(GRADUAL, 200_000, 200_000));

  private BurstQuality() {}

  private record Schedule(List<Regime> regimes, long first, long interval) {
    BurstSource open(boolean growing, int seed) {
      return new BurstSource(regimes, first, interval, LENGTH, growing, seed);
    }
  }

  public static void main(String[] args) {
    if (List.of(args).contains("paper")) {
      papersMeasure(List.of(args).contains("growing"));
      return;
    }
    Measure.print("| Stream | Detector | Within | Found | Median delay | False per million |");
    Measure.print("|---|---|---|---|---|---|");
    hits("No change, regime A", List.of(STEADY), 0);
    hits("No change, regime C", List.of(new Schedule(List.of(Regime.C), 1, 1)), 0);
    hits("Recurring", PAPERS.subList(0, 2), 10_000);
    hits("Gradual", PAPERS.subList(2, 4), 50_000);
    List<Regime> rewiring = List.of(Regime.A, Regime.REWIRED, Regime.A);
    hits("Rewiring", List.of(new Schedule(rewiring, 200_000, 100_000)), 10_000);
  }

  private static Detector create(String command) {
    String[] words = (command + " ").split(" ", 2);
    GraphChangeDetector adapter =
        switch (words[0]) {
          case "SGDP" -> new SGDP();
          case "SGDD" -> new SGDD();
          default -> new BurstShift();
        };
    adapter.getOptions().setViaCLIString(words[1]);
    return adapter.createDetector();
  }

  /** Where each detector signals, in one pass over a stream. */
  private static Map<String, List<Long>> signals(List<String> commands, BurstSource source) {
    List<Detector> detectors = commands.stream().map(BurstQuality::create).toList();
    Map<String, List<Long>> signals = new LinkedHashMap<>();
    commands.forEach(command -> signals.put(command, new ArrayList<>()));
    List<List<Long>> found = List.copyOf(signals.values());
    for (Graph edge = source.next(); edge != null; edge = source.next()) {
      for (int i = 0; i < detectors.size(); i++) {
        List<Long> own = found.get(i);
        detectors.get(i).observe(edge).forEach(change -> own.add(change.index()));
      }
    }
    return signals;
  }

  private static void hits(String name, List<Schedule> schedules, long tolerance) {
    Map<String, AlarmScore> scores = new LinkedHashMap<>();
    int streams = 20 * schedules.size();
    for (int seed = 1; seed <= streams; seed++) {
      BurstSource source = schedules.get(seed % schedules.size()).open(false, seed);
      signals(List.of("BurstShift", "BurstShift -butterflies"), source)
          .forEach(
              (command, alarms) ->
                  scores.merge(
                      command,
                      AlarmScore.of(source.knownChanges(), alarms, LENGTH, tolerance),
                      AlarmScore::plus));
    }
    scores.forEach(
        (command, score) ->
            Measure.print(
                "| %s | %s | %,d | %d of %d | %,.0f | %.2f |",
                name,
                command,
                tolerance,
                score.hits(),
                score.changes(),
                score.medianDelay(),
                (double) (score.alarms() - score.hits()) / streams));
  }

  private static void papersMeasure(boolean growing) {
    int streams = growing ? 4 : 8;
    List<String> commands = List.of("SGDP", "SGDP -suffix short", "SGDD", "BurstShift");
    Map<String, Distances> rows = new LinkedHashMap<>();
    Random random = new Random(1);
    for (int seed = 1; seed <= streams; seed++) {
      BurstSource source = PAPERS.get(seed % PAPERS.size()).open(growing, seed);
      List<KnownChange> changes = source.knownChanges();
      Map<String, List<Long>> drifting = signals(commands, source);
      Map<String, List<Long>> steady = signals(commands, STEADY.open(growing, seed));
      for (String command : commands) {
        List<Long> own = drifting.getOrDefault(command, List.of());
        long gap = LENGTH / Math.max(1, own.size());
        long phase = 1 + random.nextLong(gap);
        List<Long> timer =
            LongStream.range(0, own.size()).map(i -> phase + i * gap).boxed().toList();
        rows.computeIfAbsent(command + " | with changes", key -> new Distances()).add(own, changes);
        rows.computeIfAbsent(command + " | no change", key -> new Distances())
            .add(steady.getOrDefault(command, List.of()), changes);
        rows.computeIfAbsent(command + " | timer", key -> new Distances()).add(timer, changes);
      }
    }
    Measure.print(
        "| Detector | Run | Signals per stream | Last before: the first change | the second"
            + " | any | First after | Last signal |%n|---|---|---|---|---|---|---|---|");
    Measure.print("| SGDP | the paper | | 3,378 to 5,973 | 76,728 to 77,019 | | | |");
    Measure.print("| SGDD | the paper | | | | | | about 500,000 after the last change |");
    rows.forEach(
        (name, row) ->
            Measure.print(
                "| %s | %,.1f | %,.0f | %,.0f | %,.0f | %,.0f | %,.0f |",
                name,
                (double) row.signals / streams,
                Measure.median(row.beforeFirst.toDoubleArray()),
                Measure.median(row.beforeSecond.toDoubleArray()),
                Measure.median(row.before.toDoubleArray()),
                Measure.median(row.after.toDoubleArray()),
                Measure.median(row.last.toDoubleArray())));
  }

  /** From each change to the nearest signal on either side; infinite where there is none. */
  private static final class Distances {
    final DoubleArrayList beforeFirst = new DoubleArrayList();
    final DoubleArrayList beforeSecond = new DoubleArrayList();
    final DoubleArrayList before = new DoubleArrayList();
    final DoubleArrayList after = new DoubleArrayList();
    final DoubleArrayList last = new DoubleArrayList();
    long signals;

    void add(List<Long> indexes, List<KnownChange> changes) {
      signals += indexes.size();
      last.add(indexes.isEmpty() ? 0 : (double) indexes.get(indexes.size() - 1));
      int first = before.size();
      for (KnownChange change : changes) {
        double back = Double.POSITIVE_INFINITY;
        double ahead = Double.POSITIVE_INFINITY;
        for (long index : indexes) {
          double distance = (double) (index - change.index());
          back = distance < 0 ? Math.min(back, -distance) : back;
          ahead = distance >= 0 ? Math.min(ahead, distance) : ahead;
        }
        before.add(back);
        after.add(ahead);
      }
      beforeFirst.add(before.getDouble(first));
      beforeSecond.add(before.getDouble(first + 1));
    }
  }
}
