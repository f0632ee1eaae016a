package benchmark;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.blocks.BlockShiftDetector;
import graphstreams.drift.blocks.BscDetector;
import graphstreams.generate.BlockModel;
import graphstreams.generate.BlockModel.Network;
import graphstreams.generate.BlockModel.Noise;
import graphstreams.generate.BlockModel.Scenario;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The cost of a step of BSC and BlockShift as the network grows: 10 blocks, 10 edges from each
 * vertex, 1% turnover, and members that move after BlockShift's window has filled. Arguments: the
 * numbers of vertices. Run it with {@code JAVA_OPTS=-Xmx1g}.
 */
public final class BlockScale {
  private static final int EVENT = 30;
  private static final int FULL = BlockShiftDetector.DEFAULT_WINDOW;

  private BlockScale() {}

  public static void main(String[] args) {
    Measure.print("Heap limit: %d MB", Runtime.getRuntime().maxMemory() >> 20);
    Measure.print(
        "| Detector | Edges | First step, s | Steps %d to %d, median s | µs per edge | Slowest, s"
            + " | Live MB | Blocks | Alarms (true: %d) |",
        FULL + 1, EVENT - 1, EVENT);
    Measure.print("|---|---|---|---|---|---|---|---|---|");
    for (String size : args.length > 0 ? args : new String[] {"10000", "30000", "100000"}) {
      run("BSC", new BscDetector(), Integer.parseInt(size));
      run("BlockShift", new BlockShiftDetector(), Integer.parseInt(size));
    }
  }

  private static void run(String name, Detector detector, int vertices) {
    Network network = new Network(vertices, 10, 10, true);
    GraphSource source =
        new BlockModel(network, new Noise(1, 0, 0.01), Scenario.MEMBERS, EVENT, EVENT + 1).open(1);
    double[] seconds = new double[EVENT];
    List<Change> changes = new ArrayList<>();
    double megabytes = 0;
    int edges = 0;
    for (int step = 0; step < EVENT; step++) {
      Graph graph = Objects.requireNonNull(source.next());
      edges = graph.edgeCount();
      megabytes = step == EVENT - 1 ? Measure.liveMegabytes() : megabytes;
      seconds[step] = Measure.cpuSeconds(() -> changes.addAll(detector.observe(graph)));
    }
    double usual = Measure.median(Arrays.copyOfRange(seconds, FULL, EVENT - 1));
    Measure.print(
        "| %s | %,d | %.1f | %.2f | %.2f | %.1f | %.0f | %.0f | %s |",
        name,
        edges,
        seconds[0],
        usual,
        usual * 1e6 / edges,
        Arrays.stream(seconds).max().orElseThrow(),
        megabytes,
        detector.measures()[detector.measureNames().indexOf("blocks")],
        changes.stream().filter(Change::isDrift).map(Change::index).toList());
  }
}
