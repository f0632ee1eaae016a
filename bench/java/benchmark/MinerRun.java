package benchmark;

import graphstreams.drift.Change;
import graphstreams.drift.MiningDetector;
import graphstreams.evaluate.AlarmScore;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.util.ArrayList;
import java.util.List;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.GraphChangeDetector;
import moa.options.ClassOption;

/** One stream miner, named as on the command line, run on one thread over one stream. */
final class MinerRun {
  final MiningDetector miner;
  final List<Change> drifts = new ArrayList<>();
  final double cpuSeconds;
  private final GraphSource source;
  private long graphs;

  MinerRun(String command, GraphSource source) {
    this.source = source;
    miner = create(command);
    cpuSeconds = Measure.cpuSeconds(this::feed);
  }

  static MiningDetector create(String command) {
    return (MiningDetector)
        ((GraphChangeDetector) parse(command + " -threads 1", ChangeDetector.class))
            .createDetector();
  }

  static Object parse(String command, Class<?> type) {
    try {
      return ClassOption.cliStringToObject(command, type, null);
    } catch (Exception e) {
      throw new IllegalArgumentException(command, e);
    }
  }

  AlarmScore score(long tolerance) {
    return AlarmScore.of(
        source.knownChanges(), drifts.stream().map(Change::index).toList(), graphs, tolerance);
  }

  private void feed() {
    for (Graph graph = source.next(); graph != null; graph = source.next()) {
      graphs++;
      miner.observe(graph).stream().filter(Change::isDrift).forEach(drifts::add);
    }
  }
}
