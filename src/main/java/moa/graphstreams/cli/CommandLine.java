package moa.graphstreams.cli;

import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.Internal;
import java.io.PrintStream;
import java.util.List;

/** The command line's syntax, messages and exit codes, for a program with its own main class. */
@Internal
public final class CommandLine {
  private CommandLine() {}

  /** A new object from a MOA command string, such as {@code KARMA -b 30}. */
  public static <T> T create(String command, Class<T> type) {
    List<String> words = Words.split(Words.unwrapped(command.strip()));
    if (words.isEmpty()) {
      throw new InputException("name a " + type.getSimpleName() + "; see: help");
    }
    Object created = Classes.create(words.get(0), type);
    if (!type.isInstance(created)) {
      throw new InputException("name a " + type.getSimpleName() + " here, not " + words.get(0));
    }
    T object = type.cast(created);
    setOptions(object, List.of(), words.subList(1, words.size()));
    return object;
  }

  /** Sets an object's own options and these further ones, and returns those that were named. */
  public static List<Option> setOptions(Object target, List<Option> extra, List<String> words) {
    return new OptionParser(target, extra).apply(words);
  }

  /** Prints one line, or for a bug the stack trace, and returns the exit code. */
  public static int report(Throwable fault, PrintStream err) {
    return Faults.report(fault, err);
  }
}
