package moa.tasks;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.io.GraphFiles;
import graphstreams.io.molecules.Spelling;
import graphstreams.output.OutputFolder;
import graphstreams.report.html.Report;
import graphstreams.run.Checkpoints;
import graphstreams.run.JsonLine;
import graphstreams.run.LearnerJob;
import graphstreams.run.Run;
import graphstreams.run.RunFiles;
import graphstreams.run.RunStatus;
import graphstreams.run.StoredSettings;
import graphstreams.sketch.Digits;
import graphstreams.state.ResumableSource;
import graphstreams.state.Resumption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import moa.graphstreams.OptionTree;
import moa.graphstreams.Outputs;
import moa.options.ClassOption;
import moa.streams.EdgeFileStream;
import moa.streams.FileBackedGraphStream;
import org.jspecify.annotations.Nullable;

/**
 * A task that runs a {@link LearnerJob} into a folder, with checkpoints and a clean end on Ctrl-C.
 */
@Internal
public abstract class ResumableTask extends GraphTask {
  private static final long serialVersionUID = 1L;

  /** How long Ctrl-C waits for a step of the learner, which may be mining for hours. */
  private static final Duration GRACE = Duration.ofSeconds(20);

  /** A setting that every run stores, unless it began in release 1.0. */
  private static final String READING = "the reading of molecules";

  public FileOption outputOption = newFolderOption();

  public FlagOption noReportOption = newNoReportOption();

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

  public FlagOption continueOption =
      new FlagOption(
          "continue",
          'C',
          "Go on from the checkpoint with input that starts where the old input ended.");

  public FlagOption jsonOption =
      new FlagOption(
          "json", 'j', "Print each finding at once as a line of JSON, and no other text.");

  ResumableTask() {}

  /**
   * Runs the job over the task's stream. If the program is told to end meanwhile, as by Ctrl-C, the
   * run is saved and finished first, and its result printed.
   *
   * @param narrator what listens to the job
   * @return the narrator's summary, followed by where the files are
   */
  final String runJob(LearnerJob job, Narrator narrator, Outputs outputs, TaskMonitor monitor) {
    for (Path saved : OptionTree.savedObjects(this)) {
      note("Only the options of " + saved + " were used; to go on with a run, use -checkpoint.");
    }
    OutputFolder folder = outputs.folder(outputOption);
    if (folder != null && !noReportOption.isSet()) {
      Report.expect();
    }
    Checkpoints checkpoints = checkpoints(outputs.file(checkpointOption), job);
    Run run = new Run(job, folder, checkpoints);
    if (narrator.live) {
      run.keepFresh(narrator::renewReport);
    } else {
      run.readAhead();
    }
    Supplier<String> result = () -> narrator.asResult(narrator.summary + written(run, folder));
    ExitGuard guard = new ExitGuard(() -> stop(run, result), GRACE);
    RunStatus status;
    boolean exiting;
    try {
      status =
          checkpoints == null || checkpoints.settings().containsKey(READING)
              ? read(run, monitor)
              : Spelling.asInFirstRelease(() -> read(run, monitor));
    } finally {
      exiting = !guard.withdraw();
    }
    if (exiting || status.phase() == RunStatus.Phase.STOPPED) {
      monitor.requestCancel();
      throw new CancellationException("The run was stopped");
    }
    if (status.resumedAt() > 0) {
      note("Went on from the checkpoint after " + Digits.count(status.resumedAt(), "graph") + ".");
    }
    return result.get();
  }

  /** The task as a command line that names its learner, which MOA omits if it is the default. */
  final String command(ClassOption learner) {
    String command = getCLICreationString(Task.class).strip();
    String name = learner.getValueAsCLIString();
    return name.equals(learner.getDefaultCLIString()) ? command + " -l " + name : command;
  }

  private RunStatus read(Run run, TaskMonitor monitor) {
    return run.readFrom(
        bookmark -> {
          long limit = instanceLimitOption.getValue();
          if (limit >= 0 && limit < bookmark.graphs()) {
            throw new InputException(
                "-i counts from the start of the run, whose checkpoint covers "
                    + Digits.count(bookmark.graphs(), "graph")
                    + " already: give a larger one");
          }
          boolean saves = checkpointOption.getFile() != null;
          ResumableSource source =
              stream()
                  .resume(
                      new Resumption(
                          bookmark, saves, continueOption.isSet(), () -> stopIfAborted(monitor)));
          long left = limit < 0 ? limit : limit - bookmark.graphsBefore(source);
          return source.through(new WatchedSource(source, left, monitor, this::note));
        });
  }

  private void stop(Run run, Supplier<String> result) {
    RunStatus status = run.stop();
    if (status != null) {
      status.notes().forEach(this::note);
      String ending =
          checkpointOption.getFile() == null ? "." : "; the same command goes on from there.";
      note("Stopped after " + Digits.count(status.graphs(), "graph") + ending);
      result(result.get()).print(System.out, System.err);
    }
  }

  private @Nullable Checkpoints checkpoints(@Nullable Path file, LearnerJob job) {
    if (file == null) {
      if (checkpointEveryOption.getValue() > 0) {
        throw new InputException("-checkpointEvery needs -checkpoint FILE");
      }
      if (continueOption.isSet()) {
        throw new InputException("-continue needs -checkpoint FILE");
      }
      return null;
    }
    if (stream() instanceof FileBackedGraphStream input
        && input.eventsOption.getFile() != null
        && (continueOption.isSet()
            || (input instanceof EdgeFileStream edges && edges.followOption.isSet()))) {
      throw new InputException(
          "-events needs the input from its start, which -continue and -follow do not read again:"
              + " give graph numbers with -changes");
    }
    // The input is known by its graphs and the tables by their bytes, so either may have moved.
    List<Option> free =
        List.of(
            streamOption,
            fileOption,
            instanceLimitOption,
            outputOption,
            outputFileOption,
            noReportOption,
            checkpointOption,
            continueOption,
            jsonOption,
            checkpointEveryOption);
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("the task", getTaskName());
    settings.putAll(OptionTree.settings(this, free));
    settings.putAll(job.settings());
    if (!StoredSettings.lacks(file, READING)) {
      settings.put(READING, "normal form");
    }
    return new Checkpoints(file, checkpointEveryOption.getValue(), settings);
  }

  private static String written(Run run, @Nullable OutputFolder folder) {
    return folder == null
        ? ""
        : "\n\nWritten to " + folder.path() + ": " + String.join(", ", run.fileNames());
  }

  /** Puts a run into words: findings as they happen, MOA's previews, the summary and the report. */
  abstract class Narrator {
    private final TaskMonitor monitor;
    private final boolean live =
        OptionTree.inputNames(ResumableTask.this).stream().anyMatch(GraphFiles::isLive)
            || !stream().isRestartable();
    private @Nullable Supplier<Report> latest;
    private String summary = "";

    Narrator(TaskMonitor monitor) {
      this.monitor = monitor;
    }

    /**
     * Prints a finding at once if the input arrives as it happens. Once nobody reads, the run ends.
     */
    final void announce(Supplier<String> finding, Supplier<JsonLine> json) {
      if (live || jsonOption.isSet()) {
        String text = jsonOption.isSet() ? json.get().toString() : finding.get();
        new GraphTaskResult(text, List.of()).print(System.out, System.err);
      }
    }

    private String asResult(String text) {
      return jsonOption.isSet() ? JsonLine.note(text).toString() : text;
    }

    private void renewReport(RunFiles files) {
      if (latest != null && files.areKept() && !noReportOption.isSet()) {
        latest.get().addTo(files, ResumableTask.this::note);
      }
    }

    final void preview(Supplier<String> text, Supplier<Report> report) {
      latest = report;
      if (monitor.resultPreviewRequested()) {
        monitor.setLatestResultPreview(text.get());
      }
    }

    /** How many findings the summary lists: none that were announced, and few beside tables. */
    final int toList(RunFiles files, int few, int all) {
      return live || jsonOption.isSet() ? 0 : files.areKept() ? few : all;
    }

    final void sumUp(String text, List<String> notes, Report report, RunFiles files) {
      summary = text;
      notes.forEach(ResumableTask.this::note);
      if (noReportOption.isSet()) {
        files.omit(Report.FILE);
      } else {
        report.addTo(files, ResumableTask.this::note);
      }
    }
  }
}
