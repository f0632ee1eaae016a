package moa.graphstreams.cli;

import java.io.OutputStream;
import java.util.List;
import moa.DoTask;

/** Runs several task strings in one JVM, through our main class or through MOA's. */
final class ManyTasks {
  /** Printed after each result. */
  static final String END = "\f";

  private ManyTasks() {}

  /** Takes {@code ours} or {@code stock}, and then the task strings. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    for (String command : List.of(arguments).subList(1, arguments.length)) {
      if (arguments[0].equals("stock")) {
        DoTask.main(new String[] {command});
      } else {
        ProgressBar noBar = new ProgressBar(OutputStream.nullOutputStream(), false);
        int code = Main.run(List.of(command), System.out, System.err, noBar);
        if (code != 0) {
          System.exit(code);
        }
      }
      System.out.print(END);
    }
    System.out.flush();
  }
}
