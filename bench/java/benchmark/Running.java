package benchmark;

import graphstreams.drift.Detector;
import graphstreams.drift.bursts.SgdpDetector;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.Time;
import graphstreams.output.OutputFolder;
import graphstreams.run.Checkpoints;
import graphstreams.run.Monitoring;
import graphstreams.run.Run;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** What a run costs beside its detector: the loop for each graph, and the start of a process. */
public final class Running {
  private static final int GRAPHS = 1_000_000;
  private static final int ROUNDS = 7;
  private static final Path FOLDER = Path.of("target", "running");

  private Running() {}

  public static void main(String[] arguments) {
    Random random = new Random(1);
    List<Graph> edges = new ArrayList<>();
    long time = 0;
    for (int i = 0; i < GRAPHS; i++) {
      time += random.nextInt(10) == 0 ? 1 : 0;
      edges.add(Graph.edge("u" + i % 997, "v" + i % 991, "", false).at(Time.ticks(time)));
    }
    Map<String, Runnable> loops = new LinkedHashMap<>();
    loops.put("The detector alone", () -> alone(edges));
    loops.put("In a run", () -> run(edges, 0, false, false));
    loops.put("With tables", () -> run(edges, 0, true, false));
    loops.put("With tables and checkpoints", () -> run(edges, 0, true, true));
    loops.put("With a row of series.csv for each graph", () -> run(edges, 1, true, false));
    compare("ns per graph", loops, work -> Measure.cpuSeconds(work) * 1e9 / GRAPHS);

    String task = "MonitorGraphStream -f example:nci.smi.gz -l SeqDrift -i 10";
    String jar = "target/moa-graphstreams-all.jar";
    Map<String, Runnable> starts = new LinkedHashMap<>();
    starts.put("`moa.DoTask`", () -> start("java", "-cp", jar, "moa.DoTask", task));
    starts.put("`moa.DoTask -S`", () -> start("java", "-cp", jar, "moa.DoTask", task, "-S"));
    starts.put("`java -jar`", () -> start("java", "-jar", jar, task));
    starts.put("`moa-tasks/run`", () -> start("moa-tasks/run", task));
    compare("ms", starts, work -> 1000 * Measure.seconds(work));
  }

  private static void compare(
      String unit, Map<String, Runnable> ways, ToDoubleFunction<Runnable> cost) {
    Map<String, double[]> costs = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<String, Runnable> way : ways.entrySet()) {
        costs.computeIfAbsent(way.getKey(), name -> new double[ROUNDS])[round] =
            cost.applyAsDouble(way.getValue());
      }
    }
    double first = Measure.median(costs.values().iterator().next());
    Measure.print("%n| | %s | Ratio |%n|---|---|---|", unit);
    costs.forEach(
        (name, all) ->
            Measure.print(
                "| %s | %.0f | %.2f |", name, Measure.median(all), Measure.median(all) / first));
  }

  private static void alone(List<Graph> graphs) {
    Detector detector = new SgdpDetector();
    graphs.forEach(detector::observe);
  }

  private static void run(List<Graph> graphs, int seriesEvery, boolean tables, boolean saved) {
    Path checkpoint = FOLDER.resolve("checkpoint");
    try {
      Files.deleteIfExists(checkpoint);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
    new Run(
            new Monitoring(new SgdpDetector(), "SGDP", seriesEvery, "", List.of()),
            tables ? new OutputFolder(FOLDER, List.of()) : null,
            saved ? new Checkpoints(checkpoint, 0, Map.of()) : null)
        .read(GraphSource.of(graphs));
  }

  private static void start(String... command) {
    ProcessBuilder process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
    try {
      if (process.start().waitFor() != 0) {
        throw new IllegalStateException("Failed: " + List.of(command));
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
