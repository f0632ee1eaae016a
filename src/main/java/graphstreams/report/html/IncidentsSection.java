package graphstreams.report.html;

import graphstreams.outlier.Incident;
import graphstreams.report.draw.IncidentPicture;
import graphstreams.report.draw.Wording;
import graphstreams.run.Incidents;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.List;

/** The part of a report that shows incidents: a card for each headline, and a table of the next. */
final class IncidentsSection {
  static final int MOST_CARDS = 10;

  private IncidentsSection() {}

  /** The pins of a timeline that counts the scorer's graphs, for the cards of {@link #addTo}. */
  static List<Page.Pin> pins(Incidents incidents) {
    List<Page.Pin> pins = new ArrayList<>();
    for (Incident incident : incidents.headlines(MOST_CARDS)) {
      pins.add(new Page.Pin(pins.size() + 1, incident.firstGraph(), Incidents.title(incident)));
    }
    return pins;
  }

  /** Adds the section, without a heading. Card N shows the Nth of {@link #MOST_CARDS} headlines. */
  static void addTo(Page page, Incidents incidents) {
    page.element("p", incidents.tally() + ".");
    if (incidents.total() == 0) {
      return;
    }
    page.aside(
        "An incident is a run of odd edges that share their ends; its weight sums how far they"
            + " scored above the threshold. Shown are the heaviest of each kind. "
            + "Steady traffic has incidents too, but seldom of weight %s; lighter ones are marked slight."
                .formatted(Wording.number(Incident.SLIGHT)));
    List<Incident> carded = incidents.headlines(MOST_CARDS);
    for (int i = 0; i < carded.size(); i++) {
      Incident incident = carded.get(i);
      page.card(
          i + 1,
          Incidents.title(incident),
          Digits.count(incident.edges(), "edge")
              + " · weight "
              + Wording.number(incident.weight())
              + (incident.weight() < Incident.SLIGHT ? " (slight)" : ""),
          () -> {
            page.element("p", incident.description());
            page.picture(IncidentPicture.of(incident));
          });
    }
    List<List<String>> rows =
        incidents.heaviest().stream()
            .filter(incident -> !carded.contains(incident))
            .map(IncidentsSection::row)
            .toList();
    page.foldedTable(
        rows.size() + " more, the heaviest of their kinds; incidents.csv has them all",
        List.of("When", "Kind", "Edges", "Weight", "What happened"),
        rows);
  }

  private static List<String> row(Incident incident) {
    return List.of(
        Incidents.when(incident),
        incident.kind().toString(),
        Wording.number(incident.edges()),
        Wording.number(incident.weight()),
        incident.description());
  }
}
