package graphstreams.report.html;

import static graphstreams.sketch.Digits.count;

import graphstreams.outlier.OutlierScore;
import graphstreams.report.draw.Tiles;
import graphstreams.report.draw.Timeline;
import graphstreams.report.draw.Wording;
import graphstreams.run.Clock;
import graphstreams.run.Incidents;
import graphstreams.run.ScoringRecord;
import graphstreams.run.ScoringRecord.Outlier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The report of an outlier scorer's run: the scores, and its incidents or strangest graphs. */
final class OutliersPage {
  private static final int MOST_CARDS = 10;

  private OutliersPage() {}

  static String of(ScoringRecord record) {
    Page page = new Page("Outliers in a graph stream", record.command());
    List<String> figures = new ArrayList<>();
    figures.add(count(record.status().graphs(), "graph"));
    figures.add(Wording.number(record.flagged()) + " flagged");
    if (record.known() > 0) {
      figures.add(count(record.known(), "known outlier"));
      figures.add(Wording.number(record.knownFlagged()) + " of those flagged");
    }
    page.figures(figures);
    page.aside(record.aucs().isEmpty() ? "" : record.aucText());
    page.ending(record.status());
    Incidents incidents = record.incidents();
    if (incidents == null) {
      strangest(record, page);
    } else {
      page.within("section", () -> timeline(record, IncidentsSection.pins(incidents), page));
      page.element("h2", "Incidents");
      IncidentsSection.addTo(page, incidents);
      outlierTable(
          "The " + record.strangest().size() + " strangest graphs", record.strangest(), page);
    }
    return page.finish(record.status().notes(), record.notes());
  }

  private static void strangest(ScoringRecord record, Page page) {
    List<Outlier> all = record.strangest();
    List<Outlier> carded = all.subList(0, Math.min(MOST_CARDS, all.size()));
    List<Page.Pin> pins = new ArrayList<>();
    carded.forEach(at -> pins.add(new Page.Pin(pins.size() + 1, at.index(), place(at))));
    page.within("section", () -> timeline(record, pins, page));
    if (!all.isEmpty()) {
      page.element("h2", "The strangest graphs");
      page.aside("Drawn are each graph's strangest edges, the strangest of all in red.");
    }
    for (int i = 0; i < carded.size(); i++) {
      OutlierScore score = carded.get(i).score();
      page.card(
          i + 1,
          "Outlier at " + place(carded.get(i)),
          "score "
              + Wording.number(score.score())
              + " · threshold "
              + Wording.number(score.threshold()),
          () -> page.within("div.beside", () -> edges(score, page)));
    }
    outlierTable(
        "The next "
            + (all.size() - carded.size())
            + (record.flagged() > all.size() ? "; scores.csv has them all" : ""),
        all.subList(carded.size(), all.size()),
        page);
  }

  private static void outlierTable(String summary, List<Outlier> outliers, Page page) {
    page.foldedTable(
        summary,
        List.of("Where", "Score", "Strangest edges"),
        outliers.stream()
            .map(
                at ->
                    List.of(
                        place(at), Wording.number(at.score().score()), at.score().description()))
            .toList());
  }

  private static void timeline(ScoringRecord record, List<Page.Pin> pins, Page page) {
    ChartKey key = new ChartKey();
    key.add("threshold", "threshold at the time; a graph above it is flagged");
    if (!record.strangest().isEmpty()) {
      key.add("dot", "the " + record.strangest().size() + " strangest");
    }
    key.addKnown(record.status().knownChanges().size());
    key.addBand(record.scores());
    page.chart(() -> Timeline.of(record).png(), pins, key, Map.of("score", record.scores()));
    page.known(record.status().knownChanges(), new Clock(record.scores()));
  }

  private static void edges(OutlierScore score, Page page) {
    page.picture(Tiles.ofEdges(score.strangest()));
    page.table(
        List.of("Edge", "Score", "Why"),
        score.strangest().stream()
            .map(
                edge ->
                    List.of(
                        edge.source() + " – " + edge.target(),
                        Wording.number(edge.score()),
                        edge.reason()))
            .toList());
  }

  private static String place(Outlier outlier) {
    return Wording.place(outlier.index(), outlier.time())
        + (outlier.name() == null ? "" : ", “" + outlier.name() + "”");
  }
}
