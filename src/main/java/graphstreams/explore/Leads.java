package graphstreams.explore;

import graphstreams.drift.Change;
import graphstreams.graph.Time;
import graphstreams.report.Exploration.Lead;
import graphstreams.report.Exploration.Rank;
import graphstreams.report.draw.Wording;
import graphstreams.run.Clock;
import graphstreams.run.RunRecord;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Puts what a detector found into the few sentences that lead a report. */
final class Leads {
  private static final int LONGEST = 260;

  private Leads() {}

  /**
   * Its strongest alarms; or else that it found none, or could not test. Where is empty, or such as
   * " of the groups".
   */
  static List<Lead> ofAlarms(RunRecord record, int most, Rank rank, String noun, String where) {
    return ofAlarms(record, most, rank, noun, where, Change::score);
  }

  /** The same, with the alarms ranked by this strength. */
  static List<Lead> ofAlarms(
      RunRecord record,
      int most,
      Rank rank,
      String noun,
      String where,
      ToDoubleFunction<Change> strength) {
    if (record.alarmCount() == 0) {
      String text =
          record.untested() == null
              ? record.detector()
                  + " found no change"
                  + where
                  + " in "
                  + Digits.count(record.status().graphs(), noun)
                  + "."
              : record.detector()
                  + " could not test for change"
                  + where
                  + ": "
                  + record.untested()
                  + ".";
      return List.of(new Lead(Rank.NOTHING, text, null));
    }
    List<Lead> leads = new ArrayList<>();
    for (Change alarm :
        record.alarms().stream()
            .sorted(Comparator.comparingDouble(strength).reversed())
            .limit(most)
            .toList()) {
      String among =
          leads.isEmpty() && record.alarmCount() > 1
              ? ", the strongest of "
                  + record.detector()
                  + "'s "
                  + Digits.count(record.alarmCount(), record.alarmNoun())
              : "";
      String kind = (alarm.isDrift() ? "Drift" : "Event") + where;
      leads.add(
          new Lead(
              rank,
              kind
                  + (alarm.start() < alarm.index() ? " from about " : " at ")
                  + place(alarm, record.clock(), noun)
                  + among
                  + ": "
                  + brief(alarm.description()),
              alarm));
    }
    return leads;
  }

  /** Where a change is thought to have begun: its date, or else its number and any time. */
  private static String place(Change alarm, Clock clock, String noun) {
    Time time = alarm.start() == alarm.index() ? alarm.time() : clock.at(alarm.start());
    return time != null && time.calendar()
        ? Wording.time(time)
        : noun
            + " "
            + Digits.count(alarm.start())
            + (time == null || time.value() == alarm.start() ? "" : " (time " + time + ")");
  }

  /** As many whole clauses of a description as fit, and a full stop. */
  static String brief(String description) {
    int cut =
        Math.max(description.lastIndexOf("; ", LONGEST), description.lastIndexOf(". ", LONGEST));
    String kept =
        description.length() <= LONGEST
            ? description
            : cut > 0 ? description.substring(0, cut) : Wording.clip(description, LONGEST);
    return kept.endsWith(".") || kept.endsWith("…") ? kept : kept + ".";
  }
}
