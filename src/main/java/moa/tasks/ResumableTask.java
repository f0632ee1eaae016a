package moa.tasks;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.graph.GraphSource;
import graphstreams.io.GraphFiles;
import graphstreams.report.OutputFolder;
import graphstreams.run.Checkpoints;
import graphstreams.run.Job;
import graphstreams.run.Run;
import graphstreams.run.RunStatus;
import graphstreams.run.RunText;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import moa.graphstreams.OptionTree;
import moa.options.ClassOption;
import org.jspecify.annotations.Nullable;

/** A task that runs a {@link Job} into a folder, with checkpoints and a clean end on Ctrl-C. */
public abstract class ResumableTask extends GraphTask {
  private static final long serialVersionUID = 1L;

  /** How long Ctrl-C waits for a step of the learner, which may be mining for hours. */
  private static final int GRACE_SECONDS = 20;

  public FileOption outputOption =
      new FileOption(
          "output",
          'o',
          "The folder for the tables and the report. Without one the result is only printed.",
          null,
          null,
          true);

  public FileOption checkpointOption =
      new FileOption(
          "checkpoint",
          'c',
          "A file in which the run saves itself. If it exists, the run goes on from it.",
          null,
          "checkpoint",
          true);

  public IntOption checkpointEveryOption =
      new IntOption(
          "checkpointEvery",
          'e',
          "The graphs between checkpoints (0 = every 30 seconds).",
          0,
          0,
          Integer.MAX_VALUE);

  /**
   * Runs the job over the task's stream. If the program is told to end meanwhile, as by Ctrl-C, the
   * run is saved and finished first, and its result printed.
   *
   * @param summary the job's result in words, asked for once it has finished
   * @return the summary, followed by where the files are
   */
  protected final String runJob(Job job, Supplier<String> summary, TaskMonitor monitor) {
    if (getOptions().getOption('l') instanceof ClassOption learner
        && learner.getPreMaterializedObject() instanceof File model) {
      note("Only the options of " + model + " were used; to go on with a run, use -checkpoint.");
    }
    OutputFolder folder = outputFolder(outputOption);
    Run run = new Run(job, folder, checkpoints());
    Thread onExit = new Thread(() -> stopInTime(run, () -> summary.get() + written(run, folder)));
    Runtime.getRuntime().addShutdownHook(onExit);
    RunStatus status;
    boolean exiting;
    try (GraphSource source = openSource(monitor)) {
      status = run.read(source);
    } finally {
      exiting = !withdraw(onExit);
    }
    if (exiting || status.phase() == RunStatus.Phase.STOPPED) {
      monitor.requestCancel();
      throw new CancellationException("The run was stopped");
    }
    if (status.resumedAt() > 0) {
      note("Went on from the checkpoint after " + RunText.count(status.resumedAt(), "graph") + ".");
    }
    return summary.get() + written(run, folder);
  }

  /** The task as a command line that names its learner, which MOA omits if it is the default. */
  protected final String command(ClassOption learner) {
    String command = getCLICreationString(Task.class).strip();
    String name = learner.getValueAsCLIString();
    return name.equals(learner.getDefaultCLIString()) ? command + " -l " + name : command;
  }

  /** Whether the input arrives as it happens, from standard input or a named pipe. */
  protected final boolean isLive() {
    return OptionTree.inputNames(this).stream().anyMatch(GraphFiles::isLive);
  }

  /** Prints at once, for live input. Once nobody reads, the run ends. */
  protected static void announce(String text) {
    new GraphTaskResult(text, List.of()).print(System.out, System.err);
  }

  private void stopInTime(Run run, Supplier<String> result) {
    Thread stopper = new Thread(() -> stop(run, result));
    stopper.start();
    try {
      TimeUnit.SECONDS.timedJoin(stopper, GRACE_SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (stopper.isAlive()) {
      System.err.println("Note: Stopped while the learner was busy, without the final files.");
    }
  }

  private void stop(Run run, Supplier<String> result) {
    try {
      RunStatus status = run.stop();
      if (status != null) {
        status.notes().forEach(this::note);
        note(
            "Stopped after "
                + RunText.count(status.graphs(), "graph")
                + (checkpointOption.getFile() == null
                    ? "."
                    : "; the same command goes on from there."));
        result(result.get()).print(System.out, System.err);
      }
    } catch (InputException e) {
      System.err.println("error: " + e.getMessage());
    }
  }

  /** Returns false if the program is ending, and so the hook has the last word. */
  private static boolean withdraw(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      return false;
    }
  }

  private @Nullable Checkpoints checkpoints() {
    Path file = outputFile(checkpointOption);
    if (file == null) {
      if (checkpointEveryOption.getValue() > 0) {
        throw new InputException("-checkpointEvery needs -checkpoint FILE");
      }
      return null;
    }
    // The input is known by its graphs and the tables by their bytes, so either may have moved.
    List<Option> free =
        List.of(
            streamOption,
            fileOption,
            instanceLimitOption,
            outputOption,
            outputFileOption,
            checkpointOption,
            checkpointEveryOption);
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("the task", getTaskName());
    settings.putAll(
        OptionTree.settings(
            this, option -> !free.contains(option) && !option.getName().equals("threads")));
    return new Checkpoints(file, checkpointEveryOption.getValue(), settings);
  }

  private static String written(Run run, @Nullable OutputFolder folder) {
    return folder == null
        ? ""
        : "\n\nWritten to " + folder.path() + ": " + String.join(", ", run.fileNames());
  }
}
