package graphstreamsflink;

import com.github.javacliparser.IntOption;
import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.output.OutputFolder;
import graphstreams.run.StoredSettings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import moa.graphstreams.OptionTree;
import moa.graphstreams.Outputs;
import moa.tasks.GraphTaskResult;
import moa.tasks.MonitorGraphStream;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.core.execution.CheckpointingMode;
import org.apache.flink.core.execution.RecoveryClaimMode;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/**
 * {@code MonitorGraphStream} with one detector for each input file. Until the job ends, its
 * checkpoints and rows lie in the folder {@code _running} inside the output folder, from where the
 * same command goes on.
 */
final class MonitoringJob implements FlinkJob {
  /** A name that is passed over if the output folder is also read as input. */
  private static final String RUNNING = "_running";

  private static final String CHECKPOINTS = "checkpoints";
  private static final String CHANGES = "changes";
  private static final String SETTINGS = "settings";

  private final MonitorGraphStream task = new MonitorGraphStream();

  private final IntOption millisOption =
      new IntOption(
          "checkpointMillis",
          'M',
          "The milliseconds between checkpoints; rows become final at each.",
          30_000,
          10,
          Integer.MAX_VALUE);

  @Override
  public MonitorGraphStream task() {
    return task;
  }

  @Override
  public List<Option> options() {
    return List.of(
        task.fileOption,
        task.streamOption,
        task.learnerOption,
        task.measureOption,
        task.outputOption,
        millisOption);
  }

  @Override
  public String purposeOf(Option option) {
    return option.equals(task.outputOption)
        ? "The folder for changes.csv, and for the checkpoints from which a stopped run goes on."
        : FlinkJob.super.purposeOf(option);
  }

  @Override
  public GraphTaskResult run(Cluster cluster) {
    Inputs inputs = Inputs.of(task);
    Set<String> keys = new HashSet<>();
    for (String file : inputs.files()) {
      if (!keys.add(Inputs.shortName(file))) {
        throw new InputException(
            "two inputs are named " + Inputs.shortName(file) + ", and a file's name is its key");
      }
    }
    DetectorOperator.check(detector(), task.measureOption.getValue());
    try (Outputs outputs = new Outputs(task, inputs.paths())) {
      OutputFolder output = outputs.folder(task.outputOption);
      if (output == null) {
        throw new InputException("name a folder for the changes and checkpoints with -o");
      }
      return run(cluster, inputs, keys.size(), output);
    }
  }

  private GraphTaskResult run(Cluster cluster, Inputs inputs, int streams, OutputFolder output) {
    Path table = output.file("changes.csv");
    WorkFolder work = WorkFolder.at(output.path().resolve(RUNNING));
    if (inputs.paths().stream()
        .anyMatch(input -> input.startsWith(Path.of(work.absolute()).normalize()))) {
      throw new InputException(
          "the input cannot lie in " + work.absolute() + ", which the job deletes");
    }
    try {
      Files.createDirectories(output.path().resolve(RUNNING));
      Optional<Path> checkpoint = latestCheckpoint(work);
      prepare(work, inputs, checkpoint.isPresent());
      StreamExecutionEnvironment job = cluster.newJob(configuration(work, checkpoint));
      connect(job, inputs, work);
      cluster.run(job, "Monitor with " + detector());
      int rows = ChangeFiles.join(work.file(CHANGES), table);
      work.delete("");
      return new GraphTaskResult(
          "Wrote " + rows + " changes in " + streams + " streams to " + table,
          checkpoint.stream().map(from -> "Went on from " + from + ".").toList());
    } catch (IOException e) {
      throw new InputException("cannot write into " + output.path() + ": " + e, e);
    }
  }

  private String detector() {
    return task.learnerOption.getValueAsCLIString();
  }

  private void connect(StreamExecutionEnvironment job, Inputs inputs, WorkFolder work) {
    var graphs =
        job.fromSource(new KeyedFiles(inputs).source(), WatermarkStrategy.noWatermarks(), "Read")
            .uid("read");
    var changes =
        DetectorOperator.watch(graphs, detector(), task.measureOption.getValue()).uid("detect");
    changes.sinkTo(ChangeFiles.sink(work.file(CHANGES))).uid("write");
    changes
        .getSideOutput(DetectorOperator.NOTES)
        .map(note -> "Note: " + note)
        .printToErr()
        .setParallelism(1);
  }

  /** Refuses to go on with other options or input, and otherwise clears what is of no use. */
  private void prepare(WorkFolder work, Inputs inputs, boolean goesOn) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("the files", inputs.files().toString());
    for (File file : inputs.paths().stream().map(Path::toFile).toList()) {
      settings.put(
          file + " as", file.length() + " bytes of " + Instant.ofEpochMilli(file.lastModified()));
    }
    List<Option> free = List.of(task.fileOption, task.outputOption, inputs.reader().fileOption);
    settings.putAll(OptionTree.settings(task, free));
    if (!goesOn) {
      work.delete(CHANGES);
      work.write(SETTINGS, out -> StoredSettings.write(settings, out));
      return;
    }
    try {
      StoredSettings.check(StoredSettings.read(work.read(SETTINGS)), settings);
    } catch (InputException e) {
      throw new InputException(
          work.absolute()
              + " holds an unfinished run with other options or input ("
              + e.getMessage()
              + "): delete it, or change -o",
          e);
    }
  }

  private Configuration configuration(WorkFolder work, Optional<Path> checkpoint) {
    Configuration own = new Configuration();
    own.set(ExecutionOptions.RUNTIME_MODE, RuntimeExecutionMode.STREAMING);
    own.set(
        CheckpointingOptions.CHECKPOINTING_INTERVAL, Duration.ofMillis(millisOption.getValue()));
    own.set(CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE, CheckpointingMode.EXACTLY_ONCE);
    own.set(CheckpointingOptions.CHECKPOINTS_DIRECTORY, "file:" + work.file(CHECKPOINTS));
    own.set(
        CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
        ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION);
    checkpoint.ifPresent(from -> own.set(StateRecoveryOptions.SAVEPOINT_PATH, "file:" + from));
    // Flink must delete the old checkpoint in its turn: a run from there would repeat later rows.
    own.set(StateRecoveryOptions.RESTORE_MODE, RecoveryClaimMode.CLAIM);
    return own;
  }

  /** Checkpoints are folders {@code JOB/chk-N}, and a run that goes on keeps counting. */
  private static Optional<Path> latestCheckpoint(WorkFolder work) throws IOException {
    Path all = Files.createDirectories(work.file(CHECKPOINTS));
    try (Stream<Path> folders = Files.walk(all, 2)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("_metadata")))
          .max(Comparator.comparingLong(MonitoringJob::number));
    }
  }

  private static long number(Path checkpoint) {
    return Long.parseLong(checkpoint.toFile().getName().substring("chk-".length()));
  }
}
