package graphstreams.run;

import graphstreams.Internal;
import graphstreams.drift.Table;
import graphstreams.graph.Graph;
import graphstreams.outlier.Incident;
import graphstreams.outlier.OutlierScore;
import graphstreams.outlier.OutlierScore.StrangeEdge;
import graphstreams.outlier.OutlierScorer;
import graphstreams.run.ScoringRecord.Outlier;
import graphstreams.sketch.RunningAuc;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The job that feeds an outlier scorer. It writes {@code scores.csv} and, if the scorer finds them,
 * {@code incidents.csv}, and keeps a {@link ScoringRecord}. Incidents that are still open at the
 * end are written after the last checkpoint, so a run that goes on drops them and finds them whole.
 */
@Internal
public final class Scoring implements LearnerJob {
  private static final List<String> COLUMNS =
      List.of("index", "time", "score", "outlier", "description", "threshold", "name", "class");

  /** Which graphs get a row in {@code scores.csv}. */
  public enum Rows {
    ALL,
    FLAGGED,
    /** The file is not written. */
    NONE;

    public boolean include(OutlierScore score) {
      return this == ALL || (this == FLAGGED && score.isOutlier());
    }
  }

  /** Follows a run. It is called while the run waits, so it should be quick. */
  public interface Listener {
    /** Hears of each outlier, once its row is written. */
    default void flagged(Outlier outlier) {}

    /** Hears of each incident as it closes, once its row is written. */
    default void closed(Incident incident) {}

    /** Hears of each incident that is open when the run ends. A run that goes on will close it. */
    default void leftOpen(Incident incident) {}

    /** Sees the run so far, a few times a second while graphs arrive. */
    default void progressed(ScoringRecord record) {}

    /** Sees the ended run, and may add files to it. */
    default void finished(ScoringRecord record, RunFiles files) {}
  }

  private final OutlierScorer scorer;
  private final Predicate<Graph> isKnown;
  private final Rows rows;
  private final List<String> columns;
  private final String command;
  private final Listener listener;
  private final Series scores = new Series();
  private final Series thresholds = new Series();
  private final List<Outlier> strangest = new ArrayList<>();
  private final IncidentLog incidents = new IncidentLog();

  /** One for each view, and then one for the score; none if the scorer has no views. */
  private final List<RunningAuc> aucs = new ArrayList<>();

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
      OutlierScorer scorer,
      Predicate<Graph> isKnown,
      Rows rows,
      String command,
      Listener listener) {
    this.scorer = scorer;
    this.isKnown = isKnown;
    this.command = command;
    this.listener = listener;
    this.rows = rows;
    columns = columns(scorer);
    scorer.viewNames().forEach(view -> aucs.add(new RunningAuc()));
    if (!aucs.isEmpty()) {
      aucs.add(new RunningAuc());
    }
  }

  @Override
  public void accept(long index, Graph graph, RunFiles files) {
    OutlierScore score = scorer.observe(graph);
    scores.add(index, graph.time(), score.score());
    thresholds.add(index, graph.time(), score.threshold());
    if (files.areKept() && rows.include(score)) {
      files.append(new Table("scores", columns, List.of(row(scorer, index, graph, score))));
    }
    int truth = isKnown.test(graph) ? 1 : 0;
    known += truth;
    if (graph.classLabel() != null) {
      for (int i = 0; i < aucs.size(); i++) {
        aucs.get(i).add(i < aucs.size() - 1 ? scorer.view(i) : score.score(), truth == 1);
      }
    }
    if (score.isOutlier()) {
      flagged++;
      knownFlagged += truth;
      Outlier outlier = new Outlier(index, graph.time(), graph.name(), score);
      rank(outlier);
      listener.flagged(outlier);
    }
    List<Incident> closed = scorer.closedIncidents();
    if (!closed.isEmpty()) {
      files.append(Incidents.table(closed));
      closed.forEach(incidents::add);
      closed.forEach(listener::closed);
    }
  }

  /** The columns of {@code scores.csv} for this scorer. */
  public static List<String> columns(OutlierScorer scorer) {
    return Stream.concat(COLUMNS.stream(), scorer.viewNames().stream()).toList();
  }

  /** The row of the graph that the scorer has just observed. */
  public static List<Object> row(
      OutlierScorer scorer, long index, Graph graph, OutlierScore score) {
    List<Object> row = new ArrayList<>();
    Collections.addAll(
        row,
        index,
        Objects.requireNonNullElse(graph.time(), ""),
        score.score(),
        score.isOutlier(),
        score.description(),
        Double.isFinite(score.threshold()) ? score.threshold() : Double.NaN,
        Objects.requireNonNullElse(graph.name(), ""),
        Objects.requireNonNullElse(graph.classLabel(), ""));
    for (int view = 0; view < scorer.viewNames().size(); view++) {
      row.add(scorer.view(view));
    }
    return row;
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
    if (rows == Rows.NONE) {
      files.omit("scores.csv");
    } else {
      files.append(new Table("scores", columns, List.of()));
    }
    if (scorer.findsIncidents()) {
      List<Incident> open = scorer.openIncidents();
      files.append(Incidents.table(open));
      open.forEach(listener::leftOpen);
    } else {
      files.omit("incidents.csv");
    }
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
        List.copyOf(scorer.notes()),
        scorer.findsIncidents() ? incidents.with(scorer.openIncidents()) : null,
        aucsByName());
  }

  private Map<String, Double> aucsByName() {
    Map<String, Double> byName = new LinkedHashMap<>();
    if (known > 0 && !aucs.isEmpty()) {
      byName.put("score", aucs.get(aucs.size() - 1).value());
      scorer.viewNames().forEach(view -> byName.put(view, aucs.get(byName.size() - 1).value()));
    }
    byName.values().removeIf(auc -> auc.isNaN());
    return byName;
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
    aucs.forEach(auc -> auc.save(out));
    if (scorer.findsIncidents()) {
      incidents.save(out);
    }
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
    aucs.forEach(auc -> auc.restore(in));
    if (scorer.findsIncidents()) {
      incidents.restore(in);
    }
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
          out.writeBoolean(edge.directed());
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
    return new StrangeEdge(
        in.readString(),
        in.readString(),
        in.readDouble(),
        in.readString(),
        in.version() > 1 && in.readBoolean());
  }
}
