package graphstreams.drift;

import graphstreams.graph.Time;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One finding: where the stream changed, how strongly, and what changed.
 *
 * @param index the graphs read, counted from 1, when the change was reported
 * @param time the time of that graph
 * @param kind whether this is an alarm
 * @param score the detector's own statistic; higher is stronger
 * @param description what changed, on one line, in the user's terms
 * @param start the graph at which the change is thought to have begun; at most {@code index}
 * @param evidence what a report can draw, the most telling first
 */
public record Change(
    long index,
    @Nullable Time time,
    Kind kind,
    double score,
    String description,
    long start,
    List<Evidence> evidence) {

  /** A drift and an event are alarms. */
  public enum Kind {
    /** The stream changed by more than chance. */
    DRIFT,
    /** A drift may be under way. */
    WARNING,
    /** The detector's picture changed without a drift. */
    INTERNAL,
    /** One graph was unusual by more than chance, which need not last. */
    EVENT;

    /** The word in {@code changes.csv}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Change {
    evidence = List.copyOf(evidence);
  }

  /** A change with nothing to draw, whose start is not estimated. */
  public Change(long index, @Nullable Time time, Kind kind, double score, String description) {
    this(index, time, kind, score, description, index, List.of());
  }

  public boolean isDrift() {
    return kind == Kind.DRIFT;
  }

  /** Whether it is a drift or an event. */
  public boolean isAlarm() {
    return kind == Kind.DRIFT || kind == Kind.EVENT;
  }
}
