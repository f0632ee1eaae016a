package moa.graphstreams.cli;

import graphstreams.InputException;
import java.io.FileNotFoundException;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import moa.graphstreams.StateHolder;
import moa.streams.GraphStream;

/** Tells the faults that a user can mend from bugs, and words them. */
final class Faults {
  private static final int BUG = 1;
  private static final int MENDABLE = 2;

  private Faults() {}

  /** Prints one line, or for a bug the stack trace, and returns the exit code. */
  static int report(Throwable fault, PrintStream err) {
    Optional<String> mendable =
        mendable(fault).or(() -> failedLoad(fault)).or(() -> failedStart(fault));
    if (mendable.isPresent()) {
      err.println("error: " + mendable.get().strip().replaceAll("\\s*\\R\\s*", " "));
      return MENDABLE;
    }
    err.println("The task failed by a fault in the program. Please report it, with these lines:");
    fault.printStackTrace(err);
    return BUG;
  }

  /** The reason for a fault that MOA has wrapped in messages of its own. */
  static String rootCause(Throwable fault) {
    List<Throwable> causes = causes(fault);
    Throwable root = causes.get(causes.size() - 1);
    return mendable(fault).orElse(root.getMessage() == null ? root.toString() : root.getMessage());
  }

  private static Optional<String> mendable(Throwable fault) {
    for (Throwable cause : causes(fault)) {
      if (cause instanceof InputException || cause instanceof FileNotFoundException) {
        return Optional.of(String.valueOf(cause.getMessage()));
      } else if (cause instanceof NoSuchFileException missing) {
        return Optional.of(missing.getFile() + ": no such file");
      } else if (cause instanceof InvalidPathException path) {
        return Optional.of("'" + path.getInput() + "' is no file name here: " + path.getReason());
      } else if (cause instanceof OutOfMemoryError) {
        return Optional.of(outOfMemory());
      }
    }
    return Optional.empty();
  }

  /** MOA has only plain exceptions for a {@code file:} or {@code inmem:} that gives no object. */
  private static Optional<String> failedLoad(Throwable fault) {
    return causes(fault).stream()
        .map(cause -> String.valueOf(cause.getMessage()))
        .filter(message -> message.matches("(?s)(Problem loading|No object (named|repository)) .*"))
        .findFirst()
        .map(
            message ->
                message + "; file:NAME takes what a task saved with -O, and inmem: nothing here");
  }

  /** MOA's own classes do not check their options, and crash while they are being prepared. */
  private static Optional<String> failedStart(Throwable fault) {
    List<Throwable> causes = causes(fault);
    Throwable root = causes.get(causes.size() - 1);
    return Stream.of(root.getStackTrace())
        .takeWhile(frame -> !frame.getClassName().contains("graphstreams."))
        .filter(frame -> frame.getMethodName().equals("prepareForUseImpl"))
        .findFirst()
        .map(StackTraceElement::getClassName)
        .filter(name -> !isOurs(name))
        .map(name -> name.substring(name.lastIndexOf('.') + 1))
        .map(
            name ->
                name
                    + " cannot start with these options ("
                    + root
                    + "); it may lack a file or a value");
  }

  private static boolean isOurs(String className) {
    try {
      Class<?> type = Class.forName(className);
      return StateHolder.class.isAssignableFrom(type) || GraphStream.class.isAssignableFrom(type);
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory in a heap of "
        + megabytes
        + " MB: allow more, as in JAVA_OPTS=-Xmx"
        + 2 * Math.max(1, Long.highestOneBit(megabytes >> 9))
        + "g, or ask for less (a higher support, a smaller window)";
  }

  static List<Throwable> causes(Throwable fault) {
    List<Throwable> causes = new ArrayList<>();
    for (Throwable cause = fault;
        cause != null && !causes.contains(cause);
        cause = cause.getCause()) {
      causes.add(cause);
    }
    return causes;
  }
}
