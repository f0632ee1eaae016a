package moa.graphstreams.cli;

import static moa.graphstreams.cli.Outcome.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our classes under MOA's own tasks and learners. */
class InsideMoaTest {
  private static double accuracyWith(String detector) {
    String table =
        run(
                "EvaluatePrequential -i 100000 -f 100000 -s (generators.AgrawalGenerator -f 3 -p 0) -e BasicClassificationPerformanceEvaluator",
                "-l",
                "drift.DriftDetectionMethodClassifier -l trees.HoeffdingTree -d " + detector)
            .succeeded();
    List<String> lines = table.lines().toList();
    int column = List.of(lines.get(0).split(",")).indexOf("classifications correct (percent)");
    return Double.parseDouble(lines.get(lines.size() - 1).split(",")[column]);
  }

  @Test
  void seqDriftLeavesAnImprovingTreeAlone() {
    assertThat(accuracyWith("SeqDrift")).isGreaterThan(accuracyWith("ADWINChangeDetector") - 1);
  }

  @Test
  void sgdpRefusesALearnersErrors() {
    run("EvaluatePrequential -i 10000 -l (drift.DriftDetectionMethodClassifier -d SGDP)")
        .refused("SGDP needs timestamps", "GraphChangeLearner");
  }

  @Test
  void finiteStreamsAreSentFromConceptDriftStreamToChainGenerator() {
    String part = "(GraphFileStream -f example:nci.smi.gz)";
    run("EvaluatePrequential -i 30000 -s (ConceptDriftStream -p 20000 -s "
            + part
            + " -d "
            + part
            + ")")
        .refused("ChainGenerator -f first.smi,second.smi");
    run("EvaluatePrequential -i 30000 -s (generators.cd.ChainGenerator -f example:nci.smi.gz,example:wehi.csv.gz)")
        .succeeded();
  }

  @ParameterizedTest
  @CsvSource({
    "MonitorGraphStream, SeqDrift, 399",
    "MonitorGraphStream, SeqDrift2ChangeDetector, 399",
    "MonitorGraphStream, DDM, 30",
    "ScoreGraphOutliers, NoveltyOutlier, 20"
  })
  void aLearnerThatHadTooFewGraphsSaysSoInItsFirstLine(String task, String learner, String graphs) {
    String edges = "EdgeFileStream -f example:flights.csv.gz";
    assertThat(
            run(task, "-l", learner, "-s", edges, "-i", graphs)
                .succeeded()
                .lines()
                .findFirst()
                .orElseThrow())
        .contains(learner, "could not test");
    assertThat(
            run(task, "-l", learner, "-s", edges, "-i", "400")
                .succeeded()
                .lines()
                .findFirst()
                .orElseThrow())
        .contains(learner)
        .doesNotContain("could not test");
  }
}
