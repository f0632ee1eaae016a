package graphstreams.run;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.drift.Table;
import graphstreams.drift.miners.Trend;
import graphstreams.mining.Pattern;
import graphstreams.sketch.Digits;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a report shows of a {@link Monitoring} run: an unchanging picture whose size does not grow
 * with the stream.
 *
 * @param command the command that made it
 * @param detector the name under which the user knows the detector
 * @param status how far the run has come, with the stream's known changes and notes
 * @param series each of the detector's measures by name, the one to plot first
 * @param clock the times of the graphs
 * @param changes the latest {@link #MOST_CHANGES} of each kind in stream order, each with up to
 *     {@link #MOST_EVIDENCE} parts of its evidence, headlines first
 * @param counts how many changes there were of each kind
 * @param patterns a miner's final patterns; none while the run goes on
 * @param trends the shares of a stream miner's telling patterns; none while the run goes on
 * @param tables the detector's summary tables; none while the run goes on
 * @param notes the detector's notes
 * @param untested why the detector could not have alarmed, or null if it could
 */
@Internal
public record RunRecord(
    String command,
    String detector,
    RunStatus status,
    Map<String, List<Series.Point>> series,
    Clock clock,
    List<Change> changes,
    Map<Change.Kind, Long> counts,
    List<Pattern> patterns,
    List<Trend> trends,
    List<Table> tables,
    List<String> notes,
    @Nullable String untested) {

  public static final int MOST_CHANGES = 1000;
  public static final int MOST_EVIDENCE = 40;

  /** The drifts among {@link #changes}. */
  public List<Change> drifts() {
    return changes.stream().filter(Change::isDrift).toList();
  }

  /** The drifts and events among {@link #changes}. */
  public List<Change> alarms() {
    return changes.stream().filter(Change::isAlarm).toList();
  }

  /** How many drifts and events there were, whether kept or not. */
  public long alarmCount() {
    return count(Change.Kind.DRIFT) + count(Change.Kind.EVENT);
  }

  /** What to call one of them: a "drift" if there is no other kind, or else an "alarm". */
  public String alarmNoun() {
    return count(Change.Kind.EVENT) == 0 ? "drift" : "alarm";
  }

  /** How many changes of this kind there were, whether kept or not. */
  public long count(Change.Kind kind) {
    return counts.getOrDefault(kind, 0L);
  }

  /**
   * Which graphs the supports of the {@link #patterns} cover, as in "the last 574 of 9,982 graphs".
   */
  public String patternWindow() {
    long counted = patterns.stream().mapToLong(Pattern::counted).max().orElse(0);
    String all = Digits.count(status.graphs(), "graph");
    return counted < status.graphs() ? "the last " + Digits.count(counted) + " of " + all : all;
  }
}
