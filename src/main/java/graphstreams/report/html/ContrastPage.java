package graphstreams.report.html;

import static graphstreams.sketch.Digits.count;

import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.contrast.Contrast;
import graphstreams.mining.contrast.Finding;
import graphstreams.mining.contrast.Groups;
import graphstreams.output.Smarts;
import graphstreams.report.draw.FragmentText;
import graphstreams.report.draw.FragmentTiles;
import graphstreams.report.draw.Tile;
import graphstreams.report.draw.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The report of a contrast: its headlines, drawn, and molecules that hold them. */
final class ContrastPage {
  private ContrastPage() {}

  static String of(Contrast contrast, Smarts smarts, String command, List<String> notes) {
    Groups groups = contrast.groups();
    Page page =
        new Page(
            "What sets " + groups.focusName() + " apart from " + groups.complementName(), command);
    page.figures(
        List.of(
            count(groups.graphs().size(), FragmentText.noun(groups.graphs().get(0))),
            count(contrast.tried(), "pattern") + " tested",
            Wording.number(contrast.findings().size()) + " significant",
            count(contrast.headlines().size(), "headline")));
    sections(page, contrast, smarts);
    return page.finish(notes, groups.notes());
  }

  /** Adds all but a heading. For molecules, card N shows the Nth headline. */
  static void sections(Page page, Contrast contrast, Smarts smarts) {
    page.styles("fragments.css");
    page.within("section", () -> overview(page, contrast, smarts));
    Groups groups = contrast.groups();
    List<Finding> headlines = contrast.headlines();
    for (int h = 0; groups.areMolecules() && h < headlines.size(); h++) {
      Finding finding = headlines.get(h);
      Graph fragment = finding.pattern().graph();
      page.card(
          h + 1,
          FragmentText.name(fragment),
          "",
          () -> {
            page.element(
                "p",
                "In "
                    + FragmentText.shares(finding, groups)
                    + "; "
                    + FragmentText.figures(finding)
                    + ".");
            FragmentsPage.examples(page, fragment, groups.side(finding.favoursFocus()), smarts);
          });
    }
    table(page, contrast);
  }

  private static void overview(Page page, Contrast contrast, Smarts smarts) {
    page.element("p", FragmentText.verdict(contrast));
    List<Finding> headlines = contrast.headlines();
    if (!headlines.isEmpty()) {
      List<Tile> tiles =
          IntStream.range(0, headlines.size())
              .mapToObj(h -> FragmentTiles.of(headlines.get(h), contrast.groups(), (h + 1) + " · "))
              .toList();
      page.within("div.grid", () -> page.tiles(tiles));
      page.aside(
          "Each headline adds to what the others say. The odds ratio is that of "
              + contrast.groups().focusName()
              + ", and p is adjusted for all patterns tested. A pattern may only mark a family of"
              + " related graphs, and not be the cause. "
              + FragmentsPage.key(headlines.get(0).pattern().graph(), smarts));
    }
    page.aside(String.join(" ", FragmentText.cautions(contrast)));
  }

  private static void table(Page page, Contrast contrast) {
    List<Finding> findings = contrast.findings();
    List<List<String>> rows = new ArrayList<>();
    for (Finding finding : findings.subList(0, Math.min(Page.MOST_ROWS, findings.size()))) {
      Pattern pattern = finding.pattern();
      rows.add(
          List.of(
              Wording.number(rows.size() + 1),
              pattern.description(),
              Wording.number(pattern.support()),
              Wording.number(pattern.complementSupport()),
              Wording.number(finding.oddsRatio()),
              FragmentText.p(finding.adjustedP()),
              finding.headline() ? "yes" : ""));
    }
    Groups groups = contrast.groups();
    page.foldedTable(
        rows.size() < findings.size()
            ? "The "
                + rows.size()
                + " strongest of "
                + count(findings.size(), "significant pattern")
            : "All significant patterns",
        List.of(
            "Id",
            "Pattern",
            "In " + groups.focusName(),
            "In " + groups.complementName(),
            "Odds ratio",
            "Adjusted p",
            "Headline"),
        rows);
  }
}
