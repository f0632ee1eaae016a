package moa.tasks;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.MultiChoiceOption;
import graphstreams.outlier.Incident;
import graphstreams.outlier.OutlierScorer;
import graphstreams.report.html.Report;
import graphstreams.run.Incidents;
import graphstreams.run.JsonLine;
import graphstreams.run.RunFiles;
import graphstreams.run.Scoring;
import graphstreams.run.ScoringRecord;
import java.util.Locale;
import java.util.regex.Matcher;
import moa.classifiers.GraphOutlierClassifier;
import moa.graphstreams.OptionTree;
import moa.graphstreams.Outputs;
import moa.options.ClassOption;
import moa.streams.FileBackedGraphStream;

/** Scores how strange each graph of a stream is, flags the outliers and says why. */
public final class ScoreGraphOutliers extends ResumableTask {
  private static final long serialVersionUID = 1L;

  private static final int OUTLIERS_SHOWN = 5;

  public ClassOption learnerOption =
      new ClassOption(
          "learner", 'l', "The outlier scorer.", GraphOutlierClassifier.class, "NoveltyOutlier");

  public FloatOption shareOption =
      new FloatOption(
          "share",
          'p',
          "The share of graphs to flag, such as 0.05, in place of the scorer's own -share or rule"
              + " (0 = leave it to the scorer).",
          0,
          0,
          1);

  public MultiChoiceOption scoresOption =
      new MultiChoiceOption(
          "scores",
          'r',
          "Which graphs get a row in scores.csv, at about 100 bytes each.",
          new String[] {"all", "flagged", "none"},
          new String[] {"Every graph.", "The outliers.", "The file is not written."},
          0);

  @Override
  public String getPurposeString() {
    return "Scores how strange each graph of a stream is, flags the outliers and names their"
        + " strangest edges; with EdgeSurprise, also lists the incidents.";
  }

  @Override
  String run(Outputs outputs, TaskMonitor monitor) {
    OutlierScorer scorer = scorer();
    OutlierNarrator narrator = new OutlierNarrator(monitor, scorer.findsIncidents());
    Scoring.Rows rows =
        Scoring.Rows.valueOf(scoresOption.getChosenLabel().toUpperCase(Locale.ROOT));
    String command = command(learnerOption);
    Scoring job = new Scoring(scorer, stream()::isOutlier, rows, command, narrator);
    return runJob(job, narrator, outputs, monitor);
  }

  private OutlierScorer scorer() {
    var learner = OptionTree.objectOf(learnerOption, GraphOutlierClassifier.class);
    return learner.createScorer(
        shareOption.getValue() > 0 ? shareOption.getValue() : learner.share());
  }

  private boolean hasUnexplainedClasses() {
    return stream() instanceof FileBackedGraphStream file
        && !file.classColumnOption.getValue().isEmpty()
        && file.normalOption.getValue().isEmpty();
  }

  private final class OutlierNarrator extends Narrator implements Scoring.Listener {
    /** A flood would announce each of its edges, so incidents stand in for them. */
    private final boolean byIncidents;

    OutlierNarrator(TaskMonitor monitor, boolean byIncidents) {
      super(monitor);
      this.byIncidents = byIncidents;
    }

    @Override
    public void flagged(ScoringRecord.Outlier outlier) {
      if (!byIncidents) {
        announce(outlier::text, () -> JsonLine.of(outlier));
      }
    }

    @Override
    public void closed(Incident incident) {
      announce(() -> Incidents.text(incident), () -> JsonLine.of(incident, false));
    }

    @Override
    public void leftOpen(Incident incident) {
      announce(() -> "Still open: " + Incidents.text(incident), () -> JsonLine.of(incident, true));
    }

    @Override
    public void progressed(ScoringRecord record) {
      preview(() -> record.text(OUTLIERS_SHOWN), () -> Report.of(record));
    }

    @Override
    public void finished(ScoringRecord record, RunFiles files) {
      if (record.known() == 0 && hasUnexplainedClasses()) {
        note(
            "To hold the scores against the classes, name the normal one in the stream: -normal CLASS.");
      }
      int outliers = toList(files, OUTLIERS_SHOWN, ScoringRecord.MOST_OUTLIERS);
      String scorer = " Scorer: " + learnerOption.getValueAsCLIString().split(" ", 2)[0] + ".";
      sumUp(
          record.text(outliers).replaceFirst("(?m)$", Matcher.quoteReplacement(scorer)),
          record.notes(),
          Report.of(record),
          files);
    }
  }
}
