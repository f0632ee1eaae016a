package graphstreams.run;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.drift.Table;
import graphstreams.mining.Pattern;
import java.util.List;
import java.util.Map;

/**
 * What a report shows of a {@link Monitoring} run: an unchanging picture whose size does not grow
 * with the stream.
 *
 * @param command the command that made it
 * @param status how far the run has come, with the stream's known changes and notes
 * @param series each of the detector's measures by name, the one to plot first
 * @param changes the latest {@link #MOST_CHANGES} of each kind in stream order, each with up to
 *     {@link #MOST_EVIDENCE} parts of its evidence, headlines first
 * @param counts how many changes there were of each kind
 * @param patterns a miner's final patterns; none while the run goes on
 * @param tables the detector's summary tables; none while the run goes on
 * @param notes the detector's notes
 */
@Internal
public record RunRecord(
    String command,
    RunStatus status,
    Map<String, List<Series.Point>> series,
    List<Change> changes,
    Map<Change.Kind, Long> counts,
    List<Pattern> patterns,
    List<Table> tables,
    List<String> notes) {

  public static final int MOST_CHANGES = 1000;
  public static final int MOST_EVIDENCE = 40;

  /** The drifts among {@link #changes}. */
  public List<Change> drifts() {
    return changes.stream().filter(Change::isDrift).toList();
  }

  /** How many changes of this kind there were, whether kept or not. */
  public long count(Change.Kind kind) {
    return counts.getOrDefault(kind, 0L);
  }
}
