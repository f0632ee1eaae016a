package graphstreamsflink;

import graphstreams.InputException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.apache.flink.api.common.ExecutionConfig.ClosureCleanerLevel;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.HeartbeatManagerOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.LocalStreamEnvironment;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Where jobs run: the cluster that this jar was submitted to, or else one inside this process that
 * listens on loopback only.
 */
final class Cluster implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  /** A sorting shuffle takes 16 MB of buffers for each task that writes, and as much to read. */
  private static final int NETWORK_MEGABYTES_PER_SLOT = 40;

  private final Configuration settings = new Configuration();

  /** Started by the first job and kept for the others, as a start takes seconds. */
  private @Nullable MiniCluster embedded;

  /** With 0, the parallelism is the cluster's own, or one for each core of this machine. */
  Cluster(int parallelism) {
    int chosen =
        parallelism > 0
            ? parallelism
            : StreamExecutionEnvironment.getExecutionEnvironment().getParallelism();
    settings.set(CoreOptions.DEFAULT_PARALLELISM, chosen);
    settings.set(PipelineOptions.GENERIC_TYPES, false);
    settings.set(PipelineOptions.CLOSURE_CLEANER_LEVEL, ClosureCleanerLevel.NONE);
    if (isEmbedded()) {
      settings.set(RestOptions.ADDRESS, LOOPBACK);
      settings.set(RestOptions.BIND_ADDRESS, LOOPBACK);
      settings.set(RestOptions.BIND_PORT, "0");
      settings.set(JobManagerOptions.ADDRESS, LOOPBACK);
      settings.set(JobManagerOptions.BIND_HOST, LOOPBACK);
      settings.set(TaskManagerOptions.HOST, LOOPBACK);
      settings.set(TaskManagerOptions.BIND_HOST, LOOPBACK);
      MemorySize network = MemorySize.ofMebiBytes((long) NETWORK_MEGABYTES_PER_SLOT * chosen);
      settings.set(TaskManagerOptions.NETWORK_MEMORY_MIN, network);
      settings.set(TaskManagerOptions.NETWORK_MEMORY_MAX, network);
      settings.set(TaskManagerOptions.MANAGED_MEMORY_SIZE, network.multiply(2));
      // No machine can be lost here, so whatever failed would fail again, and silence is a pause.
      settings.set(RestartStrategyOptions.RESTART_STRATEGY, "none");
      settings.set(HeartbeatManagerOptions.HEARTBEAT_TIMEOUT, Duration.ofDays(7));
    }
  }

  static boolean isEmbedded() {
    return StreamExecutionEnvironment.getExecutionEnvironment() instanceof LocalStreamEnvironment;
  }

  /** Does work in a task. Bad input then fails the job for good, where Flink would try for ever. */
  static <T> T withoutRetry(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new SuppressRestartsException(new InputException(String.valueOf(e.getMessage())));
    }
  }

  static void runWithoutRetry(Runnable work) {
    withoutRetry(
        () -> {
          work.run();
          return true;
        });
  }

  int parallelism() {
    return settings.get(CoreOptions.DEFAULT_PARALLELISM);
  }

  /** An environment for one job, with these further settings. */
  StreamExecutionEnvironment newJob(Configuration own) {
    Configuration all = new Configuration(settings);
    all.addAll(own);
    return StreamExecutionEnvironment.getExecutionEnvironment(all);
  }

  StreamExecutionEnvironment newBatchJob() {
    return newJob(
        new Configuration().set(ExecutionOptions.RUNTIME_MODE, RuntimeExecutionMode.BATCH));
  }

  /** Runs a job and waits for its end, even if it was submitted as detached. */
  void run(StreamExecutionEnvironment job, String name) {
    try {
      if (isEmbedded()) {
        started().executeJobBlocking(job.getStreamGraph().getJobGraph());
      } else {
        job.executeAsync(name).getJobExecutionResult().get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException(name + " was interrupted");
    } catch (Exception e) {
      throw new IllegalStateException("The job '" + name + "' failed", e);
    }
  }

  private MiniCluster started() throws Exception {
    if (embedded == null) {
      embedded =
          new MiniCluster(
              new MiniClusterConfiguration.Builder()
                  .setConfiguration(settings)
                  .setCommonBindAddress(LOOPBACK)
                  .setNumSlotsPerTaskManager(parallelism())
                  .build());
      embedded.start();
    }
    return embedded;
  }

  @Override
  public void close() {
    if (embedded != null) {
      embedded.closeAsync().join();
    }
  }
}
