package moa.graphstreams.cli;

import graphstreams.InputException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import moa.core.Measurement;
import moa.tasks.GraphTaskResult;
import moa.tasks.StandardTaskMonitor;
import moa.tasks.TaskMonitor;
import org.jspecify.annotations.Nullable;

/** The entry point. It exits with 0 on success, 2 for what the user can mend and 1 for a bug. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Weka otherwise warns twice that it has no native ARPACK.
    System.getProperties()
        .putIfAbsent("com.github.fommil.netlib.ARPACK", "com.github.fommil.netlib.F2jARPACK");
    List<String> words =
        arguments.length == 0 && Gui.wasClicked() ? List.of("gui") : List.of(arguments);
    boolean gui = words.equals(List.of("gui"));
    ProgressBar bar = new ProgressBar(stream(FileDescriptor.err), Terminal.showsStandardError());
    if (!gui) {
      // The report is drawn without a display, even where DISPLAY names one that is gone.
      System.getProperties().putIfAbsent("java.awt.headless", "true");
      System.setOut(
          new PrintStream(bar.clearing(stream(FileDescriptor.out)), true, Terminal.charset()));
      System.setErr(
          new PrintStream(bar.clearing(stream(FileDescriptor.err)), true, Terminal.charset()));
    }
    int code = run(words, System.out, System.err, bar);
    if (!gui || code != 0) {
      System.exit(code);
    }
  }

  /** Does what the words say, and returns the exit code. */
  static int run(List<String> words, PrintStream out, PrintStream err, ProgressBar bar) {
    try (bar) {
      String first = words.isEmpty() ? "help" : words.get(0);
      List<String> rest = words.isEmpty() ? words : words.subList(1, words.size());
      if (isHelp(first) || first.equals("help")) {
        print(rest.isEmpty() ? Help.overview() : Help.about(rest.get(0)), out, err);
      } else if (rest.size() == 1 && isHelp(rest.get(0))) {
        print(Help.about(first), out, err);
      } else if (first.matches("-{0,2}version")) {
        print(Help.version(), out, err);
      } else if (first.equals("gui")) {
        if (!rest.isEmpty()) {
          throw new InputException("gui takes no options");
        }
        Gui.start();
      } else {
        runTask(Command.parse(words), out, err, bar);
      }
      return 0;
    } catch (RuntimeException | Error fault) {
      return Faults.report(fault, err);
    }
  }

  private static void runTask(Command command, PrintStream out, PrintStream err, ProgressBar bar) {
    TaskMonitor monitor = new StandardTaskMonitor();
    if (command.showsProgress()) {
      bar.follow(monitor, command.progressMillis());
    }
    Object result = command.task().doTask(monitor, name -> null);
    bar.close();
    if (command.showsResult()) {
      print(result, out, err);
    } else if (result instanceof GraphTaskResult ours) {
      print(new GraphTaskResult("", ours.notes()), out, err);
    }
  }

  private static void print(@Nullable Object result, PrintStream out, PrintStream err) {
    if (result instanceof GraphTaskResult ours) {
      ours.print(out, err);
    } else if (result instanceof Measurement[] measurements) {
      StringBuilder text = new StringBuilder();
      Measurement.getMeasurementsDescription(measurements, text, 0);
      print(text, out, err);
    } else if (result != null) {
      print(new GraphTaskResult(result.toString(), List.of()), out, err);
    }
  }

  private static boolean isHelp(String word) {
    return List.of("-h", "-help", "--help").contains(word);
  }

  private static BufferedOutputStream stream(FileDescriptor descriptor) {
    return new BufferedOutputStream(new FileOutputStream(descriptor));
  }
}
