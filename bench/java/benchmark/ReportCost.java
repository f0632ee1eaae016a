package benchmark;

import graphstreams.report.html.Report;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What an output folder with its report adds to a whole process, started by the launcher. */
final class ReportCost {
  private static final int RUNS = 3;
  private static final Path OUT = Path.of("out", "report-cost");
  private static final String TIMED =
      "LC_NUMERIC=C TIMEFORMAT='%U %S'; time moa-tasks/run \"$0\" >/dev/null 2>&1";

  private ReportCost() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Measure.print("| Run | Without `-o` | With `-o` | `report.html` |%n|---|---|---|---|");
    row("1,000 molecules, ADWIN", "-f example:nci.smi.gz -i 1000 -l ADWINChangeDetector");
    row("4,999 molecules, LiveGraphMiner", "-f example:nci.smi.gz -l LiveGraphMiner");
    row(
        "1,000,000 edges, BurstShift",
        "-s (generators.cd.BurstGenerator -length 1000000) -l BurstShift");
  }

  private static void row(String name, String options) throws IOException, InterruptedException {
    double[] without = new double[RUNS];
    double[] with = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      without[run] = processorSeconds("MonitorGraphStream " + options);
      with[run] = processorSeconds("MonitorGraphStream " + options + " -o " + OUT);
    }
    Measure.print(
        "| %s | %.1f s | %.1f s | %d kB |",
        name,
        Measure.median(without),
        Measure.median(with),
        Files.size(OUT.resolve(Report.FILE)) / 1000);
  }

  private static double processorSeconds(String task) throws IOException, InterruptedException {
    Process shell = new ProcessBuilder("bash", "-c", TIMED, task).start();
    String times = new String(shell.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    if (shell.waitFor() != 0) {
      throw new IllegalStateException("This failed: " + task);
    }
    return Arrays.stream(times.strip().split(" ")).mapToDouble(Double::parseDouble).sum();
  }
}
