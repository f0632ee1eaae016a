package moa.learners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.yahoo.labs.samoa.instances.Instance;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import moa.classifiers.core.driftdetection.ADWINChangeDetector;
import moa.classifiers.core.driftdetection.GraphDetectors;
import moa.evaluation.FairDriftEvaluator;
import moa.evaluation.preview.LearningCurve;
import moa.options.ClassOption;
import moa.streams.GraphStream;
import moa.tasks.MainTask;
import moa.tasks.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MOA's own EvaluateConceptDrift, with our learner and either evaluator. */
class GraphChangeLearnerTest {
  private static final String MOLECULES =
      "DrawGenerator -f example:nci.smi.gz,example:wehi.csv.gz -n 3000";

  private static final String BURSTS = "BurstGenerator -first 40000 -length 60000";
  private static final String SNAPSHOTS = "BlockModelGenerator -d members -v 100 -n 25 -p 15";

  private static LearningCurve evaluate(String options) throws Exception {
    String command = "EvaluateConceptDrift -i -1 -f 500 " + options;
    MainTask task = (MainTask) ClassOption.cliStringToObject(command, Task.class, null);
    task.prepareForUse();
    return (LearningCurve) task.doTask();
  }

  private static double last(LearningCurve curve, String name) {
    int column = List.of(curve.headerToString().split(",", -1)).indexOf(name);
    return curve.getMeasurement(curve.numEntries() - 1, column);
  }

  private static GraphStream molecules() throws Exception {
    return (GraphStream)
        ClassOption.cliStringToObject("generators.cd." + MOLECULES, GraphStream.class, null);
  }

  @ParameterizedTest
  @CsvSource({
    "ADWINChangeDetector,'" + MOLECULES + "'",
    "SeqDrift,'" + MOLECULES + "'",
    "LiveGraphMiner -m 40%,'" + MOLECULES + "'",
    "AdaGraphMiner -m 40%,'" + MOLECULES + "'",
    "SeqDriftGraphMiner -m 40%,'" + MOLECULES + "'",
    "BurstShift," + BURSTS,
    "SGDP," + BURSTS,
    "SGDD," + BURSTS,
    "BlockShift -k 4," + SNAPSHOTS,
    "BSC -k 4,'ChainGenerator -n 8 -s (BlockModelGenerator -v 100, BlockModelGenerator -v 100 -k 2)'",
    "KARMA -b 5 -x 1," + SNAPSHOTS,
    "GraphMeasureDetector -d SEEDChangeDetector -m vertices,'" + MOLECULES + "'"
  })
  void theStockEvaluatorSeesEachDetectorFindAChange(String detector, String stream)
      throws Exception {
    LearningCurve curve =
        evaluate("-l (GraphChangeLearner -d (" + detector + ")) -s (" + stream + ")");
    assertThat(last(curve, "true changes detected")).isPositive();
    assertThat(last(curve, "model serialized size (bytes)")).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource({"IncGraphMiner", "WinGraphMiner"})
  void aMinerWithoutATestRunsAndPlotsItsPatterns(String miner) throws Exception {
    LearningCurve curve =
        evaluate(
            "-e FairDriftEvaluator -l (GraphChangeLearner -d ("
                + miner
                + " -m 40%)) -s (moa.streams.GraphFileStream -f example:nci.smi.gz -changes 2001)");
    assertThat(last(curve, "misses")).isEqualTo(1);
    assertThat(curve.getMeasurement(curve.numEntries() - 1, 6)).isPositive();
  }

  @Test
  void theFairEvaluatorGivesTheTrueDelayAndPlotsTheMeasure() throws Exception {
    Detector detector = GraphDetectors.of(new ADWINChangeDetector(), "edges");
    List<Graph> graphs = molecules().open().toList();
    List<Change> drifts = new ArrayList<>();
    graphs.forEach(graph -> drifts.addAll(detector.observe(graph)));
    assertThat(drifts).hasSize(1);

    LearningCurve curve =
        evaluate("-l GraphChangeLearner -e FairDriftEvaluator -s (" + MOLECULES + ")");
    assertThat(last(curve, "delay of hits (mean)")).isEqualTo(drifts.get(0).index() - 3001.0);
    assertThat(last(curve, "F1")).isEqualTo(1);
    assertThat(curve.getMeasurement(curve.numEntries() - 1, 6))
        .isEqualTo(graphs.subList(5499, 5999).stream().mapToInt(Graph::edgeCount).sum() / 500.0);
    assertThat(curve.entryToString(0).split(",", -1)).hasSizeGreaterThan(10);
    assertThat(List.of(curve.entryToString(0).split(",", -1)).subList(0, 10)).doesNotContain("?");

    LearningCurve strict =
        evaluate("-l GraphChangeLearner -e (FairDriftEvaluator -t 1) -s (" + MOLECULES + ")");
    assertThat(last(strict, "misses")).isEqualTo(1);
    assertThat(last(strict, "false alarms")).isEqualTo(1);
    assertThat(last(strict, "delay of hits (mean)")).isNaN();
  }

  @Test
  void aTrainedLearnerAndEvaluatorAreCopiedWhole() throws Exception {
    GraphStream stream = molecules();
    GraphChangeLearner learner = new GraphChangeLearner();
    learner.measureOption.setValue("vertices");
    learner.prepareForUse();
    FairDriftEvaluator evaluator = new FairDriftEvaluator();
    for (int i = 1; stream.hasMoreInstances(); i++) {
      var example = stream.nextInstance();
      Instance instance = example.getData();
      evaluator.addResult(example, learner.getVotesForInstance(instance));
      learner.trainOnInstance(instance);
      if (i == 3005) {
        learner = (GraphChangeLearner) learner.copy();
        learner.prepareForUse();
        evaluator = (FairDriftEvaluator) evaluator.copy();
      }
    }
    assertThat(learner.trainingWeightSeenByModel()).isEqualTo(6000);
    assertThat(evaluator.toString()).contains("hits = 1", "false alarms = 0");
  }

  @Test
  void refusesAStreamWithoutGraphsAndAMeasureThatWouldBeIgnored() {
    assertThatThrownBy(() -> evaluate("-l (GraphChangeLearner -d SGDP -m gap) -s BurstGenerator"))
        .hasMessageContaining("SGDP takes graphs");
    assertThatThrownBy(() -> evaluate("-l GraphChangeLearner -s (AbruptChangeGenerator -p 100)"))
        .hasMessageContaining("carry no graphs");
  }
}
