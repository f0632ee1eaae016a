package graphstreamsflink;

import com.github.javacliparser.Option;
import graphstreams.outlier.OutlierScorer;
import graphstreams.run.Scoring;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import moa.classifiers.GraphOutlierClassifier;
import moa.graphstreams.cli.CommandLine;
import moa.tasks.ScoreGraphOutliers;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;

/** {@code ScoreGraphOutliers} with one scorer for each stream. */
final class ScoringJob extends LearningJob {
  private final ScoreGraphOutliers task = new ScoreGraphOutliers();

  ScoringJob() {
    task.scoresOption.setChosenLabel("flagged");
  }

  @Override
  public ScoreGraphOutliers task() {
    return task;
  }

  @Override
  List<Option> learnerOptions() {
    return List.of(task.learnerOption, task.shareOption, task.scoresOption);
  }

  @Override
  public String purposeOf(Option option) {
    return option.equals(task.scoresOption)
        ? "Which graphs get a row in scores.csv: flagged (the default here), all or none."
        : super.purposeOf(option);
  }

  @Override
  List<KeyedTable> tables() {
    var chosen =
        CommandLine.create(task.learnerOption.getValueAsCLIString(), GraphOutlierClassifier.class);
    OutlierScorer scorer = ScorerOperator.newScorer(chosen, task.shareOption.getValue());
    List<KeyedTable> tables = new ArrayList<>();
    if (rows() != Scoring.Rows.NONE) {
      tables.add(ScorerOperator.scoresOf(scorer));
    }
    if (scorer.findsIncidents()) {
      tables.add(ScorerOperator.INCIDENTS);
    }
    return tables;
  }

  @Override
  DataStream<KeyedFinding> learn(
      DataStream<KeyedGraph> graphs, Consumer<DataStream<String>> notes) {
    var operator =
        new ScorerOperator(
            task.learnerOption.getValueAsCLIString(),
            task.shareOption.getValue(),
            rows(),
            kafka.writesTopic());
    var findings =
        graphs
            .keyBy(KeyedGraph::key, Types.STRING)
            .transform("Score", KeyedFinding.TYPE, operator)
            .uid("score");
    notes.accept(findings.getSideOutput(DetectorOperator.NOTES));
    return findings;
  }

  private Scoring.Rows rows() {
    return Scoring.Rows.valueOf(task.scoresOption.getChosenLabel().toUpperCase(Locale.ROOT));
  }
}
