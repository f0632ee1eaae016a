package graphstreamsflink;

import com.github.javacliparser.IntOption;
import com.github.javacliparser.Option;
import graphstreams.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import moa.graphstreams.cli.CommandLine;
import moa.tasks.GraphTaskResult;

/**
 * The entry point of the job jar. Run by {@code java -jar}, it exits with 0 on success, 2 for what
 * the user can mend and 1 for a bug. Run by Flink, it leaves the process alone and throws.
 */
public final class FlinkMain {
  private static final List<String> HELP = List.of("help", "-h", "-help", "--help");

  private FlinkMain() {}

  public static void main(String[] arguments) {
    if (Cluster.isEmbedded()) {
      var out =
          new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
      System.exit(run(List.of(arguments), out, System.err));
    } else {
      int code = run(List.of(arguments), System.out, System.err);
      if (code != 0) {
        throw new IllegalStateException("The job failed; standard error says why");
      }
    }
  }

  /** Does what the words say, and returns the exit code. */
  static int run(List<String> words, PrintStream out, PrintStream err) {
    try {
      result(words).print(out, err);
      return 0;
    } catch (RuntimeException | Error fault) {
      return CommandLine.report(fault, err);
    }
  }

  private static GraphTaskResult result(List<String> words) {
    List<FlinkJob> jobs = List.of(new MiningJob(), new MonitoringJob(), new ScoringJob());
    IntOption parallelism =
        new IntOption(
            "parallelism",
            'P',
            "The tasks that work at once (0 = the cluster's setting, or one for each core).",
            0,
            0,
            Short.MAX_VALUE);
    if (words.isEmpty() || words.stream().limit(2).anyMatch(HELP::contains)) {
      return new GraphTaskResult(help(jobs, parallelism), List.of());
    }
    FlinkJob job =
        jobs.stream()
            .filter(one -> nameOf(one).equals(words.get(0)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "the jobs are MineSubgraphs, MonitorGraphStream and ScoreGraphOutliers,"
                            + " not '"
                            + words.get(0)
                            + "'; see: help"));
    List<Option> options = optionsOf(job, parallelism);
    for (Option given :
        CommandLine.setOptions(job.task(), options, words.subList(1, words.size()))) {
      if (!options.contains(given)) {
        throw new InputException(
            "-" + given.getName() + " of " + nameOf(job) + " does not apply on Flink; see: help");
      }
    }
    try (Cluster cluster = new Cluster(parallelism.getValue())) {
      return job.run(cluster);
    }
  }

  private static String help(List<FlinkJob> jobs, Option parallelism) {
    StringBuilder text =
        new StringBuilder("Usage: java -jar moa-graphstreams-flink.jar JOB OPTIONS\n");
    text.append("   or: flink run moa-graphstreams-flink.jar JOB OPTIONS\n");
    for (FlinkJob job : jobs) {
      text.append('\n').append(nameOf(job)).append('\n');
      for (Option option : optionsOf(job, parallelism)) {
        text.append("  -" + option.getCLIChar() + ", -" + option.getName() + ": ");
        text.append(job.purposeOf(option)).append('\n');
      }
    }
    return text.toString();
  }

  private static List<Option> optionsOf(FlinkJob job, Option parallelism) {
    List<Option> options = new ArrayList<>(job.options());
    options.add(parallelism);
    return options;
  }

  private static String nameOf(FlinkJob job) {
    return job.task().getClass().getSimpleName();
  }
}
