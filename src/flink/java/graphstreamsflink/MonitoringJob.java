package graphstreamsflink;

import com.github.javacliparser.Option;
import graphstreams.drift.Change;
import graphstreams.run.JsonLine;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import moa.tasks.MonitorGraphStream;
import org.apache.flink.streaming.api.datastream.DataStream;

/** {@code MonitorGraphStream} with one detector for each stream. */
final class MonitoringJob extends LearningJob {
  private static final KeyedTable CHANGES =
      new KeyedTable(
          "changes", List.of("index", "time", "kind", "score", "description", "start"), "write");

  private final MonitorGraphStream task = new MonitorGraphStream();

  @Override
  public MonitorGraphStream task() {
    return task;
  }

  @Override
  List<Option> learnerOptions() {
    return List.of(task.learnerOption, task.measureOption);
  }

  @Override
  List<KeyedTable> tables() {
    DetectorOperator.check(detector(), task.measureOption.getValue());
    return List.of(CHANGES);
  }

  @Override
  DataStream<KeyedFinding> learn(
      DataStream<KeyedGraph> graphs, Consumer<DataStream<String>> notes) {
    var changes =
        DetectorOperator.watch(graphs, detector(), task.measureOption.getValue()).uid("detect");
    notes.accept(changes.getSideOutput(DetectorOperator.NOTES));
    return changes.map(
        kafka.writesTopic() ? MonitoringJob::forTopic : MonitoringJob::row, KeyedFinding.TYPE);
  }

  private String detector() {
    return task.learnerOption.getValueAsCLIString();
  }

  private static KeyedFinding forTopic(KeyedChange keyed) {
    return KeyedFinding.forTopic(keyed.key(), JsonLine.of(keyed.change()));
  }

  private static KeyedFinding row(KeyedChange keyed) {
    Change change = keyed.change();
    return CHANGES.row(
        keyed.key(),
        change.index(),
        List.of(
            change.index(),
            Objects.toString(change.time(), ""),
            change.kind(),
            change.score(),
            change.description(),
            change.start()));
  }
}
