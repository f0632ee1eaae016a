package moa.classifiers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import graphstreams.InputException;
import graphstreams.generate.OutlierSource;
import graphstreams.graph.Graph;
import graphstreams.outlier.OutlierScore;
import graphstreams.outlier.OutlierScorer;
import graphstreams.outlier.OutlierStreams;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.List;
import java.util.Random;
import moa.capabilities.Capability;
import moa.evaluation.preview.LearningCurve;
import moa.graphstreams.GraphInstance;
import moa.options.ClassOption;
import moa.tasks.Task;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What every outlier scorer must do, checked on a trained one. Each scorer's test inherits it. */
abstract class OutlierContract {
  private static final List<Graph> STREAM =
      OutlierSource.planted(8, 20, new OutlierSource.Settings(900, 0.05, false, 1)).toList();

  /** The scorer as a user would write it, with caps so low that a small stream reaches them. */
  abstract String command();

  static GraphOutlierClassifier create(String command) throws Exception {
    var learner =
        (GraphOutlierClassifier) ClassOption.cliStringToObject(command, Classifier.class, null);
    learner.prepareForUse();
    return learner;
  }

  private static GraphInstance instance(Graph graph) {
    return new GraphInstance(graph, new double[0]);
  }

  /** Tests and then trains, as MOA does, and returns the votes for outlier. */
  private static List<Double> votes(Classifier learner, List<Graph> graphs) {
    return graphs.stream()
        .map(
            graph -> {
              double vote = learner.getVotesForInstance(instance(graph))[1];
              learner.trainOnInstance(instance(graph));
              return vote;
            })
        .toList();
  }

  @Test
  void isListedAndDescribedBeforeTraining() throws Exception {
    GraphOutlierClassifier learner = create(command());
    assertThat(learner.getCapabilities().hasCapability(Capability.VIEW_LITE)).isTrue();
    assertThat(learner.getPurposeString()).doesNotStartWith("MOA Classifier");
    assertThat(learner.copy().toString()).contains("not been trained");
    assertThat(learner.scorer().notes()).isEmpty();
  }

  @Test
  void votesForOutlierJustWhereTheScorerFlags() throws Exception {
    GraphOutlierClassifier learner = create(command());
    List<Boolean> flags =
        STREAM.stream().map(learner.createScorer()::observe).map(OutlierScore::isOutlier).toList();
    assertThat(flags).contains(true);
    assertThat(flags.subList(0, 100)).containsOnly(false);
    assertThat(votes(learner, STREAM).stream().map(vote -> vote > 0.5)).isEqualTo(flags);
    assertThat(learner.measureByteSize()).isBetween(1000L, 1_000_000L);
  }

  @Test
  void repeatsItselfAfterAResetAndInATrainedCopy() throws Exception {
    GraphOutlierClassifier learner = create(command());
    List<Double> first = votes(learner, STREAM);
    learner.resetLearning();
    assertThat(votes(learner, STREAM.subList(0, 333))).isEqualTo(first.subList(0, 333));
    Classifier copy = learner.copy();
    copy.prepareForUse();
    assertThat(copy.trainingWeightSeenByModel()).isEqualTo(333);
    assertThat(votes(copy, STREAM.subList(333, 900))).isEqualTo(first.subList(333, 900));
    assertThat(votes(learner, STREAM.subList(333, 900))).isEqualTo(first.subList(333, 900));
  }

  @Test
  void stoppedAndRestoredAtRandomPointsEqualsAnUnbrokenRun() throws Exception {
    GraphOutlierClassifier learner = create(command());
    OutlierScorer unbroken = learner.createScorer();
    OutlierScorer resumed = learner.createScorer();
    Random random = new Random(1);
    for (Graph graph : STREAM) {
      if (random.nextInt(20) == 0) {
        resumed.score(STREAM.get(random.nextInt(STREAM.size())));
        resumed = StateReader.restore(learner.createScorer(), StateWriter.bytesOf(resumed));
      }
      resumed.score(STREAM.get(0));
      assertThat(resumed.observe(graph)).isEqualTo(unbroken.observe(graph));
    }
    assertThat(resumed.notes()).isNotEmpty().isEqualTo(unbroken.notes());
    assertThat(StateWriter.bytesOf(resumed)).isEqualTo(StateWriter.bytesOf(unbroken));
  }

  /** Words that the notes must have after a loop, and a graph with two vertices of one name. */
  List<String> notesOnOddGraphs() {
    return List.of("no score: 1", "same label", "-warmUp");
  }

  @Test
  void saysWhatItCannotScore() throws Exception {
    OutlierScorer scorer = create(command()).scorer();
    OutlierScore loop = scorer.observe(Graph.edge("a", "a", "", false));
    assertThat(loop.score()).isNaN();
    assertThat(loop.isOutlier()).isFalse();
    var twins = Graph.builder(Graph.Kind.UNDIRECTED);
    twins.addEdge(twins.addVertex("a"), twins.addVertex("a"), "").addEdge("b", "c", "");
    assertThat(scorer.observe(twins.build()).strangest()).hasSize(1);
    assertThat(String.join(" ", scorer.notes())).contains(notesOnOddGraphs());
    assertThatThrownBy(() -> scorer.score(Graph.builder(Graph.Kind.MOLECULE).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("molecule");
  }

  @Test
  @Tag("slow")
  void moasEvaluatorFindsTheAucOfTheScores() throws Exception {
    String name = create(command()).getClass().getSimpleName();
    String command =
        "EvaluatePrequential -l "
            + name
            + " -s (generators.cd.PlantedOutlierGenerator -n 6000)"
            + " -e (WindowAUCImbalancedPerformanceEvaluator -w 4000)";
    Task task = (Task) ClassOption.cliStringToObject(command, Task.class, null);
    LearningCurve curve = (LearningCurve) task.doTask();
    int column = List.of(curve.headerToString().split(",")).indexOf("AUC");
    List<Graph> same = OutlierStreams.planted(false, 1).subList(0, 6000);
    assertThat(curve.getMeasurement(curve.numEntries() - 1, column))
        .isCloseTo(OutlierStreams.auc(create(name).scorer(), same), within(0.01));
  }
}
