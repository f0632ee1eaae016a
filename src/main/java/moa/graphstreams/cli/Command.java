package moa.graphstreams.cli;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.output.OutputFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import moa.graphstreams.OptionTree;
import moa.options.OptionHandler;
import moa.tasks.GraphTask;
import moa.tasks.Task;

/**
 * A task ready to run, with the three options that MOA's {@code DoTask} adds to every task.
 *
 * @param task the task, with its options set
 * @param showsProgress false after {@code -S}
 * @param showsResult false after {@code -R}
 * @param progressMillis the time between two drawings of the bar, from {@code -F}
 */
record Command(Task task, boolean showsProgress, boolean showsResult, int progressMillis) {
  /**
   * Reads a command line. Its first word is a task's name, a whole task string, a task file or a
   * file to explore; the others add to the options given there, or override them.
   */
  static Command parse(List<String> words) {
    String word = words.get(0);
    List<String> base =
        isInput(word) ? List.of("ExploreGraphs", "-f", word) : Words.split(taskString(word));
    if (base.isEmpty()) {
      throw new InputException("name a task or an example; see: help");
    }
    if (!(Classes.create(base.get(0), Task.class) instanceof Task task)) {
      throw new InputException(base.get(0) + " is no task; see: help");
    }
    FlagOption quiet = new FlagOption("suppressStatusOutput", 'S', "");
    FlagOption noResult = new FlagOption("suppressResultOutput", 'R', "");
    IntOption millis = new IntOption("statusUpdateFrequency", 'F', "", 200, 0, Integer.MAX_VALUE);
    OptionParser parser = new OptionParser(task, List.of(quiet, noResult, millis));
    List<Option> first = parser.apply(base.subList(1, base.size()));
    List<Option> later = parser.apply(words.subList(1, words.size()));
    if (task instanceof GraphTask ours) {
      overrideInput(ours, first, later);
    } else if (task instanceof OptionHandler builtIn) {
      protectInputs(builtIn);
    }
    return new Command(task, !quiet.isSet(), !noResult.isSet(), Math.max(1, millis.getValue()));
  }

  /** MOA's own tasks would empty an input that is also their output. */
  private static void protectInputs(OptionHandler task) {
    for (FileOption output : OptionTree.outputs(task)) {
      if (output.getFile().isFile()) {
        OutputFile.checked(output.getFile().toPath(), OptionTree.inputFiles(task));
      }
    }
  }

  /** Both {@code -s} and {@code -f} name the input, so the later takes it from the earlier. */
  private static void overrideInput(GraphTask task, List<Option> first, List<Option> later) {
    boolean newStream = later.contains(task.streamOption);
    boolean newFile = later.contains(task.fileOption);
    FileOption streamsFile =
        task.streamOption.getPreMaterializedObject() instanceof OptionHandler stream
                && stream.getOptions().getOption('f') instanceof FileOption file
            ? file
            : null;
    if (newFile && !newStream && first.contains(task.streamOption)) {
      (streamsFile == null ? task.streamOption : streamsFile).resetToDefault();
    } else if (newStream && !newFile && (streamsFile == null || streamsFile.getFile() != null)) {
      task.fileOption.resetToDefault();
    }
  }

  /** A file is explored, unless a task or an example has its name. */
  private static boolean isInput(String word) {
    if (word.endsWith(".moa") || word.isBlank()) {
      return false;
    } else if (word.equals("-") || word.startsWith("example:")) {
      return true;
    }
    if (new File(word).exists()) {
      return Classes.named(word).stream().noneMatch(Task.class::isAssignableFrom)
          && TaskFile.find(word).isEmpty();
    }
    // A missing file is refused as a file, if it cannot be a mistyped task.
    return word.matches("\\S*[/\\\\]\\S*|[^\\s(]+\\.[a-z0-9]+");
  }

  private static String taskString(String word) {
    // A task string may itself end in ".moa", as the name of a saved model does.
    boolean hasOptions =
        word.contains(" -") && !(word.endsWith(".moa") && Files.exists(Path.of(word)));
    return hasOptions
        ? Words.unwrapped(word)
        : TaskFile.find(word).map(TaskFile::command).orElse(word);
  }
}
