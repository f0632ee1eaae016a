package benchmark;

import graphstreams.drift.bursts.BurstShiftDetector;
import graphstreams.drift.bursts.SgddDetector;
import graphstreams.drift.bursts.SgdpDetector;
import graphstreams.generate.BurstSource;
import graphstreams.generate.BurstSource.Regime;
import graphstreams.generate.OutlierSource;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.outlier.GOutlierSettings;
import graphstreams.outlier.NoveltySettings;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import moa.classifiers.core.driftdetection.ADWINChangeDetector;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.SGDP;

/**
 * What the burst detectors and the outlier scorers cost: processor time per million edges beside
 * MOA's ADWIN, or with the argument {@code memory}, the heap after one and ten million edges.
 */
public final class EdgeCost {
  private static final int MILLION = 1_000_000;

  private record Case(
      String name, Supplier<Consumer<Graph>> learner, Supplier<GraphSource> stream) {}

  private EdgeCost() {}

  public static void main(String[] args) {
    var withButterflies = new BurstShiftDetector.Settings(0, 40, 0.25, 1000, true, 20_000);
    Supplier<Consumer<Graph>> sgdd = () -> new SgddDetector(SgddDetector.Settings.DEFAULT)::observe;
    Supplier<Consumer<Graph>> published = () -> GOutlierSettings.DEFAULT.newScorer()::observe;
    Supplier<Consumer<Graph>> novelty = () -> NoveltySettings.DEFAULT.newScorer()::observe;
    Supplier<GraphSource> small = () -> bursts(Regime.A);
    Supplier<GraphSource> rmat =
        () -> OutlierSource.rmat(17, 1, new OutlierSource.Settings(Long.MAX_VALUE, 0.05, false, 1));
    List<Case> cases =
        List.of(
            new Case("SGDP", () -> new SgdpDetector()::observe, small),
            new Case(
                "BurstShift",
                () -> new BurstShiftDetector(BurstShiftDetector.Settings.DEFAULT)::observe,
                small),
            new Case(
                "BurstShift -butterflies",
                () -> new BurstShiftDetector(withButterflies)::observe,
                small),
            new Case("SGDD", sgdd, small),
            new Case("SGDD, regime D", sgdd, () -> bursts(Regime.D)),
            new Case("GOutlier, R-MAT", published, rmat),
            new Case("GOutlier, single edges", published, small),
            new Case("NoveltyOutlier, R-MAT", novelty, rmat),
            new Case("NoveltyOutlier, single edges", novelty, small));
    if (List.of(args).contains("memory")) {
      Measure.print(
          "| Method | MB after 1 million edges | after 5 | after 10 |%n|---|---|---|---|");
      cases.forEach(EdgeCost::memory);
    } else {
      time(cases);
    }
  }

  private static GraphSource bursts(Regime regime) {
    return new BurstSource(List.of(regime), 1, 1, Long.MAX_VALUE, 1);
  }

  private static void feed(GraphSource source, long edges, Consumer<Graph> learner) {
    for (long left = edges; left > 0; ) {
      Graph graph = Objects.requireNonNull(source.next());
      learner.accept(graph);
      left -= graph.edgeCount();
    }
  }

  private static double best(Runnable work) {
    return Math.min(
        Measure.cpuSeconds(work), Math.min(Measure.cpuSeconds(work), Measure.cpuSeconds(work)));
  }

  private static double onNumbers(Supplier<ChangeDetector> detector, double[] values) {
    return best(() -> Arrays.stream(values).forEach(detector.get()::input));
  }

  private static void time(List<Case> cases) {
    double[] bits = new Random(1).doubles(MILLION).map(x -> x < 0.2 ? 1 : 0).toArray();
    double adwin = onNumbers(ADWINChangeDetector::new, bits);
    double[] times =
        new BurstSource(List.of(Regime.A), 1, 1, MILLION, 1)
            .toList().stream()
                .mapToDouble(edge -> Objects.requireNonNull(edge.time()).value())
                .toArray();
    Measure.print("| Method | Seconds per million edges | Times ADWIN |%n|---|---|---|");
    row("MOA's ADWIN on random bits", adwin, adwin);
    row("SGDP on plain timestamps", onNumbers(SGDP::new, times), adwin);
    for (Case test : cases) {
      List<Graph> graphs = new ArrayList<>();
      feed(test.stream().get(), MILLION, graphs::add);
      row(test.name(), best(() -> graphs.forEach(test.learner().get())), adwin);
    }
  }

  private static void row(String name, double seconds, double adwin) {
    Measure.print("| %s | %.3f | %.2f |", name, seconds, seconds / adwin);
  }

  private static void memory(Case test) {
    GraphSource source = test.stream().get();
    double empty = Measure.liveMegabytes();
    Consumer<Graph> learner = test.learner().get();
    List<Object> cells = new ArrayList<>(List.of(test.name()));
    for (long more : new long[] {1, 4, 5}) {
      feed(source, more * MILLION, learner);
      cells.add(Measure.liveMegabytes() - empty);
    }
    Reference.reachabilityFence(learner);
    Reference.reachabilityFence(source);
    Measure.print("| %s | %.1f | %.1f | %.1f |", cells.toArray());
  }
}
