package graphstreams.evaluate;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.state.SeededRandom;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * One detector's run over one stream.
 *
 * @param detector the detector's name in a comparison
 * @param seed the seed of the stream
 * @param steady whether this is the run with no change
 * @param graphs the length of the stream
 * @param changes the stream's known changes
 * @param alarms the graphs, counted from 1, at which the detector reported a drift
 * @param seconds the processor time of the calling thread, or NaN
 * @param bytes the detector's largest {@link HeapSize} at the quarters of the stream, or NaN
 */
@Internal
public record Trial(
    String detector,
    long seed,
    boolean steady,
    long graphs,
    List<KnownChange> changes,
    List<Long> alarms,
    double seconds,
    double bytes) {

  public Trial {
    changes = List.copyOf(changes);
    alarms = List.copyOf(alarms);
  }

  /**
   * A stream that is already in memory, so that reading it costs a detector next to nothing.
   *
   * @param seed the seed that it was made with
   * @param steady whether it is the stream with no change
   * @param graphs its length
   * @param changes its known changes
   */
  public record Course(long seed, boolean steady, long graphs, List<KnownChange> changes) {
    /** Runs an unused detector over the stream. */
    public Trial run(String name, Detector detector, GraphSource source) {
      ThreadMXBean clock = ManagementFactory.getThreadMXBean();
      List<Long> alarms = new ArrayList<>();
      long nanos = 0;
      long bytes = 0;
      long index = 0;
      for (int quarter = 1; quarter <= 4; quarter++) {
        nanos -= clock.getCurrentThreadCpuTime();
        Graph graph;
        while (index < graphs * quarter / 4 && (graph = source.next()) != null) {
          index++;
          List<Change> found = detector.observe(graph);
          if (!found.isEmpty() && found.stream().anyMatch(Change::isAlarm)) {
            alarms.add(index);
          }
        }
        nanos += clock.getCurrentThreadCpuTime();
        bytes = Math.max(bytes, HeapSize.of(detector));
      }
      return new Trial(name, seed, steady, graphs, changes, alarms, nanos / 1e9, (double) bytes);
    }

    /** What a timer does that never looks at the graphs and alarms once in every period. */
    public Trial timer(long period) {
      // A random phase, or round periods would always fall just before round change points.
      long first = 1 + new SeededRandom(seed).nextLong(period);
      List<Long> alarms =
          LongStream.iterate(first, at -> at <= graphs, at -> at + period).boxed().toList();
      return new Trial(
          "timer, every " + period, seed, steady, graphs, changes, alarms, Double.NaN, Double.NaN);
    }
  }

  public AlarmScore score(long tolerance) {
    return AlarmScore.of(changes, alarms, graphs, tolerance);
  }
}
