package graphstreams.report.html;

import graphstreams.graph.Graph;
import graphstreams.mining.summary.Informative;
import graphstreams.report.Exploration;
import graphstreams.report.Exploration.Contrasted;
import graphstreams.report.Exploration.Headline;
import graphstreams.report.Exploration.Part;
import graphstreams.report.Exploration.Recurring;
import graphstreams.report.Exploration.Scored;
import graphstreams.report.Exploration.Watched;
import graphstreams.run.RunRecord;
import graphstreams.run.RunText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The report of an exploration: the data as read, the findings, and then each one's evidence. */
final class ExplorationPage {
  private static final int MOST_ALARM_CARDS = 8;

  private final Exploration exploration;
  private final Function<Part, String> commandOf;
  private final Page page;
  private final Map<String, Alarms> alarms = new HashMap<>();

  private ExplorationPage(
      Exploration exploration, String command, Function<Part, String> commandOf) {
    this.exploration = exploration;
    this.commandOf = commandOf;
    page = new Page(exploration.name(), command);
    for (Part part : exploration.parts()) {
      if (part.answer() instanceof Watched watched) {
        alarms.put(part.anchor(), new Alarms(watched.record(), MOST_ALARM_CARDS));
      }
    }
  }

  /** The function gives the whole command line of a part. */
  static String of(Exploration exploration, String command, Function<Part, String> commandOf) {
    return new ExplorationPage(exploration, command, commandOf).write();
  }

  private String write() {
    page.element("p", exploration.summary());
    page.element("h2", "Findings");
    page.within("section", this::findings);
    page.within(
        "nav", () -> exploration.parts().forEach(part -> page.link(part.anchor(), part.heading())));
    page.element("h2", "The data as read");
    page.within("section", () -> page.within("dl", this::data));
    exploration.parts().forEach(this::part);
    return page.finish(exploration.notes(), List.of());
  }

  private void data() {
    exploration.data().forEach(this::fact);
    for (int i = 0; i < exploration.readingNotes().size(); i++) {
      fact(i == 0 ? "Reading" : "", withoutPath(exploration.readingNotes().get(i)));
    }
  }

  private String withoutPath(String note) {
    int name = note.indexOf(exploration.name() + ": ");
    return name < 0 ? note : note.substring(name + exploration.name().length() + 2);
  }

  private void fact(String heading, String text) {
    page.element("dt", heading);
    page.element("dd", text);
  }

  private void findings() {
    page.within("ol.findings", () -> exploration.headlines().forEach(this::finding));
    exploration.leftOut().forEach(reason -> page.aside("Left out: " + reason));
  }

  private void finding(Headline headline) {
    Part part = headline.part();
    Object subject = headline.lead().subject();
    int card = subject == null ? 0 : carded(part).indexOf(subject) + 1;
    page.within(
        "li",
        () -> {
          page.text(headline.lead().text());
          page.link(part.anchor() + (card == 0 ? "" : "-card" + card), "evidence");
        });
  }

  /** What has a card in a part, in the order of the cards. */
  private List<?> carded(Part part) {
    if (part.answer() instanceof Recurring found) {
      boolean molecules = found.graphs().get(0).kind() == Graph.Kind.MOLECULE;
      return Informative.few(found.patterns(), molecules ? FragmentsPage.MOST_CARDS : 0);
    } else if (part.answer() instanceof Contrasted found) {
      return found.contrast().groups().areMolecules() ? found.contrast().headlines() : List.of();
    } else if (part.answer() instanceof Scored found) {
      return found.incidents().headlines(IncidentsSection.MOST_CARDS);
    }
    return alarmsOf(part).carded();
  }

  private Alarms alarmsOf(Part part) {
    return Objects.requireNonNull(alarms.get(part.anchor()));
  }

  private void part(Part part) {
    page.part(part.anchor(), part.heading());
    if (!part.caution().isEmpty()) {
      page.element("section.alert", part.caution());
    }
    if (part.answer() instanceof Recurring found) {
      FragmentsPage.sections(page, found.patterns(), found.graphs(), found.smarts());
    } else if (part.answer() instanceof Contrasted found) {
      ContrastPage.sections(page, found.contrast(), found.smarts());
    } else if (part.answer() instanceof Scored found) {
      page.aside(found.record().aucs().isEmpty() ? "" : found.record().aucText());
      if (found.incidents().heaviest().isEmpty()) {
        page.element(
            "section",
            found.incidents().tally()
                + ". None is heavier than those of steady traffic; incidents.csv lists them.");
      } else {
        IncidentsSection.addTo(page, found.incidents());
      }
    } else if (part.answer() instanceof Watched found) {
      watched(found.record(), alarmsOf(part));
    }
    page.aside("To repeat or tune this part:");
    page.command(commandOf.apply(part));
  }

  private void watched(RunRecord record, Alarms drawn) {
    GroupsTable.of(record).ifPresent(groups -> GroupsTable.write(page, groups));
    if (record.status().graphs() == 1) {
      // One network has groups, and no history.
      return;
    }
    page.element("p", RunText.counts(record));
    drawn.timeline(page);
    if (!drawn.carded().isEmpty()) {
      drawn.cards(page);
    }
    drawn.others(page);
  }
}
