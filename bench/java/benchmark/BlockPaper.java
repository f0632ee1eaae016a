package benchmark;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.generate.BlockModel;
import graphstreams.generate.BlockModel.Network;
import graphstreams.generate.BlockModel.Noise;
import graphstreams.generate.BlockModel.Scenario;
import graphstreams.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import moa.classifiers.core.driftdetection.BSC;
import moa.classifiers.core.driftdetection.BlockShift;
import moa.classifiers.core.driftdetection.GraphChangeDetector;

/**
 * BSC by the measures of its paper's Table I, on that benchmark. The paper does not say whether all
 * edges are drawn anew at the change, so both are tried, and a redraw without a change as a
 * control.
 */
public final class BlockPaper {
  private static final int TRIALS = 20;
  private static final int EVENT = 15;
  private static final int LENGTH = 30;
  private static final List<String> LAMBDAS = List.of("0.5", "1", "5");
  private static final List<String> PUBLISHED =
      List.of("0 | 0.1 | 0.95 | 144", "0 | 0 | 1.00 | 142", "0.1 | 0 | 0.95 | 139");

  private BlockPaper() {}

  public static void main(String[] args) {
    Measure.print("| Stream | Detector | Type I | Type II | AUC | Summary length |");
    Measure.print("|---|---|---|---|---|---|");
    for (int i = 0; i < LAMBDAS.size(); i++) {
      Measure.print("| Published | BSC, λ %s | %s |", LAMBDAS.get(i), PUBLISHED.get(i));
    }
    rows("Change, all edges redrawn", Scenario.DENSITIES, false, LAMBDAS);
    rows("Change, edges kept", Scenario.DENSITIES, true, List.of("1"));
    rows("No change, all edges redrawn", Scenario.REDRAW, false, List.of("1"));
  }

  private static void rows(String name, Scenario scenario, boolean keeps, List<String> lambdas) {
    BlockModel model = new BlockModel(Network.PAPER, Noise.PAPER, scenario, EVENT, LENGTH, keeps);
    for (String lambda : lambdas) {
      BSC bsc = new BSC();
      bsc.getOptions().setViaCLIString("-minBlocks 2 -maxBlocks 4 -lambda " + lambda);
      row(name + " | BSC, λ " + lambda, model, bsc);
    }
    row(name + " | BlockShift", model, new BlockShift());
  }

  private static void row(String name, BlockModel model, GraphChangeDetector adapter) {
    double[] means = new double[4];
    for (int seed = 1001; seed < 1001 + TRIALS; seed++) {
      double[] trial = trial(model.open(seed).toList(), adapter.createDetector());
      Arrays.setAll(means, i -> means[i] + trial[i] / TRIALS);
    }
    Measure.print(
        "| %s | %.2f | %.2f | %.2f | %.0f |", name, means[0], means[1], means[2], means[3]);
  }

  /**
   * Whether there was a false alarm, whether the change was missed, the AUC and the summary's
   * length at the change. With a tolerance of 1, only the change's own step earns a benefit, so the
   * AUC is the share of the other steps that score below it, with ties as a half.
   */
  private static double[] trial(List<Graph> graphs, Detector detector) {
    double[] scores = new double[LENGTH + 1];
    double[] result = {0, 1, 0, Double.NaN};
    int summary = detector.measureNames().indexOf("summary length");
    for (int step = 1; step <= LENGTH; step++) {
      if (detector.observe(graphs.get(step - 1)).stream().anyMatch(Change::isDrift)) {
        result[step == EVENT ? 1 : 0] = step == EVENT ? 0 : 1;
      }
      scores[step] = detector.measures()[0];
      if (step == EVENT && summary >= 0) {
        result[3] = detector.measures()[summary];
      }
    }
    result[2] =
        IntStream.rangeClosed(1, LENGTH)
            .filter(step -> step != EVENT && !Double.isNaN(scores[step]))
            .mapToDouble(step -> scores[EVENT] - scores[step])
            .map(lead -> Math.abs(lead) < 1e-9 ? 0.5 : lead > 0 ? 1 : 0)
            .average()
            .orElseThrow();
    return result;
  }
}
