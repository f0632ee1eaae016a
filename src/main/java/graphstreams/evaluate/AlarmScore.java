package graphstreams.evaluate;

import graphstreams.Internal;
import graphstreams.graph.KnownChange;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * How well alarms match known changes, by the rules of {@link AlarmScorer}. A figure that is not
 * defined, such as the delay when nothing was found, is NaN and never 0.
 *
 * @param changes the known changes
 * @param delays for each change that was found, the graphs from its first graph to its first alarm
 * @param repeats the further alarms for changes that were already found
 * @param falseAlarms the alarms outside the tolerance of every change
 * @param steadyGraphs the graphs outside the tolerance of every change
 */
@Internal
public record AlarmScore(
    long changes, List<Long> delays, long repeats, long falseAlarms, long steadyGraphs) {
  /** The score of no stream at all, from which {@link #plus} starts. */
  public static final AlarmScore EMPTY = new AlarmScore(0, List.of(), 0, 0, 0);

  public AlarmScore {
    delays = List.copyOf(delays);
  }

  /**
   * Scores a finished run. Changes and alarms may come in any order; those past the end are not in
   * the run.
   *
   * @param alarms the graphs, counted from 1, at which drifts were reported
   * @param graphs the length of the run
   * @param tolerance the longest delay that is still a hit
   */
  public static AlarmScore of(
      Collection<KnownChange> changes, Collection<Long> alarms, long graphs, long tolerance) {
    long[] starts = changes.stream().mapToLong(KnownChange::index).sorted().toArray();
    AlarmScorer scorer = new AlarmScorer(tolerance);
    int next = 0;
    for (long alarm : alarms.stream().filter(index -> index <= graphs).sorted().toList()) {
      while (next < starts.length && starts[next] <= alarm) {
        scorer.change(starts[next++]);
      }
      scorer.alarm(alarm);
    }
    while (next < starts.length && starts[next] <= graphs) {
      scorer.change(starts[next++]);
    }
    return scorer.score(graphs);
  }

  /** Two runs taken together. */
  public AlarmScore plus(AlarmScore other) {
    return new AlarmScore(
        changes + other.changes,
        Stream.concat(delays.stream(), other.delays.stream()).toList(),
        repeats + other.repeats,
        falseAlarms + other.falseAlarms,
        steadyGraphs + other.steadyGraphs);
  }

  public long hits() {
    return delays.size();
  }

  public long misses() {
    return changes - hits();
  }

  public long alarms() {
    return hits() + repeats + falseAlarms;
  }

  /** The share of alarms that are hits. Repeats lower it, or constant alarms would score well. */
  public double precision() {
    return (double) hits() / alarms();
  }

  public double recall() {
    return (double) hits() / changes;
  }

  /** The harmonic mean of precision and recall: 0 without a hit, NaN without change or alarm. */
  public double f1() {
    return 2.0 * hits() / (changes + alarms());
  }

  public double meanDelay() {
    return delays.stream().mapToLong(Long::longValue).average().orElse(Double.NaN);
  }

  public double medianDelay() {
    return new Median().evaluate(delays.stream().mapToDouble(Long::doubleValue).toArray());
  }

  /** The mean time between false alarms, in steady graphs. */
  public double graphsPerFalseAlarm() {
    return falseAlarms == 0 ? Double.NaN : (double) steadyGraphs / falseAlarms;
  }
}
