package benchmark;

import static graphstreams.outlier.OutlierStreams.auc;
import static graphstreams.outlier.OutlierStreams.paper;
import static graphstreams.outlier.OutlierStreams.planted;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.Time;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import graphstreams.outlier.OutlierScorer;
import graphstreams.outlier.OutlierStreams;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import moa.classifiers.GOutlier;
import moa.classifiers.GraphOutlierClassifier;
import moa.classifiers.NoveltyOutlier;

/** How well the outlier scorers rank and flag. With the argument {@code darpa}, on that traffic. */
public final class OutlierQuality {
  private static final int RUNS = 10;

  private OutlierQuality() {}

  public static void main(String[] args) {
    if (List.of(args).contains("darpa")) {
      darpa();
      return;
    }
    Measure.print(
        "| Stream | GOutlier | NoveltyOutlier | NoveltyOutlier -mean | New edges"
            + " | GOutlier: found, false | NoveltyOutlier -share 0.05: found, false |");
    Measure.print("|---|---|---|---|---|---|---|");
    row("R-MAT, θ 0.5, all bridges", seed -> paper(0.5, true, seed));
    row("R-MAT, θ 1, all bridges", seed -> paper(1, true, seed));
    row("R-MAT, θ 1.5, all bridges", seed -> paper(1.5, true, seed));
    row("R-MAT, θ 1, one bridge", seed -> paper(1, false, seed));
    row("Planted, all bridges", seed -> planted(true, seed));
    row("Planted, one bridge", seed -> planted(false, seed));
    Path enron = Measure.data("edges/execs.email.linesnum.txt.gz");
    row("Enron, injected recipients", seed -> OutlierStreams.enron(enron, seed));
  }

  private static OutlierScorer scorer(GraphOutlierClassifier learner, String options) {
    learner.getOptions().setViaCLIString(options);
    return learner.createScorer();
  }

  private static void row(String name, IntFunction<List<Graph>> streams) {
    double[] means = new double[8];
    for (int seed = 1; seed <= RUNS; seed++) {
      List<Graph> stream = streams.apply(seed);
      double[] published = rates(scorer(new GOutlier(), "-seed " + seed), stream);
      double[] ours = rates(scorer(new NoveltyOutlier(), "-share 0.05"), stream);
      double[] run = {
        auc(scorer(new GOutlier(), "-seed " + seed), stream),
        auc(scorer(new NoveltyOutlier(), ""), stream),
        auc(scorer(new NoveltyOutlier(), "-mean"), stream),
        auc(shareOfNewEdges(), GraphSource.of(stream)),
        published[0],
        published[1],
        ours[0],
        ours[1]
      };
      Arrays.setAll(means, i -> means[i] + run[i] / RUNS);
    }
    Measure.print(
        "| " + name + " | %.2f | %.2f | %.2f | %.2f | %.0f%%, %.1f%% | %.0f%%, %.1f%% |",
        Arrays.stream(means).boxed().toArray());
  }

  /** The percentages of outliers and of normal graphs that are flagged. */
  private static double[] rates(OutlierScorer scorer, List<Graph> stream) {
    stream.subList(0, OutlierStreams.SKIPPED).forEach(scorer::observe);
    double[] flagged = new double[2];
    double[] all = new double[2];
    for (Graph graph : stream.subList(OutlierStreams.SKIPPED, stream.size())) {
      int kind = OutlierStreams.isOutlier(graph) ? 0 : 1;
      flagged[kind] += scorer.observe(graph).isOutlier() ? 100 : 0;
      all[kind]++;
    }
    return new double[] {flagged[0] / all[0], flagged[1] / all[1]};
  }

  private static ToDoubleFunction<Graph> shareOfNewEdges() {
    Set<List<String>> seen = new HashSet<>();
    return graph -> {
      double fresh = 0;
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        Stream<Integer> ends = Stream.of(graph.source(edge), graph.target(edge));
        fresh += seen.add(ends.map(graph::vertexLabel).sorted().toList()) ? 1 : 0;
      }
      return fresh / graph.edgeCount();
    };
  }

  private static void darpa() {
    Measure.print("| Score | AUC |%n|---|---|");
    darpaRow("GOutlier", scorer(new GOutlier(), ""));
    darpaRow("NoveltyOutlier", scorer(new NoveltyOutlier(), ""));
    darpaRow("NoveltyOutlier -halfLife 10000", scorer(new NoveltyOutlier(), "-halfLife 10000"));
    Map<Time, Map<Graph, Integer>> minute = new HashMap<>();
    darpaRow(
        "The pair's count so far in the minute",
        edge -> {
          if (!minute.containsKey(edge.time())) {
            minute.clear();
          }
          return minute
              .computeIfAbsent(edge.time(), time -> new HashMap<>())
              .merge(edge.with(null, null, null), 1, Integer::sum);
        });
  }

  private static void darpaRow(String name, OutlierScorer scorer) {
    darpaRow(name, edge -> scorer.observe(edge).score());
  }

  private static void darpaRow(String name, ToDoubleFunction<Graph> scorer) {
    EdgeFileSettings settings =
        new EdgeFileSettings()
            .columns("1,2,3")
            .timeFormat("MM/dd/yyyy-HH:mm")
            .directed(true)
            .classColumn("4")
            .normalClass("-");
    try (GraphSource edges =
        EdgeFiles.open(Measure.data("edges/darpa_original.zip").toString(), settings)) {
      GraphSource labelled =
          () -> {
            Graph edge = edges.next();
            return edge == null || !settings.isOutlier(edge.classLabel())
                ? edge
                : edge.with(edge.time(), null, "outlier");
          };
      Measure.print("| %s | %.2f |", name, auc(scorer, labelled));
    }
  }
}
