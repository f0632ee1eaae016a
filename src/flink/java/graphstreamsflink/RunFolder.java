package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.run.StoredSettings;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.core.execution.CheckpointingMode;
import org.apache.flink.core.execution.RecoveryClaimMode;

/**
 * The folder {@code _running} inside the output folder. Until a learning job ends, it holds the
 * checkpoints and rows from which the same command goes on.
 *
 * @param work the folder
 * @param checkpoint the latest one that an earlier run left there
 */
record RunFolder(WorkFolder work, Optional<Place> checkpoint) {
  /** A name that is passed over if the output folder is also read as input. */
  static final String NAME = "_running";

  private static final String CHECKPOINTS = "checkpoints";
  private static final String SETTINGS = "settings";

  /** A checkpoint waits for the step under way, and by default fails the job in ten minutes. */
  private static final Duration SLOWEST_STEP = Duration.ofDays(30);

  /** Refuses to go on with other settings, and otherwise clears what is of no use. */
  static RunFolder open(Place output, Map<String, String> settings) {
    WorkFolder work = new WorkFolder(output.resolve(NAME));
    Optional<Place> checkpoint = latestIn(work.place().resolve(CHECKPOINTS));
    if (checkpoint.isEmpty()) {
      work.delete();
      work.write(SETTINGS, out -> StoredSettings.write(settings, out));
      return new RunFolder(work, checkpoint);
    }
    try {
      StoredSettings.check(StoredSettings.read(work.read(SETTINGS)), settings);
    } catch (InputException e) {
      throw new InputException(
          work.place()
              + " holds an unfinished run with other options or input ("
              + e.getMessage()
              + "): delete it, or change -o",
          e);
    }
    return new RunFolder(work, checkpoint);
  }

  /** The settings of a job that keeps its checkpoints here. */
  Configuration configuration(Duration interval) {
    Configuration own = new Configuration();
    own.set(ExecutionOptions.RUNTIME_MODE, RuntimeExecutionMode.STREAMING);
    own.set(CheckpointingOptions.CHECKPOINTING_INTERVAL, interval);
    own.set(CheckpointingOptions.CHECKPOINTING_TIMEOUT, SLOWEST_STEP);
    own.set(CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE, CheckpointingMode.EXACTLY_ONCE);
    // The writer of a topic counts on all tasks having passed a checkpoint before it does.
    own.set(CheckpointingOptions.ENABLE_UNALIGNED, false);
    own.set(CheckpointingOptions.CHECKPOINTS_DIRECTORY, address(work.place().resolve(CHECKPOINTS)));
    own.set(
        CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
        ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION);
    checkpoint.ifPresent(from -> own.set(StateRecoveryOptions.SAVEPOINT_PATH, address(from)));
    // Flink must delete the old checkpoint in its turn: a run from there would repeat later rows.
    own.set(StateRecoveryOptions.RESTORE_MODE, RecoveryClaimMode.CLAIM);
    return own;
  }

  private static String address(Place place) {
    return place.isLocal() ? "file:" + place : place.name();
  }

  /** Checkpoints are folders {@code JOB/chk-N}, and a run that goes on keeps counting. */
  private static Optional<Place> latestIn(Place checkpoints) {
    return checkpoints.children().stream()
        .flatMap(job -> job.children().stream())
        .filter(folder -> folder.resolve("_metadata").exists())
        .max(
            Comparator.comparingLong(
                folder -> Long.parseLong(folder.shortName().substring("chk-".length()))));
  }
}
