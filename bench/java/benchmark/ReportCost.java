package benchmark;

import graphstreams.report.html.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What an output folder with its report adds to a whole process, started by the launcher. */
final class ReportCost {
  private static final int RUNS = 3;
  private static final Path OUT = Path.of("out", "report-cost");
  private static final String MILLION = "-s (generators.cd.BurstGenerator -length 1000000)";

  private ReportCost() {}

  public static void main(String[] arguments) throws IOException {
    Measure.print("| Run | Without `-o` | With `-o` | report.html |%n|---|---|---|---|");
    row(
        "1,000 molecules, ADWIN",
        "MonitorGraphStream -f example:nci.smi.gz -i 1000 -l ADWINChangeDetector");
    row(
        "40,000 molecules, LiveGraphMiner",
        "MonitorGraphStream -s (generators.cd.DrawGenerator -f example:nci.smi.gz,example:wehi.csv.gz) -l LiveGraphMiner");
    row("1,000,000 edges, BurstShift", "MonitorGraphStream " + MILLION + " -l BurstShift");
  }

  private static void row(String name, String task) throws IOException {
    double[] without = new double[RUNS];
    double[] with = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      without[run] = Measure.seconds(() -> launch(task));
      with[run] = Measure.seconds(() -> launch(task, "-o", OUT.toString()));
    }
    Measure.print(
        "| %s | %.1f s | %.1f s | %d kB |",
        name,
        Measure.median(without),
        Measure.median(with),
        Files.size(OUT.resolve(Report.FILE)) / 1000);
  }

  private static void launch(String... words) {
    List<String> command = new ArrayList<>(List.of("moa-tasks/run"));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    try {
      if (builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() != 0) {
        throw new IOException("it ended with a fault");
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("Could not run " + command, e);
    }
  }
}
