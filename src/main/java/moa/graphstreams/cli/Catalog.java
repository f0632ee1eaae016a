package moa.graphstreams.cli;

import graphstreams.Internal;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import moa.options.OptionHandler;
import moa.tasks.Task;

/** The command line's examples, class names, option syntax and messages, for the GUI's tab. */
@Internal
public final class Catalog {
  private Catalog() {}

  /**
   * A task file that travels in the jar.
   *
   * @param name its name
   * @param summary what it shows, in a sentence
   */
  public record Example(String name, String summary) {
    /** A new task with the file's options. */
    public Task task() {
      return Command.parse(List.of(name)).task();
    }
  }

  /** The examples that run this task, by name. */
  public static List<Example> examples(Class<? extends Task> task) {
    return TaskFile.examples().stream()
        .filter(file -> file.command().startsWith(task.getSimpleName() + " "))
        .map(file -> new Example(file.name(), file.comment().get(0)))
        .toList();
  }

  /** MOA's classes and ours of a type, in the package of the type or below it, by name. */
  public static List<Class<?>> classes(Class<?> type) {
    return Classes.usable(name -> name.startsWith(type.getPackageName() + ".")).stream()
        .filter(type::isAssignableFrom)
        .toList();
  }

  /**
   * A new object of this class with these options, such as {@code -m 10%}.
   *
   * @throws graphstreams.InputException if the options are wrong, saying why
   */
  public static OptionHandler create(Class<?> type, String options) {
    OptionHandler object = (OptionHandler) Classes.create(type.getName(), type);
    new OptionParser(object, List.of()).apply(Words.split(options));
    return object;
  }

  /** What the command line would print for a fault: one line, or for a bug its stack trace. */
  public static String explain(Throwable fault) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Faults.report(fault, new PrintStream(text, true, StandardCharsets.UTF_8));
    return text.toString(StandardCharsets.UTF_8).strip();
  }
}
