package benchmark;

import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.outlier.LabelledEdges;
import graphstreams.outlier.OutlierScorer;
import graphstreams.outlier.surprise.SurpriseSettings;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * EdgeSurprise's memory on a stream that fills its tables, and its speed on DARPA without parsing.
 * The argument, if any, is a program around MIDAS-F: given a file of rows {@code
 * source,target,tick} in whole numbers, it prints the processor seconds of each of several passes,
 * one on a line.
 */
public final class SurpriseSpeed {
  private static final int RUNS = 5;

  private SurpriseSpeed() {}

  public static void main(String[] args) throws IOException {
    memory();
    List<Graph> edges = LabelledEdges.darpa(Measure.data("edges/darpa_original.zip")).edges();
    double[] seconds = new double[RUNS];
    Arrays.setAll(seconds, run -> Measure.cpuSeconds(() -> score(edges)));
    Measure.print("%n| Scorer | Million DARPA edges a processor second |%n|---|---|");
    Measure.print("| EdgeSurprise | %.1f |", edges.size() / Measure.median(seconds) / 1e6);
    if (args.length > 0) {
      Measure.print("| MIDAS-F | %.1f |", edges.size() / peerSeconds(args[0], edges) / 1e6);
    }
  }

  /** All that a run asks of the scorer: names are hashed, edges flagged and incidents worded. */
  private static void score(List<Graph> edges) {
    LabelledEdges.incidents(SurpriseSettings.DEFAULT.newScorer(), edges);
  }

  private static void memory() {
    Measure.print("| Million random edges among two million vertices | Heap, MB |%n|---|---|");
    double before = Measure.liveMegabytes();
    OutlierScorer scorer = SurpriseSettings.DEFAULT.newScorer();
    Random random = new Random(1);
    for (int edge = 1; edge <= 10_000_000; edge++) {
      scorer.observe(
          Graph.edge("v" + random.nextInt(2_000_000), "v" + random.nextInt(2_000_000), "", true));
      if (edge == 1_000_000 || edge % 5_000_000 == 0) {
        Measure.print("| %d | %.1f |", edge / 1_000_000, Measure.liveMegabytes() - before);
      }
    }
    Measure.print("By its own count: %.1f MB", scorer.byteSize() / 1e6);
  }

  private static double peerSeconds(String program, List<Graph> edges) throws IOException {
    Map<String, Integer> hosts = new HashMap<>();
    Map<Time, Integer> ticks = new HashMap<>();
    Path file = Files.createTempFile("darpa", ".csv");
    try {
      try (Writer rows = Files.newBufferedWriter(file)) {
        for (Graph edge : edges) {
          for (int end : new int[] {edge.source(0), edge.target(0)}) {
            rows.write(hosts.computeIfAbsent(edge.vertexLabel(end), name -> hosts.size()) + ",");
          }
          rows.write(ticks.computeIfAbsent(edge.time(), time -> ticks.size() + 1) + "\n");
        }
      }
      String printed = Timing.execute(List.of(program, file.toString()), "");
      return Measure.median(printed.lines().mapToDouble(Double::parseDouble).toArray());
    } finally {
      Files.delete(file);
    }
  }
}
