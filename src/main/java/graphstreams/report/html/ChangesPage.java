package graphstreams.report.html;

import static graphstreams.sketch.Digits.count;

import graphstreams.drift.Change;
import graphstreams.mining.Pattern;
import graphstreams.report.draw.Keys;
import graphstreams.report.draw.Tile;
import graphstreams.report.draw.Tiles;
import graphstreams.report.draw.Wording;
import graphstreams.run.RunRecord;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The report of a detector's run: when the stream changed, what changed, and what recurs. */
final class ChangesPage {
  private final RunRecord record;
  private final Page page;

  private ChangesPage(RunRecord record) {
    this.record = record;
    page = new Page("Changes in a graph stream", record.command());
  }

  static String of(RunRecord record) {
    return new ChangesPage(record).write();
  }

  private String write() {
    Alarms alarms = new Alarms(record);
    Map<String, List<Tile>> patterns = new LinkedHashMap<>();
    Tiles.choose(record.patterns())
        .forEach((title, group) -> patterns.put(title, group.stream().map(Tiles::of).toList()));
    figures();
    page.ending(record.status());
    if (record.untested() != null) {
      page.element(
          "section.alert", record.detector() + " could not test: " + record.untested() + ".");
    }
    alarms.timeline(page);
    if (!alarms.carded().isEmpty()) {
      page.element("h2", "What changed");
      alarms.cards(page);
    }
    if (alarms.hasOthers()) {
      page.element("h2", "Other changes");
      alarms.others(page);
    }
    GroupsTable.of(record)
        .ifPresent(
            groups -> {
              page.element("h2", "The groups at the end");
              GroupsTable.write(page, groups);
            });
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
    figures.add(count(record.count(Change.Kind.EVENT), "event"));
    figures.add(count(record.count(Change.Kind.WARNING), "warning"));
    figures.add(count(record.count(Change.Kind.INTERNAL), "internal change"));
    figures.add(count(record.status().knownChanges().size(), "known change"));
    figures.add(count(record.patterns().size(), "closed pattern"));
    figures
        .subList(record.untested() == null ? 2 : 1, figures.size())
        .removeIf(figure -> figure.startsWith("0 "));
    page.figures(figures);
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
