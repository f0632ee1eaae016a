package moa.graphstreams;

import com.github.javacliparser.FlagOption;
import graphstreams.Internal;
import graphstreams.output.Smarts;
import moa.options.OptionHandler;

/** Reads from a task's options what its molecule patterns mean. */
@Internal
public final class SmartsOptions {
  private SmartsOptions() {}

  /** Looks for {@code -charges}, {@code -aromatic} and {@code -rings} at any depth. */
  public static Smarts of(OptionHandler task) {
    return new Smarts(isSet(task, "charges"), isSet(task, "aromatic"), isSet(task, "rings"));
  }

  private static boolean isSet(OptionHandler task, String name) {
    return OptionTree.all(task)
        .anyMatch(
            option ->
                option instanceof FlagOption flag && flag.isSet() && flag.getName().equals(name));
  }
}
