package graphstreams.run;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.graph.KnownChange;
import graphstreams.graph.Time;
import graphstreams.mining.Pattern;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A {@link RunRecord} in words, for a terminal. */
@Internal
public final class RunText {
  private static final int KNOWN_SHOWN = 10;
  private static final int PATTERNS_SHOWN = 10;

  private RunText() {}

  /** One alarm: where it was found and began, and on a second line what changed. */
  public static String of(Change alarm, Clock clock) {
    return (alarm.isDrift() ? "Drift at " : "Event at ")
        + place(alarm.index(), alarm.time())
        + (alarm.start() < alarm.index()
            ? ", begun near " + place(alarm.start(), clock.at(alarm.start()))
            : "")
        + ":\n  "
        + alarm.description();
  }

  private static String place(long index, @Nullable Time time) {
    return "graph " + Digits.count(index) + (time == null ? "" : " (time " + time + ")");
  }

  /** The counts, the latest alarms, the known changes and a miner's most frequent patterns. */
  public static String of(RunRecord record, int alarmsShown) {
    List<String> blocks = new ArrayList<>();
    blocks.add(counts(record));
    List<Change> alarms = record.alarms();
    Clock clock = record.clock();
    int shown = Math.min(alarmsShown, alarms.size());
    if (shown > 0 && shown < record.alarmCount()) {
      blocks.add("The last " + Digits.count(shown, record.alarmNoun()) + ":");
    }
    alarms.subList(alarms.size() - shown, alarms.size()).forEach(at -> blocks.add(of(at, clock)));
    List<KnownChange> known = record.status().knownChanges();
    if (!known.isEmpty()) {
      blocks.add(
          list(
              Digits.count(known.size(), "known change") + " in the stream",
              known.stream()
                  .limit(KNOWN_SHOWN)
                  .map(at -> place(at.index(), clock.at(at.index())) + ": " + at.label())
                  .toList(),
              known.size()));
    }
    List<Pattern> patterns = record.patterns();
    if (!patterns.isEmpty()) {
      blocks.add(
          list(
              Digits.count(patterns.size(), "closed pattern")
                  + " at the end, with their shares of "
                  + record.patternWindow(),
              patterns.stream().limit(PATTERNS_SHOWN).map(RunText::line).toList(),
              patterns.size()));
    }
    return String.join("\n\n", blocks);
  }

  /** The graphs and alarms counted, with the detector's name; or why it could not test. */
  public static String counts(RunRecord record) {
    long drifts = record.count(Change.Kind.DRIFT);
    long events = record.count(Change.Kind.EVENT);
    long warnings = record.count(Change.Kind.WARNING);
    long internal = record.count(Change.Kind.INTERNAL);
    String read = "Read " + Digits.count(record.status().graphs(), "graph") + ": ";
    if (record.untested() != null && record.alarmCount() == 0) {
      return read + record.detector() + " could not test: " + record.untested() + ".";
    }
    return read
        + (drifts == 0 ? "no drift" : Digits.count(drifts, "drift"))
        + (events == 0 ? "" : ", " + Digits.count(events, "event"))
        + (warnings == 0 ? "" : ", " + Digits.count(warnings, "warning"))
        + (internal == 0 ? "" : ", " + Digits.count(internal, "internal change"))
        + ". Detector: "
        + record.detector()
        + ".";
  }

  private static String line(Pattern pattern) {
    return String.format(Locale.ROOT, "%5.1f%%  %s", 100 * pattern.share(), pattern.description());
  }

  private static String list(String title, List<String> lines, int all) {
    String rest = all > lines.size() ? "\n  and " + Digits.count(all - lines.size()) + " more" : "";
    return title + ":\n  " + String.join("\n  ", lines) + rest;
  }
}
