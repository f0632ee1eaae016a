package graphstreams.run;

import graphstreams.Internal;
import graphstreams.drift.Table;
import graphstreams.graph.Graph;
import graphstreams.outlier.OutlierScore;
import graphstreams.outlier.OutlierScore.StrangeEdge;
import graphstreams.outlier.OutlierScorer;
import graphstreams.run.ScoringRecord.Outlier;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * The job that feeds an outlier scorer. It writes {@code scores.csv} and keeps a {@link
 * ScoringRecord}.
 */
@Internal
public final class Scoring implements LearnerJob {
  private static final List<String> COLUMNS =
      List.of("index", "time", "score", "outlier", "description", "threshold", "name", "class");

  /** Follows a run. It is called while the run waits, so it should be quick. */
  public interface Listener {
    /** Hears of each outlier, once its row is written. */
    default void flagged(Outlier outlier) {}

    /** Sees the run so far, a few times a second while graphs arrive. */
    default void progressed(ScoringRecord record) {}

    /** Sees the ended run, and may add files to it. */
    default void finished(ScoringRecord record, RunFiles files) {}
  }

  private final OutlierScorer scorer;
  private final Predicate<Graph> isKnown;
  private final String command;
  private final Listener listener;
  private final Series scores = new Series();
  private final Series thresholds = new Series();
  private final List<Outlier> strangest = new ArrayList<>();
  private long flagged;
  private long known;
  private long knownFlagged;

  /**
   * Scores with an unused scorer.
   *
   * @param isKnown which graphs the stream marks as true outliers; the scorer is not told
   * @param command what the record should name as its origin
   */
  public Scoring(
      OutlierScorer scorer, Predicate<Graph> isKnown, String command, Listener listener) {
    this.scorer = scorer;
    this.isKnown = isKnown;
    this.command = command;
    this.listener = listener;
  }

  @Override
  public void accept(long index, Graph graph, RunFiles files) {
    OutlierScore score = scorer.observe(graph);
    scores.add(index, graph.time(), score.score());
    thresholds.add(index, graph.time(), score.threshold());
    if (files.areKept()) {
      List<Object> row =
          List.of(
              index,
              Objects.requireNonNullElse(graph.time(), ""),
              score.score(),
              score.isOutlier(),
              score.description(),
              Double.isFinite(score.threshold()) ? score.threshold() : Double.NaN,
              Objects.requireNonNullElse(graph.name(), ""),
              Objects.requireNonNullElse(graph.classLabel(), ""));
      files.append(new Table("scores", COLUMNS, List.of(row)));
    }
    int truth = isKnown.test(graph) ? 1 : 0;
    known += truth;
    if (score.isOutlier()) {
      flagged++;
      knownFlagged += truth;
      Outlier outlier = new Outlier(index, graph.time(), graph.name(), score);
      rank(outlier);
      listener.flagged(outlier);
    }
  }

  private void rank(Outlier outlier) {
    int place = strangest.size();
    while (place > 0 && strangest.get(place - 1).score().score() < outlier.score().score()) {
      place--;
    }
    strangest.add(place, outlier);
    if (strangest.size() > ScoringRecord.MOST_OUTLIERS) {
      strangest.remove(ScoringRecord.MOST_OUTLIERS);
    }
  }

  @Override
  public void progress(RunStatus status) {
    listener.progressed(record(status));
  }

  @Override
  public void finish(RunStatus status, RunFiles files) {
    files.append(new Table("scores", COLUMNS, List.of()));
    listener.finished(record(status), files);
  }

  private ScoringRecord record(RunStatus status) {
    return new ScoringRecord(
        command,
        status,
        scores.points(),
        thresholds.points(),
        flagged,
        known,
        knownFlagged,
        List.copyOf(strangest),
        List.copyOf(scorer.notes()));
  }

  @Override
  public void save(StateWriter out) {
    out.writeBytes(StateWriter.bytesOf(scorer));
    scores.save(out);
    thresholds.save(out);
    out.writeLong(flagged);
    out.writeLong(known);
    out.writeLong(knownFlagged);
    out.writeList(strangest, outlier -> write(outlier, out));
  }

  @Override
  public void restore(StateReader in) {
    StateReader.restore(scorer, in.readBytes());
    scores.restore(in);
    thresholds.restore(in);
    flagged = in.readLong();
    known = in.readLong();
    knownFlagged = in.readLong();
    strangest.addAll(in.readList(() -> readOutlier(in)));
  }

  private static void write(Outlier outlier, StateWriter out) {
    out.writeLong(outlier.index());
    out.writeOptional(outlier.time(), out::writeTime);
    out.writeOptional(outlier.name(), out::writeString);
    out.writeDouble(outlier.score().score());
    out.writeDouble(outlier.score().threshold());
    out.writeList(
        outlier.score().strangest(),
        edge -> {
          out.writeString(edge.source());
          out.writeString(edge.target());
          out.writeDouble(edge.score());
          out.writeString(edge.reason());
        });
  }

  private static Outlier readOutlier(StateReader in) {
    return new Outlier(
        in.readLong(),
        in.readOptional(in::readTime),
        in.readOptional(in::readString),
        new OutlierScore(in.readDouble(), in.readDouble(), in.readList(() -> readEdge(in))));
  }

  private static StrangeEdge readEdge(StateReader in) {
    return new StrangeEdge(in.readString(), in.readString(), in.readDouble(), in.readString());
  }
}
