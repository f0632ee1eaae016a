package graphstreamsflink;

import graphstreams.graph.Graph;
import graphstreams.outlier.Incident;
import graphstreams.outlier.OutlierScore;
import graphstreams.outlier.OutlierScorer;
import graphstreams.run.Incidents;
import graphstreams.run.JsonLine;
import graphstreams.run.Scoring;
import graphstreams.run.ScoringRecord.Outlier;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import moa.classifiers.GraphOutlierClassifier;
import moa.graphstreams.OptionTree;
import moa.graphstreams.cli.CommandLine;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/**
 * Runs one outlier scorer for each key. A topic gets the incidents of a scorer that finds them, as
 * a flood would send a record for each of its edges, and the outliers of any other.
 */
final class ScorerOperator
    extends PerKeyOperator<KeyedGraph, KeyedFinding, ScorerOperator.Counted> {
  static final KeyedTable INCIDENTS =
      new KeyedTable("incidents", Incidents.table(List.of()).columns(), "write-incidents");

  private static final long serialVersionUID = 1L;

  private final String command;
  private final double share;
  private final Scoring.Rows rows;
  private final boolean forTopic;

  @SuppressWarnings("NullAway.Init") // Made when the task opens.
  private transient GraphOutlierClassifier chosen;

  @SuppressWarnings("NullAway.Init")
  private transient KeyedTable scores;

  /** With a share of 0, the scorer has its own. */
  ScorerOperator(String command, double share, Scoring.Rows rows, boolean forTopic) {
    super("scorer");
    this.command = command;
    this.share = share;
    this.rows = rows;
    this.forTopic = forTopic;
  }

  static OutlierScorer newScorer(GraphOutlierClassifier chosen, double share) {
    return chosen.createScorer(share > 0 ? share : chosen.share());
  }

  static KeyedTable scoresOf(OutlierScorer scorer) {
    return new KeyedTable("scores", Scoring.columns(scorer), "write-scores");
  }

  @Override
  Map<String, String> prepare() {
    chosen = CommandLine.create(command, GraphOutlierClassifier.class);
    scores = scoresOf(newScorer(chosen, share));
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("the scorer", chosen.getClass().getSimpleName());
    settings.putAll(OptionTree.settings(chosen, List.of()));
    return settings;
  }

  @Override
  Counted newWorker() {
    return new Counted(newScorer(chosen, share));
  }

  @Override
  public void processElement(StreamRecord<KeyedGraph> element) throws IOException {
    KeyedGraph next = element.getValue();
    use(next.key(), counted -> score(next.key(), counted.scorer, ++counted.graphs, next.graph()));
  }

  @Override
  public void finish() throws IOException {
    endAll(
        true,
        (key, counted) -> {
          counted.scorer.openIncidents().forEach(open -> send(key, Long.MAX_VALUE, open, true));
          counted.scorer.notes().forEach(text -> note(key, text));
        });
  }

  private void score(String key, OutlierScorer scorer, long index, Graph graph) {
    OutlierScore score = scorer.observe(graph);
    if (forTopic) {
      if (score.isOutlier() && !scorer.findsIncidents()) {
        Outlier outlier = new Outlier(index, graph.time(), graph.name(), score);
        send(KeyedFinding.forTopic(key, JsonLine.of(outlier)));
      }
    } else if (rows.include(score)) {
      send(scores.row(key, index, Scoring.row(scorer, index, graph, score)));
    }
    scorer.closedIncidents().forEach(closed -> send(key, index, closed, false));
  }

  private void send(String key, long index, Incident incident, boolean open) {
    send(
        forTopic
            ? KeyedFinding.forTopic(key, JsonLine.of(incident, open))
            : INCIDENTS.row(key, index, Incidents.table(List.of(incident)).rows().get(0)));
  }

  private void send(KeyedFinding finding) {
    output.collect(new StreamRecord<>(finding));
  }

  /** A scorer, and how many graphs it has seen. */
  static final class Counted implements Stateful {
    private final OutlierScorer scorer;
    private long graphs;

    Counted(OutlierScorer scorer) {
      this.scorer = scorer;
    }

    @Override
    public void save(StateWriter out) {
      out.writeLong(graphs);
      out.writeBytes(StateWriter.bytesOf(scorer));
    }

    @Override
    public void restore(StateReader in) {
      graphs = in.readLong();
      StateReader.restore(scorer, in.readBytes());
    }
  }
}
