package moa.graphstreams;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.ListOption;
import com.github.javacliparser.Option;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import moa.options.AbstractClassOption;
import moa.options.OptionHandler;

/** Walks the options of a MOA object and of every object nested in them. */
public final class OptionTree {
  private OptionTree() {}

  /** The values of every option that names a file to read, as they were written. */
  public static List<String> inputNames(OptionHandler handler) {
    List<String> names = new ArrayList<>();
    collectInputs(handler.getOptions().getOptionArray(), names);
    return names;
  }

  /** The inputs that may be files on a disk; standard input is one where the shell made it so. */
  public static List<Path> inputFiles(OptionHandler handler) {
    return inputNames(handler).stream()
        .filter(name -> !name.startsWith("example:"))
        .map(name -> Path.of(name.equals("-") ? "/dev/stdin" : name))
        .toList();
  }

  /**
   * The value of every option that the filter accepts, at any depth. A nested option has the names
   * that lead to it, such as {@code -learner -minSupport}; a nested object's value is its class.
   */
  public static Map<String, String> settings(OptionHandler handler, Predicate<Option> filter) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (Option option : handler.getOptions().getOptionArray()) {
      String name = "-" + option.getName();
      if (!filter.test(option)) {
        continue;
      }
      if (option instanceof AbstractClassOption nested
          && nested.getPreMaterializedObject() instanceof OptionHandler inner) {
        settings.put(name, inner.getClass().getSimpleName());
        settings(inner, filter).forEach((key, value) -> settings.put(name + " " + key, value));
      } else {
        settings.put(name, Objects.requireNonNullElse(option.getStateString(), ""));
      }
    }
    return settings;
  }

  private static void collectInputs(Option[] options, List<String> names) {
    for (Option option : options) {
      if (option instanceof FileOption file && !file.isOutputFile() && file.getFile() != null) {
        names.add(file.getValue());
      } else if (option instanceof ListOption list) {
        collectInputs(list.getList(), names);
      } else if (option instanceof AbstractClassOption nested
          && nested.getPreMaterializedObject() instanceof OptionHandler handler) {
        collectInputs(handler.getOptions().getOptionArray(), names);
      }
    }
  }
}
