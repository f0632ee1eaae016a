package graphstreams.report.html;

import static graphstreams.sketch.Digits.count;

import graphstreams.drift.Change;
import graphstreams.drift.Evidence;
import graphstreams.drift.Evidence.PatternShift;
import graphstreams.report.draw.Drawing;
import graphstreams.report.draw.ExampleTiles;
import graphstreams.report.draw.Keys;
import graphstreams.report.draw.Tile;
import graphstreams.report.draw.Tiles;
import graphstreams.report.draw.Timeline;
import graphstreams.report.draw.Wording;
import graphstreams.run.RunRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * The parts of a page that show a detector's alarms: its timeline, a card for each of the
 * strongest, and a table of the other changes. None writes a heading of its own.
 */
final class Alarms {
  private static final int MOST_CARDS = 30;

  private final RunRecord record;
  private final List<Change> carded;
  private final List<List<Tile>> tiles;
  private final CompletableFuture<Timeline.Png> chart = new CompletableFuture<>();

  Alarms(RunRecord record) {
    this(record, MOST_CARDS);
  }

  Alarms(RunRecord record, int mostCards) {
    this.record = record;
    // The chart is drawn beside the molecules, as both spend their time on loading classes.
    if (Drawing.obstacle().isEmpty()) {
      chart.completeAsync(() -> Timeline.of(record).png());
    }
    carded =
        record.alarms().stream()
            .sorted(Comparator.comparingDouble(alarm -> -alarm.score()))
            .limit(mostCards)
            .sorted(Comparator.comparingLong(Change::index))
            .toList();
    tiles = carded.stream().map(alarm -> Tiles.of(Tiles.telling(alarm))).toList();
  }

  /** The alarms that get a card, in stream order: the first has card 1. */
  List<Change> carded() {
    return carded;
  }

  /** A section with the timeline, its pins and key, and the known changes. */
  void timeline(Page page) {
    List<Page.Pin> pins = new ArrayList<>();
    carded.forEach(at -> pins.add(new Page.Pin(pins.size() + 1, at.index(), Wording.title(at))));
    page.styles("alarms.css");
    page.within(
        "section",
        () -> {
          page.chart(chart::join, pins, key(), record.series());
          page.known(record.status().knownChanges(), record.clock());
        });
  }

  private ChartKey key() {
    ChartKey key = new ChartKey();
    addAlarms(key, Change.Kind.EVENT, "event (an alarm: one unusual snapshot)");
    addAlarms(key, Change.Kind.DRIFT, "drift (an alarm)");
    if (record.alarms().stream().anyMatch(alarm -> alarm.start() < alarm.index())) {
      key.add("onset", "from its likely start");
    }
    if (record.series().containsKey(Timeline.THRESHOLD)) {
      key.add("threshold", "threshold for an alarm");
    }
    key.addMarks("warning", "warning (a drift may follow)", record.count(Change.Kind.WARNING));
    key.addMarks("internal", "internal change (no alarm)", record.count(Change.Kind.INTERNAL));
    key.addKnown(record.status().knownChanges().size());
    key.addBand(record.series().values().iterator().next());
    return key;
  }

  private void addAlarms(ChartKey key, Change.Kind kind, String meaning) {
    if (record.count(kind) > RunRecord.MOST_CHANGES) {
      key.add(kind.toString(), "the latest " + count(RunRecord.MOST_CHANGES, kind.toString()));
    } else if (record.count(kind) > 0) {
      key.add(kind.toString(), meaning);
    }
  }

  /** The cards, after a key to them; nothing if there is no alarm. */
  void cards(Page page) {
    int kept = record.alarms().size();
    if (record.alarmCount() > carded.size()) {
      page.aside(
          "Drawn are the "
              + carded.size()
              + " strongest of "
              + (record.alarmCount() > kept ? "the latest " : "")
              + count(kept, record.alarmNoun())
              + ".");
    }
    page.aside(
        Keys.toEvidence(carded.stream().flatMap(alarm -> alarm.evidence().stream()).toList()));
    for (int i = 0; i < carded.size(); i++) {
      Change alarm = carded.get(i);
      List<Tile> drawn = tiles.get(i);
      String details = Wording.details(alarm, record.clock());
      page.card(i + 1, Wording.title(alarm), details, () -> card(page, alarm, drawn));
    }
  }

  private static void card(Page page, Change alarm, List<Tile> drawn) {
    List<List<String>> shifts = new ArrayList<>();
    for (Evidence part : alarm.evidence()) {
      if (part instanceof PatternShift shift) {
        shifts.add(
            List.of(
                shift.pattern().toString(),
                shift.movement().toString(),
                Wording.percent(shift.before()),
                Wording.percent(shift.after()),
                Wording.number(shift.score())));
      }
    }
    // Drawn patterns tell the story better than their names do, so they go first.
    if (shifts.isEmpty()) {
      page.element("p", Wording.sentence(alarm.description()));
      page.tiles(drawn);
    } else {
      page.tiles(drawn);
      page.aside(alarm.description());
      List<Tile> examples = ExampleTiles.of(alarm);
      if (!examples.isEmpty()) {
        page.styles("fragments.css");
        page.within("div.examples", () -> page.tiles(examples));
      }
    }
    page.foldedTable(
        alarm.evidence().size() < RunRecord.MOST_EVIDENCE
            ? count(shifts.size(), "pattern") + " moved"
            : "The first " + shifts.size() + " patterns that moved; shifts.csv has them all",
        List.of("Pattern", "Movement", "Before", "After", "Score"),
        shifts);
  }

  /** Whether some change has no card. */
  boolean hasOthers() {
    return record.changes().size() > carded.size();
  }

  /** A section with the changes that have no card. Alarms are the last to be left out. */
  void others(Page page) {
    if (!hasOthers()) {
      return;
    }
    List<List<String>> rows =
        record.changes().stream()
            .filter(change -> !carded.contains(change))
            .sorted(Comparator.comparing(change -> !change.isAlarm()))
            .limit(Page.MOST_ROWS)
            .sorted(Comparator.comparingLong(Change::index))
            .map(
                change ->
                    List.of(
                        Wording.place(change.index(), change.time()),
                        change.kind().toString(),
                        Wording.number(change.score()),
                        change.description()))
            .toList();
    long others = record.counts().values().stream().mapToLong(n -> n).sum() - carded.size();
    List<String> columns = List.of("Where", "Kind", "Score", "What changed");
    String summary =
        others > rows.size()
            ? rows.size() + " of " + count(others, "change") + "; changes.csv has them all"
            : count(others, "change");
    page.within(
        "section",
        rows.size() <= 10
            ? () -> page.table(columns, rows)
            : () -> page.foldedTable(summary, columns, rows));
  }
}
