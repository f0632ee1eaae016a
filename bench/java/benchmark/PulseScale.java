package benchmark;

import graphstreams.drift.Detector;
import graphstreams.drift.blocks.BlockShiftDetector;
import graphstreams.drift.pulse.NetworkPulseDetector;
import graphstreams.generate.RhythmModel;
import graphstreams.generate.RhythmModel.Event;
import graphstreams.generate.RhythmModel.Network;
import graphstreams.generate.RhythmModel.Traffic;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.util.Arrays;
import java.util.Objects;

/**
 * The cost of a step of NetworkPulse beside BlockShift's, on the same snapshots: 10 groups, 10
 * contacts for each vertex, and at the end a vertex that contacts two fifths of all. The argument
 * is the number of contacts. Run it with {@code JAVA_OPTS=-Xmx1g}.
 */
public final class PulseScale {
  /** From this step on, the windows of both are full. */
  private static final int FULL = 29;

  private static final int STEPS = 35;

  private PulseScale() {}

  public static void main(String[] args) {
    int contacts = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
    Measure.print("Heap limit: %d MB", Runtime.getRuntime().maxMemory() >> 20);
    Measure.print("| Detector | Edges | Median step, s | Slowest, s | Live MB | Alarms |");
    Measure.print("|---|---|---|---|---|---|");
    double ours = run("NetworkPulse", new NetworkPulseDetector(), contacts);
    double theirs = run("BlockShift", new BlockShiftDetector(), contacts);
    Measure.print("A step of NetworkPulse costs %.2f of BlockShift's.", ours / theirs);
  }

  private static double run(String name, Detector detector, int contacts) {
    Traffic steady = new Traffic(false, contacts, 1, 1, 0.01, 0);
    GraphSource source =
        new RhythmModel(new Network(contacts / 10, 10), steady, Event.FANOUT, STEPS, STEPS).open(1);
    double[] seconds = new double[STEPS];
    long[] alarms = {0};
    int edges = 0;
    double megabytes = 0;
    for (int step = 0; step < STEPS; step++) {
      Graph graph = Objects.requireNonNull(source.next());
      edges = graph.edgeCount();
      megabytes = step == STEPS - 1 ? Measure.liveMegabytes() : megabytes;
      seconds[step] =
          Measure.cpuSeconds(
              () -> detector.observe(graph).forEach(at -> alarms[0] += at.isAlarm() ? 1 : 0));
    }
    double usual = Measure.median(Arrays.copyOfRange(seconds, FULL, STEPS - 1));
    Measure.print(
        "| %s | %,d | %.2f | %.1f | %.0f | %d |",
        name, edges, usual, Arrays.stream(seconds).max().orElseThrow(), megabytes, alarms[0]);
    return usual;
  }
}
