package graphstreams.report.html;

import static graphstreams.run.RunText.count;

import graphstreams.drift.Change;
import graphstreams.drift.Evidence;
import graphstreams.drift.Evidence.PatternShift;
import graphstreams.mining.Pattern;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The report of a detector's run: when the stream changed, what changed, and what recurs. */
final class ChangesPage {
  private static final int MOST_CARDS = 30;

  private final RunRecord record;
  private final Page page;

  /** The drifts that get a card, in stream order. */
  private final List<Change> carded;

  private ChangesPage(RunRecord record) {
    this.record = record;
    page = new Page("Changes in a graph stream", record.command());
    carded =
        record.drifts().stream()
            .sorted(Comparator.comparingDouble(drift -> -drift.score()))
            .limit(MOST_CARDS)
            .sorted(Comparator.comparingLong(Change::index))
            .toList();
  }

  static String of(RunRecord record) {
    // The chart is drawn beside the molecules, as both spend their time on loading classes.
    CompletableFuture<Timeline.Png> chart = new CompletableFuture<>();
    if (Drawing.obstacle().isEmpty()) {
      chart.completeAsync(() -> Timeline.of(record).png());
    }
    return new ChangesPage(record).write(chart::join);
  }

  private String write(Supplier<Timeline.Png> chart) {
    List<List<Tile>> drawn = carded.stream().map(drift -> Tiles.of(Tiles.telling(drift))).toList();
    Map<String, List<Tile>> patterns = new LinkedHashMap<>();
    Tiles.choose(record.patterns())
        .forEach((title, group) -> patterns.put(title, group.stream().map(Tiles::of).toList()));
    figures();
    page.ending(record.status());
    if (record.untested() != null) {
      page.element(
          "section.alert", record.detector() + " could not test: " + record.untested() + ".");
    }
    page.within("section", () -> timeline(chart));
    if (!carded.isEmpty()) {
      page.element("h2", "What changed");
      introduceCards();
    }
    for (int i = 0; i < carded.size(); i++) {
      Change drift = carded.get(i);
      List<Tile> tiles = drawn.get(i);
      page.card(i + 1, Wording.title(drift), Wording.details(drift), () -> card(drift, tiles));
    }
    otherChanges();
    if (!patterns.isEmpty()) {
      page.element("h2", "What recurs at the end");
      page.aside(Keys.toPatterns(record));
      page.within("section", () -> patterns(patterns));
    }
    return page.finish(record.status().notes(), record.notes());
  }

  private void figures() {
    List<String> figures = new ArrayList<>();
    figures.add(count(record.status().graphs(), "graph"));
    figures.add(count(record.count(Change.Kind.DRIFT), "drift"));
    figures.add(count(record.count(Change.Kind.WARNING), "warning"));
    figures.add(count(record.count(Change.Kind.INTERNAL), "internal change"));
    figures.add(count(record.status().knownChanges().size(), "known change"));
    figures.add(count(record.patterns().size(), "closed pattern"));
    figures
        .subList(record.untested() == null ? 2 : 1, figures.size())
        .removeIf(figure -> figure.startsWith("0 "));
    page.figures(figures);
  }

  private void timeline(Supplier<Timeline.Png> chart) {
    List<Page.Pin> pins = new ArrayList<>();
    carded.forEach(at -> pins.add(new Page.Pin(pins.size() + 1, at.index(), Wording.title(at))));
    ChartKey key = new ChartKey();
    long drifts = record.count(Change.Kind.DRIFT);
    if (drifts > 0) {
      key.add("drift", drifts > RunRecord.MOST_CHANGES ? latestDrifts() : "drift (an alarm)");
    }
    if (record.drifts().stream().anyMatch(drift -> drift.start() < drift.index())) {
      key.add("onset", "from its likely start");
    }
    if (record.series().containsKey(Timeline.THRESHOLD)) {
      key.add("threshold", "threshold for an alarm");
    }
    key.addMarks("warning", "warning (a drift may follow)", record.count(Change.Kind.WARNING));
    key.addMarks("internal", "internal change (no alarm)", record.count(Change.Kind.INTERNAL));
    key.addKnown(record.status().knownChanges().size());
    key.addBand(record.series().values().iterator().next());
    page.chart(chart, pins, key);
    page.known(record.status().knownChanges());
  }

  private static String latestDrifts() {
    return "the latest " + count(RunRecord.MOST_CHANGES, "drift");
  }

  private void introduceCards() {
    long drifts = record.count(Change.Kind.DRIFT);
    if (drifts > carded.size()) {
      page.aside(
          "Drawn are the "
              + carded.size()
              + " strongest of "
              + (drifts > RunRecord.MOST_CHANGES ? latestDrifts() : count(drifts, "drift"))
              + ".");
    }
    page.aside(
        Keys.toEvidence(carded.stream().flatMap(drift -> drift.evidence().stream()).toList()));
  }

  private void card(Change drift, List<Tile> tiles) {
    List<List<String>> shifts = new ArrayList<>();
    for (Evidence part : drift.evidence()) {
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
      page.element("p", drift.description());
      page.tiles(tiles);
    } else {
      page.tiles(tiles);
      page.aside(drift.description());
      page.tiles(ExampleTiles.of(drift));
    }
    page.foldedTable(
        drift.evidence().size() < RunRecord.MOST_EVIDENCE
            ? count(shifts.size(), "pattern") + " moved"
            : "The first " + shifts.size() + " patterns that moved; shifts.csv has them all",
        List.of("Pattern", "Movement", "Before", "After", "Score"),
        shifts);
  }

  /** Drifts come first, so that they are the last to be left out. */
  private void otherChanges() {
    List<List<String>> rows =
        record.changes().stream()
            .filter(change -> !carded.contains(change))
            .sorted(Comparator.comparing(change -> !change.isDrift()))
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
    if (rows.isEmpty()) {
      return;
    }
    long others = record.counts().values().stream().mapToLong(n -> n).sum() - carded.size();
    List<String> columns = List.of("Where", "Kind", "Score", "What changed");
    String summary =
        others > rows.size()
            ? rows.size() + " of " + count(others, "change") + "; changes.csv has them all"
            : count(others, "change");
    page.element("h2", "Other changes");
    page.within(
        "section",
        rows.size() <= 10
            ? () -> page.table(columns, rows)
            : () -> page.foldedTable(summary, columns, rows));
  }

  private void patterns(Map<String, List<Tile>> groups) {
    List<Pattern> all = record.patterns();
    groups.forEach(
        (title, tiles) -> {
          page.element("h3", title);
          page.tiles(tiles);
        });
    page.foldedTable(
        all.size() > Page.MOST_ROWS
            ? "The " + Page.MOST_ROWS + " most frequent; patterns.csv has them all"
            : "All " + count(all.size(), "closed pattern"),
        List.of("Pattern", "Vertices", "Edges", "Share of " + record.patternWindow()),
        all.stream()
            .limit(Page.MOST_ROWS)
            .map(
                pattern ->
                    List.of(
                        pattern.description(),
                        Wording.number(pattern.graph().vertexCount()),
                        Wording.number(pattern.graph().edgeCount()),
                        Wording.percent(pattern.share())))
            .toList());
  }
}
