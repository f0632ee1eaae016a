package moa.tasks;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import com.github.javacliparser.IntOption;
import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.GraphSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import moa.core.ObjectRepository;
import moa.graphstreams.OptionTree;
import moa.graphstreams.Outputs;
import moa.options.ClassOption;
import moa.streams.GraphFileStream;
import moa.streams.GraphStream;
import org.jspecify.annotations.Nullable;

/**
 * A task on one graph stream, listed in MOA's Other Tasks tab. A subclass adds its own options and
 * {@link #run}; the stream, progress, pause, abort and notes come from here. The result is a {@link
 * GraphTaskResult}.
 */
@Internal
public abstract class GraphTask extends AuxiliarMainTask {
  private static final long serialVersionUID = 1L;

  public ClassOption streamOption =
      new ClassOption(
          "stream", 's', "The stream of graphs to read.", GraphStream.class, "GraphFileStream");

  public FileOption fileOption =
      new FileOption(
          "file",
          'f',
          "A file of graphs, short for -s (GraphFileStream -f FILE); - is standard input.",
          null,
          null,
          false);

  public IntOption instanceLimitOption =
      new IntOption(
          "instanceLimit",
          'i',
          "Stop after this many graphs (-1 = read to the end).",
          -1,
          -1,
          Integer.MAX_VALUE);

  private final Set<String> notes = new LinkedHashSet<>();

  GraphTask() {}

  /** Does the work, and returns the text to show: the result, or where it was written. */
  abstract String run(Outputs outputs, TaskMonitor monitor);

  @Override
  public final Class<?> getTaskResultType() {
    return GraphTaskResult.class;
  }

  @Override
  public final Object doTask(TaskMonitor monitor, ObjectRepository repository) {
    // MOA finds the options at the first call, and fails on a task made with "new" without it.
    getOptions();
    return super.doTask(monitor, repository);
  }

  @Override
  @SuppressWarnings("NullAway") // MOA takes null for the result of an aborted task.
  protected final @Nullable Object doMainTask(TaskMonitor monitor, ObjectRepository repository) {
    notes.clear();
    try (Outputs outputs = new Outputs(this)) {
      outputs.file(outputFileOption);
      return result(run(outputs, monitor));
    } catch (CancellationException e) {
      if (monitor.isCancelled()) {
        return null;
      }
      throw e;
    }
  }

  /** The stream that {@code -s} and {@code -f} name. */
  final GraphStream stream() {
    GraphStream stream = OptionTree.objectOf(streamOption, GraphStream.class);
    if (fileOption.getFile() == null) {
      return stream;
    }
    // MOA copies by serialising, whose classes take a tenth of a second to load.
    GraphStream withFile =
        streamOption.getValueAsCLIString().equals(GraphFileStream.class.getSimpleName())
            ? new GraphFileStream()
            : (GraphStream) stream.copy();
    if (!(withFile.getOptions().getOption('f') instanceof FileOption file)) {
      throw new InputException(
          "-f goes with a stream that reads one file; any input of "
              + stream.getClass().getSimpleName()
              + " belongs inside -s");
    } else if (file.getFile() != null) {
      throw new InputException("-s and -f both name an input: give one of them");
    }
    file.setValue(fileOption.getValue());
    return withFile;
  }

  /** Opens {@link #stream}, as {@link #openSource(GraphStream, TaskMonitor)} does. */
  final GraphSource openSource(TaskMonitor monitor) {
    return openSource(stream(), monitor);
  }

  /**
   * Opens a stream, cut off at {@code -i}. Reading it reports progress and calls {@link
   * #stopIfAborted}; closing it adds its notes to the result.
   */
  final GraphSource openSource(GraphStream stream, TaskMonitor monitor) {
    return new WatchedSource(stream.open(), instanceLimitOption.getValue(), monitor, this::note);
  }

  /** Waits while the task is paused, and leaves {@link #run} by an exception if it is aborted. */
  static void stopIfAborted(TaskMonitor monitor) {
    boolean aborted;
    synchronized (monitor) {
      aborted = monitor.taskShouldAbort();
      // At the end of a pause MOA wakes one thread, which must wake the others.
      monitor.notifyAll();
    }
    if (aborted) {
      throw new CancellationException("The task was aborted");
    }
  }

  /** Adds a sentence for the user to read beside the result. A repeated one is shown once. */
  final synchronized void note(String sentence) {
    notes.add(sentence);
  }

  /** This text with the notes so far. */
  final synchronized GraphTaskResult result(String text) {
    return new GraphTaskResult(text, List.copyOf(notes));
  }

  /** The output of the tasks that write tables and a report. */
  static FileOption newFolderOption() {
    return new FileOption(
        "output",
        'o',
        "The folder for the tables and the report. Without one the result is only printed.",
        null,
        null,
        true);
  }

  /** The flag of the tasks that write a report. */
  static FlagOption newNoReportOption() {
    return new FlagOption(
        "noReport",
        'N',
        "Write only the tables, without report.html, which takes a second or more to draw.");
  }
}
