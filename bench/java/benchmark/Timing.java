package benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The median time of several runs on the clock, and half of their range as a share of it. */
record Timing(double seconds, double spread) {
  static Timing of(int runs, Runnable work) {
    return inTurn(runs, List.of(work)).get(0);
  }

  /** Runs each in turn, again and again, so that a slow spell of the machine falls on all. */
  static List<Timing> inTurn(int runs, List<Runnable> works) {
    double[][] times = new double[works.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int work = 0; work < times.length; work++) {
        times[work][run] = Measure.seconds(works.get(work));
      }
    }
    return Arrays.stream(times).map(Timing::summarising).toList();
  }

  private static Timing summarising(double[] times) {
    Arrays.sort(times);
    double median = Measure.median(times);
    return new Timing(median, (times[times.length - 1] - times[0]) / 2 / median);
  }

  /** Runs a process that must succeed, with this heap if it is our launcher; returns its text. */
  static String execute(List<String> command, String heap) {
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().put("JAVA_OPTS", heap.isEmpty() ? "" : "-Xmx" + heap);
      Process process = builder.start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command + " failed: " + printed);
      }
      return printed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    String time = String.format(Locale.ROOT, seconds < 1 ? "%.3f" : "%.2f", seconds);
    return spread == 0 ? time : time + " ±" + Math.round(100 * spread) + "%";
  }
}
