package benchmark;

import graphstreams.graph.Graph;
import graphstreams.outlier.GOutlierSettings;
import graphstreams.outlier.Incident;
import graphstreams.outlier.LabelledEdges;
import graphstreams.outlier.NoveltySettings;
import graphstreams.outlier.OutlierScorer;
import graphstreams.outlier.OutlierStreams;
import graphstreams.outlier.surprise.SurpriseSettings;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import moa.classifiers.EdgeSurprise;

/**
 * EdgeSurprise's AUC beside the other scorers', and how many of its heaviest incidents are true.
 * With the argument {@code darpa}, on that traffic.
 */
public final class SurpriseQuality {
  private static final int HEAVIEST = 100;

  private SurpriseQuality() {}

  public static void main(String[] args) {
    Measure.print(
        "| Stream | EdgeSurprise | -rare | NoveltyOutlier | GOutlier | Incidents"
            + " | Odd, of the heaviest 20 and 100 | Distinct attacks or shapes among those |");
    Measure.print("|---|---|---|---|---|---|---|---|");
    if (List.of(args).contains("darpa")) {
      row("darpa", LabelledEdges.darpa(Measure.data("edges/darpa_original.zip")));
      return;
    }
    row("darpanormal-shapes", 0.8);
    row("unsw-head", 1);
    row("ctu-normal-40", 1);
    row("ctu-normal-42", 1);
    row("bitcoin-alpha", 1);
    row("bitcoin-alpha", 0.15);
    row("amlsim-mixed", 1);
    row("uci-random", 0.5);
    row("uci-shapes", 0.8);
    row("enron-hijack", 0.1);
    row(
        "Enron, recipients",
        OutlierStreams.enron(Measure.data("edges/execs.email.linesnum.txt.gz"), 1));
    row("Planted, all bridges", OutlierStreams.planted(true, 1));
    row("Planted, one bridge", OutlierStreams.planted(false, 1));
    row("R-MAT, θ 0.5", OutlierStreams.paper(0.5, true, 1));
    row("R-MAT, θ 1", OutlierStreams.paper(1, true, 1));
    row("R-MAT, θ 1, one bridge", OutlierStreams.paper(1, false, 1));
    row("R-MAT, θ 1.5", OutlierStreams.paper(1.5, true, 1));
  }

  private static void row(String name, double scoredShare) {
    row(
        scoredShare == 1 ? name : name + ", last " + Math.round(100 * scoredShare) + "%",
        LabelledEdges.read(Measure.data("labelled-edges/" + name + ".csv.gz"), scoredShare));
  }

  private static void row(String name, LabelledEdges set) {
    List<Incident> incidents =
        LabelledEdges.incidents(SurpriseSettings.DEFAULT.newScorer(), set.edges());
    List<String> classes = incidents.stream().limit(HEAVIEST).map(set::classOf).toList();
    Measure.print(
        "| %s | %s | %,d | %d, %d | %d |",
        name,
        aucs(set::auc),
        incidents.size(),
        odd(classes.stream().limit(20)).count(),
        odd(classes.stream()).count(),
        odd(classes.stream()).distinct().count());
  }

  private static Stream<String> odd(Stream<String> classes) {
    return classes.filter(name -> !name.equals(LabelledEdges.NORMAL));
  }

  private static void row(String name, List<Graph> graphs) {
    Measure.print("| %s | %s | | | |", name, aucs(scorer -> OutlierStreams.auc(scorer, graphs)));
  }

  private static String aucs(ToDoubleFunction<OutlierScorer> auc) {
    EdgeSurprise rare = new EdgeSurprise();
    rare.rareOption.set();
    return Stream.of(
            SurpriseSettings.DEFAULT.newScorer(),
            rare.createScorer(),
            NoveltySettings.DEFAULT.newScorer(),
            GOutlierSettings.DEFAULT.newScorer())
        .map(scorer -> String.format(Locale.ROOT, "%.3f", auc.applyAsDouble(scorer)))
        .collect(Collectors.joining(" | "));
  }
}
