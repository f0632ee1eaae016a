package graphstreamsflink;

import com.github.javacliparser.IntOption;
import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.output.OutputFolder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import moa.graphstreams.OptionTree;
import moa.graphstreams.Outputs;
import moa.tasks.GraphTaskResult;
import moa.tasks.ResumableTask;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.kafka.common.TopicPartition;

/** A job with one learner for each of many streams: from files or a topic, to tables or a topic. */
abstract class LearningJob implements FlinkJob {
  final KafkaOptions kafka = new KafkaOptions();

  private final IntOption millisOption =
      new IntOption(
          "checkpointMillis",
          'M',
          "The milliseconds between checkpoints; findings become final at each.",
          30_000,
          10,
          Integer.MAX_VALUE);

  @Override
  public abstract ResumableTask task();

  /** The task's options that choose the learner and what it writes, the learner itself first. */
  abstract List<Option> learnerOptions();

  /** The tables that the learner fills. A learner that cannot run here is refused. */
  abstract List<KeyedTable> tables();

  /** Adds the learners to a job, whose findings are rows or else records for the topic. */
  abstract DataStream<KeyedFinding> learn(
      DataStream<KeyedGraph> graphs, Consumer<DataStream<String>> notes);

  @Override
  public final List<Option> options() {
    return Stream.of(
            List.<Option>of(task().fileOption, task().streamOption),
            learnerOptions(),
            List.<Option>of(task().outputOption, millisOption),
            kafka.all())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public String purposeOf(Option option) {
    return option.equals(task().outputOption)
        ? "The folder for the tables, and for the checkpoints from which a stopped run goes on."
        : FlinkJob.super.purposeOf(option);
  }

  @Override
  public final GraphTaskResult run(Cluster cluster) {
    kafka.check();
    Inputs files = kafka.readsTopic() ? null : Inputs.of(task());
    List<KeyedTable> learnt = tables();
    List<KeyedTable> tables = kafka.writesTopic() ? List.of() : learnt;
    if (task().outputOption.getFile() == null) {
      throw new InputException("name a folder for the results and checkpoints with -o");
    }
    Place output = Place.of(task().outputOption.getValue());
    Place running = output.resolve(RunFolder.NAME);
    if (files != null && files.places().stream().anyMatch(running::holds)) {
      throw new InputException("the input cannot lie in " + running + ", which the job deletes");
    }
    try (Outputs outputs = new Outputs(task(), files == null ? List.of() : files.paths());
        Feed feed = files == null ? new TopicFeed(kafka, task()) : new FileFeed(files)) {
      if (output.isLocal()) {
        OutputFolder claimed = outputs.folder(output.local());
        tables.forEach(table -> claimed.file(table.name() + ".csv"));
      }
      return run(cluster, feed, tables, output);
    } catch (IllegalStateException e) {
      throw Brokers.explained(e);
    }
  }

  private GraphTaskResult run(Cluster cluster, Feed feed, List<KeyedTable> tables, Place output) {
    TopicSink topic = kafka.writesTopic() ? TopicSink.checked(kafka, output) : null;
    RunFolder folder = RunFolder.open(output, settings(feed));
    folder.checkpoint().ifPresent(from -> System.err.println("Note: Went on from " + from + "."));
    Place work = folder.work().place();
    StreamExecutionEnvironment job =
        cluster.newJob(folder.configuration(Duration.ofMillis(millisOption.getValue())));
    List<DataStream<String>> sources = new ArrayList<>();
    DataStream<KeyedFinding> findings = learn(feed.read(job, folder, sources::add), sources::add);
    DataStream<String> notes = sources.stream().reduce(LearningJob::both).orElseThrow();
    notes.map(note -> "Note: " + note).printToErr().setParallelism(1);
    tables.forEach(table -> table.write(findings, work));
    if (topic != null) {
      topic.write(findings, notes);
    }
    // The feed of a topic watches the brokers itself.
    TopicWatch watch = topic == null || kafka.readsTopic() ? null : watch(topic);
    try (watch) {
      cluster.run(job, "Monitor with " + learnerOptions().get(0).getValueAsCLIString());
    }
    List<String> lines = new ArrayList<>();
    for (KeyedTable table : tables) {
      Place file = output.resolve(table.name() + ".csv");
      lines.add("Wrote " + table.join(work, file) + " " + table.name() + " to " + file);
    }
    if (topic != null) {
      lines.add("Wrote the findings to the topic " + topic.topic());
    }
    folder.work().delete();
    return new GraphTaskResult(String.join("\n", lines), List.of());
  }

  private TopicWatch watch(TopicSink topic) {
    TopicWatch watch =
        new TopicWatch(new Brokers(kafka), List.of(new TopicPartition(topic.topic(), 0)), null);
    watch.start();
    return watch;
  }

  @SuppressWarnings("unchecked") // Flink's union takes a generic array.
  static <T> DataStream<T> both(DataStream<T> one, DataStream<T> other) {
    return one.union(other);
  }

  private Map<String, String> settings(Feed feed) {
    Map<String, String> settings = new LinkedHashMap<>(kafka.settings());
    settings.put("the job", task().getClass().getSimpleName());
    settings.putAll(feed.settings());
    List<Option> free = new ArrayList<>(feed.freeOptions());
    free.addAll(List.of(task().fileOption, task().outputOption));
    settings.putAll(OptionTree.settings(task(), free));
    return settings;
  }
}
