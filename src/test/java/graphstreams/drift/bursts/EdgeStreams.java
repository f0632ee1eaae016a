package graphstreams.drift.bursts;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.generate.BurstSource;
import graphstreams.generate.BurstSource.Regime;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import java.util.ArrayList;
import java.util.List;

/** Edge streams for the tests of the burst detectors. */
public final class EdgeStreams {
  private EdgeStreams() {}

  /** A generated stream with this many edges of each regime. */
  public static List<Graph> generated(int each, Regime... regimes) {
    return new BurstSource(List.of(regimes), each, each, (long) each * regimes.length, 1).toList();
  }

  /** The changes that a detector reports. */
  public static List<Change> changes(Detector detector, List<Graph> stream) {
    List<Change> changes = new ArrayList<>();
    stream.forEach(graph -> changes.addAll(detector.observe(graph)));
    return changes;
  }

  static Graph edge(Object source, Object target, double time) {
    return Graph.edge("i" + source, "j" + target, "", true).at(Time.ticks(time));
  }
}
