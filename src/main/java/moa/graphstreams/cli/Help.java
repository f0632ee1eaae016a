package moa.graphstreams.cli;

import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.ShellWords;
import graphstreams.report.draw.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Predicate;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.graphstreams.StateHolder;
import moa.options.ClassOption;
import moa.options.OptionHandler;
import moa.streams.GraphStream;
import moa.streams.InstanceStream;
import moa.tasks.GraphTask;
import org.jspecify.annotations.Nullable;

/** The texts of the {@code help} command, made from the classes themselves. */
final class Help {
  private static final String BUILD =
      "/META-INF/maven/graphstreams/moa-graphstreams/pom.properties";
  private static final int NAME_WIDTH = 38;

  private Help() {}

  /** The name and the release, which Maven records in each jar. */
  static String version() {
    Properties build = new Properties();
    try (InputStream in = Help.class.getResourceAsStream(BUILD)) {
      if (in != null) {
        build.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "moa-graphstreams "
        + build.getProperty("version", "(not packaged)")
        + ", Java "
        + Runtime.version();
  }

  static String overview() {

    List<String> lines = new ArrayList<>(List.of("Usage: " + ShellWords.program() + " WORDS", ""));
    lines.add(
        entry(
            "FILE [OPTIONS]",
            "Explores a file, and writes a report: short for ExploreGraphs -f FILE."));
    lines.add(
        entry("EXAMPLE [OPTIONS]", "Runs an example or a FILE.moa; options override its own."));
    lines.add(entry("TASK [OPTIONS]", "Runs a MOA task, ours or built in."));
    lines.add(entry("gui", "Opens MOA's window."));
    lines.add(entry("help NAME", "Shows the options of any class, or what an example runs."));
    lines.add(entry("version", "Shows the release."));
    lines.add("\nExamples");
    for (TaskFile example : TaskFile.examples()) {
      lines.add(entry(example.name(), firstSentence(String.join(" ", example.comment()))));
    }
    List<Class<?>> classes =
        Classes.usable(name -> name.matches("moa\\.(tasks|streams|classifiers)\\..*"));
    list("Tasks", classes, GraphTask.class::isAssignableFrom, GraphTask.class, lines);
    list(
        "Streams, for -s",
        classes,
        GraphStream.class::isAssignableFrom,
        InstanceStream.class,
        lines);
    Predicate<Class<?>> learner = StateHolder.class::isAssignableFrom;
    Predicate<Class<?>> detector = ChangeDetector.class::isAssignableFrom;
    list(
        "Miners and detectors, for -l",
        classes,
        learner.and(detector),
        ChangeDetector.class,
        lines);
    list("Other learners", classes, learner.and(detector.negate()), null, lines);
    return String.join("\n", lines);
  }

  /** What an example runs, or the purpose and options of every class of this name. */
  static String about(String name) {
    Optional<TaskFile> file = TaskFile.find(name);
    if (file.isPresent()) {
      return String.join("\n", file.get().comment()) + "\n\n" + file.get().command();
    }
    List<String> pages = Classes.named(name).stream().map(Help::page).toList();
    if (pages.isEmpty()) {
      throw new InputException("there is no class or example named '" + name + "'; see: help");
    }
    return String.join("\n\n", pages);
  }

  static OptionHandler sample(Class<?> type) {
    return (OptionHandler) Classes.create(type.getName(), OptionHandler.class);
  }

  /** The option's purpose, followed by the values it takes. */
  static String meaning(Option option) {
    String purpose = option.getPurpose().strip().replaceAll("\\s+", " ");
    String allowed = OptionParser.allowedValues(option);
    return allowed.isEmpty()
        ? purpose
        : purpose + (purpose.endsWith(".") ? "" : ".") + " Takes " + allowed + ".";
  }

  /** The option's default, or an empty text. */
  static String preset(Option option) {
    return Objects.requireNonNullElse(option.getDefaultCLIString(), "");
  }

  private static String page(Class<?> type) {
    OptionHandler handler = sample(type);
    List<String> lines = new ArrayList<>();
    lines.add(type.getName());
    lines.add(Wording.wrapped(handler.getPurposeString(), 0, 0) + "\n");
    for (Option option : handler.getOptions().getOptionArray()) {
      String preset = preset(option);
      lines.add(
          entry(
              "-" + option.getCLIChar() + ", -" + option.getName(),
              meaning(option) + (preset.isEmpty() ? "" : " Default: " + preset)));
    }
    return String.join("\n", lines);
  }

  private static void list(
      String title,
      List<Class<?>> classes,
      Predicate<Class<?>> filter,
      @Nullable Class<?> slot,
      List<String> lines) {
    List<Class<?>> chosen = classes.stream().filter(filter).toList();
    if (!chosen.isEmpty()) {
      lines.add("\n" + title);
    }
    for (Class<?> type : chosen) {
      String name = slot == null ? type.getSimpleName() : ClassOption.classToCLIString(type, slot);
      lines.add(entry(name, firstSentence(sample(type).getPurposeString())));
    }
  }

  private static String firstSentence(String text) {
    return text.split("(?<=[a-z0-9)]\\.)\\s+(?=[A-Z])", 2)[0];
  }

  private static String entry(String name, String text) {
    String start = "  " + name + " ".repeat(Math.max(2, NAME_WIDTH - 2 - name.length()));
    return start + Wording.wrapped(text, start.length(), NAME_WIDTH);
  }
}
