package moa.graphstreams;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.Internal;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import moa.options.AbstractClassOption;
import moa.options.ClassOption;
import moa.options.OptionHandler;
import moa.tasks.NullMonitor;

/** Walks the options of a MOA object and of every object nested in them. */
@Internal
public final class OptionTree {
  /** These say how hard a learner may work, so a saved run may go on with other values. */
  private static final Set<String> EFFORT = Set.of("threads", "budget");

  private OptionTree() {}

  /** An object with option values that differ in name and act alike in a saved run. */
  public interface Synonyms {
    /** The one text under which an option's value is stored. */
    String storedValue(Option option);
  }

  /** The object that an option names. MOA loads a {@code file:} without a look at its class. */
  public static <T> T objectOf(ClassOption option, Class<T> type) {
    Object object = option.materializeObject(new NullMonitor(), null);
    if (!type.isInstance(object)) {
      throw new InputException(option.getValueAsCLIString() + " holds no " + type.getSimpleName());
    }
    return type.cast(object);
  }

  /** The values of every option that names a file to read, as they were written. */
  public static List<String> inputNames(OptionHandler handler) {
    return fileOptions(handler)
        .filter(file -> !file.isOutputFile())
        .map(FileOption::getValue)
        .toList();
  }

  /** The inputs that may be files on a disk; standard input is one where the shell made it so. */
  public static List<Path> inputFiles(OptionHandler handler) {
    return inputNames(handler).stream()
        .filter(name -> !name.startsWith("example:"))
        .map(name -> Path.of(name.equals("-") ? "/dev/stdin" : name))
        .toList();
  }

  /** The files that objects are loaded from, by {@code file:NAME}. */
  public static List<Path> savedObjects(OptionHandler handler) {
    return all(handler)
        .flatMap(
            option ->
                option instanceof ClassOption nested
                        && nested.getPreMaterializedObject() instanceof File file
                    ? Stream.of(file.toPath())
                    : Stream.empty())
        .toList();
  }

  /** Every option that names a file or folder to write. */
  public static List<FileOption> outputs(OptionHandler handler) {
    return fileOptions(handler).filter(FileOption::isOutputFile).toList();
  }

  /**
   * The values that a saved run must keep to: those of all options but the free ones, at any depth.
   * A nested option has the names that lead to it, such as {@code -learner -support}; a nested
   * object's value is its class, also if it is loaded from a file.
   */
  public static Map<String, String> settings(OptionHandler handler, List<Option> free) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (Option option : handler.getOptions().getOptionArray()) {
      String name = "-" + option.getName();
      if (free.contains(option) || EFFORT.contains(option.getName())) {
        continue;
      }
      if (option instanceof ClassOption nested
          && nested.materializeObject(new NullMonitor(), null) instanceof OptionHandler inner) {
        settings.put(name, inner.getClass().getSimpleName());
        settings(inner, free).forEach((key, value) -> settings.put(name + " " + key, value));
      } else if (handler instanceof Synonyms learner) {
        settings.put(name, learner.storedValue(option));
      } else {
        settings.put(name, Objects.requireNonNullElse(option.getStateString(), ""));
      }
    }
    return settings;
  }

  private static Stream<FileOption> fileOptions(OptionHandler handler) {
    return all(handler)
        .filter(FileOption.class::isInstance)
        .map(FileOption.class::cast)
        .filter(file -> file.getFile() != null);
  }

  static Stream<Option> all(OptionHandler handler) {
    return Stream.of(handler.getOptions().getOptionArray()).flatMap(OptionTree::within);
  }

  private static Stream<Option> within(Option option) {
    if (option instanceof com.github.javacliparser.ListOption list) {
      return Stream.of(list.getList()).flatMap(OptionTree::within);
    }
    return option instanceof AbstractClassOption nested
            && nested.getPreMaterializedObject() instanceof OptionHandler inner
        ? all(inner)
        : Stream.of(option);
  }
}
