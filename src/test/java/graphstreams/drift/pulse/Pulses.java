package graphstreams.drift.pulse;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.generate.RhythmModel;
import graphstreams.generate.RhythmModel.Event;
import graphstreams.generate.RhythmModel.Network;
import graphstreams.generate.RhythmModel.Traffic;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Streams and runs for the tests of NetworkPulse. */
final class Pulses {
  private Pulses() {}

  static GraphSource planted(Event event, int period, int length) {
    return new RhythmModel(Network.DEFAULT, Traffic.DEFAULT, event, period, length).open(11);
  }

  static List<Graph> steady(Traffic traffic, int length) {
    return new RhythmModel(Network.DEFAULT, traffic, Event.NONE, length, length).open(12).toList();
  }

  static List<Change> changes(Detector detector, List<Graph> graphs) {
    return graphs.stream().flatMap(graph -> detector.observe(graph).stream()).toList();
  }

  static List<Change> alarms(List<Graph> graphs) {
    return changes(new NetworkPulseDetector(), graphs).stream().filter(Change::isAlarm).toList();
  }

  /** One measure after each graph. */
  static double[] series(List<Graph> graphs, String measure) {
    Detector detector = new NetworkPulseDetector();
    double[] values = new double[graphs.size()];
    for (int t = 0; t < values.length; t++) {
      detector.observe(graphs.get(t));
      values[t] = detector.measures()[detector.measureNames().indexOf(measure)];
    }
    return values;
  }

  static Graph reweighted(Graph graph, DoubleUnaryOperator change) {
    return graph.weighted(
        IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).map(change).toArray());
  }
}
