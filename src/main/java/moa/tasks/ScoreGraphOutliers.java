package moa.tasks;

import com.github.javacliparser.FloatOption;
import graphstreams.outlier.OutlierScorer;
import graphstreams.report.html.Report;
import graphstreams.run.RunFiles;
import graphstreams.run.Scoring;
import graphstreams.run.ScoringRecord;
import moa.classifiers.GraphOutlierClassifier;
import moa.options.ClassOption;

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

  @Override
  public String getPurposeString() {
    return "Scores how strange each graph of a stream is, flags the outliers and names their"
        + " strangest edges.";
  }

  @Override
  protected String run(TaskMonitor monitor) {
    if (outputOption.getFile() != null) {
      Report.expect();
    }
    Narrator narrator = new Narrator(monitor);
    String command = command(learnerOption);
    Scoring job = new Scoring(scorer(), stream()::isOutlier, command, narrator);
    return runJob(job, () -> narrator.summary, monitor);
  }

  private OutlierScorer scorer() {
    var learner = (GraphOutlierClassifier) getPreparedClassOption(learnerOption);
    return learner.createScorer(
        shareOption.getValue() > 0 ? shareOption.getValue() : learner.share());
  }

  /** Puts the run into words: live outliers, MOA's previews and the summary. */
  private final class Narrator implements Scoring.Listener {
    private final TaskMonitor monitor;
    private final boolean live = isLive();
    private String summary = "";

    Narrator(TaskMonitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public void flagged(ScoringRecord.Outlier outlier) {
      if (live) {
        announce(outlier.text());
      }
    }

    @Override
    public void progressed(ScoringRecord record) {
      if (monitor.resultPreviewRequested()) {
        monitor.setLatestResultPreview(record.text(OUTLIERS_SHOWN));
      }
    }

    @Override
    public void finished(ScoringRecord record, RunFiles files) {
      int shown = files.areKept() ? OUTLIERS_SHOWN : ScoringRecord.MOST_OUTLIERS;
      summary = record.text(live ? 0 : shown);
      record.notes().forEach(ScoreGraphOutliers.this::note);
      Report.of(record).addTo(files, ScoreGraphOutliers.this::note);
    }
  }
}
