package moa.gui.graphs;

import graphstreams.mining.contrast.Contrast;
import graphstreams.mining.contrast.Finding;
import graphstreams.mining.contrast.Groups;
import graphstreams.mining.summary.Informative;
import graphstreams.outlier.Incident;
import graphstreams.report.Exploration;
import graphstreams.report.Exploration.Contrasted;
import graphstreams.report.Exploration.Headline;
import graphstreams.report.Exploration.Part;
import graphstreams.report.Exploration.Recurring;
import graphstreams.report.Exploration.Scored;
import graphstreams.report.Exploration.Watched;
import graphstreams.report.draw.FragmentText;
import graphstreams.report.draw.FragmentTiles;
import graphstreams.report.draw.IncidentPicture;
import graphstreams.report.draw.Ink;
import graphstreams.report.draw.Tile;
import graphstreams.report.draw.Wording;
import graphstreams.run.Incidents;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;

/** Shows an exploration: its findings, and a page with the evidence of each part. */
final class ExplorationView extends JTabbedPane {
  private static final long serialVersionUID = 1L;
  private static final int MOST_TILES = 20;
  private static final int MOST_EXAMPLES = 3;

  private final transient Consumer<Throwable> faults;

  ExplorationView(Consumer<Throwable> faults) {
    this.faults = faults;
    setName("exploration");
  }

  void show(Exploration found) {
    removeAll();
    Gallery findings = page("Findings", "findings");
    findings.addHeading(found.name() + ": " + found.summary());
    List<Headline> headlines = found.headlines();
    for (int i = 0; i < headlines.size(); i++) {
      findings.addText((i + 1) + ". " + headlines.get(i).lead().text());
    }
    found.leftOut().forEach(reason -> findings.addParagraph("Left out: " + reason));
    findings.addHeading("The data as read");
    found.data().forEach((heading, text) -> findings.addParagraph(heading + ": " + text));
    found.readingNotes().forEach(findings::addParagraph);
    found.parts().forEach(this::addPart);
  }

  /** A heading starts with our own words, so Swing never takes it for HTML. */
  private Gallery page(String title, String name) {
    Gallery gallery = new Gallery(name, faults);
    addTab(Wording.clip(title, 40), new JScrollPane(gallery));
    return gallery;
  }

  private void addPart(Part part) {
    if (part.answer() instanceof Watched watched) {
      RunView view = new RunView(faults);
      view.setName(part.anchor() + " part");
      addTab(part.heading(), view);
      view.show(watched.record());
      return;
    }
    Gallery gallery = page(part.heading(), part.anchor() + " part");
    gallery.addParagraph(part.caution());
    if (part.answer() instanceof Recurring found) {
      gallery.addTiles(
          () ->
              Informative.few(found.patterns(), MOST_TILES).stream()
                  .map(pattern -> FragmentTiles.of(pattern, ""))
                  .toList());
    } else if (part.answer() instanceof Contrasted found) {
      addContrast(found.contrast(), gallery);
    } else if (part.answer() instanceof Scored found) {
      gallery.addText(found.incidents().tally() + ".");
      for (Incident incident : found.incidents().headlines(MOST_TILES / 2)) {
        gallery.addHeading(
            Incidents.title(incident) + " · weight " + Wording.number(incident.weight()));
        gallery.addText(incident.description());
        gallery.addTiles(
            () -> List.of(new Tile("", Ink.TEXT, List.of(IncidentPicture.of(incident)), "")));
      }
    }
    gallery.addParagraph("To repeat or tune this part: " + part.command());
  }

  private static void addContrast(Contrast contrast, Gallery gallery) {
    Groups groups = contrast.groups();
    List<Finding> headlines = contrast.headlines();
    gallery.addText(FragmentText.verdict(contrast));
    gallery.addTiles(
        () -> headlines.stream().map(finding -> FragmentTiles.of(finding, groups, "")).toList());
    for (Finding finding :
        headlines.subList(
            0, groups.areMolecules() ? Math.min(MOST_EXAMPLES, headlines.size()) : 0)) {
      gallery.addText(FragmentText.sentence(finding, groups));
      gallery.addTiles(
          () ->
              FragmentTiles.examples(
                  finding.pattern().graph(),
                  contrast.rings(),
                  groups.side(finding.favoursFocus()),
                  MOST_EXAMPLES));
    }
    gallery.addParagraph(String.join(" ", FragmentText.cautions(contrast)));
  }
}
