package benchmark;

import static graphstreams.outlier.OutlierStreams.auc;
import static graphstreams.outlier.OutlierStreams.paper;
import static graphstreams.outlier.OutlierStreams.planted;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.outlier.OutlierScorer;
import graphstreams.outlier.OutlierStreams;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import moa.classifiers.GOutlier;
import moa.classifiers.GraphOutlierClassifier;
import moa.classifiers.NoveltyOutlier;

/**
 * How well the outlier scorers rank and flag. An argument is text that a stream's name must
 * contain.
 */
public final class OutlierQuality {
  private static final int RUNS = 10;

  private OutlierQuality() {}

  public static void main(String[] args) {
    String only = String.join(" ", args);
    Measure.print(
        "The GOutlier paper (Figure 2) only plots its rates on R-MAT: about half the false positives"
            + " of GMicro, and fewer false negatives. It gives no AUC, θ or number of bridges.%n");
    Measure.print(
        "| Stream | GOutlier | NoveltyOutlier | NoveltyOutlier -mean | New edges"
            + " | GOutlier: found, false | NoveltyOutlier -share 0.05: found, false |");
    Measure.print("|---|---|---|---|---|---|---|");
    row(only, "R-MAT, θ 0.5, all bridges", seed -> paper(0.5, true, seed));
    row(only, "R-MAT, θ 1, all bridges", seed -> paper(1, true, seed));
    row(only, "R-MAT, θ 1.5, all bridges", seed -> paper(1.5, true, seed));
    row(only, "R-MAT, θ 1.5, one bridge", seed -> paper(1.5, false, seed));
    row(only, "Planted, all bridges", seed -> planted(true, seed));
    row(only, "Planted, one bridge", seed -> planted(false, seed));
    Path enron = Measure.data("edges/execs.email.linesnum.txt.gz");
    row(only, "Enron, injected recipients", seed -> OutlierStreams.enron(enron, seed));
  }

  private static OutlierScorer scorer(GraphOutlierClassifier learner, String options) {
    learner.getOptions().setViaCLIString(options);
    return learner.createScorer();
  }

  private static void row(String only, String name, IntFunction<List<Graph>> streams) {
    if (!name.contains(only)) {
      return;
    }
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
}
