package graphstreams.report.html;

import static graphstreams.sketch.Digits.count;

import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.summary.Informative;
import graphstreams.output.Smarts;
import graphstreams.report.draw.FragmentText;
import graphstreams.report.draw.FragmentTiles;
import graphstreams.report.draw.Tile;
import graphstreams.report.draw.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The report of a mined set: its informative patterns, drawn, and molecules that hold them. */
final class FragmentsPage {
  private static final int EXAMPLES = 3;
  private static final int MOST_TILES = 20;
  static final int MOST_CARDS = 6;

  private FragmentsPage() {}

  static String of(
      List<Pattern> patterns,
      List<Graph> graphs,
      Smarts smarts,
      String command,
      List<String> notes) {
    Page page = new Page("What recurs in these graphs", command);
    String noun = graphs.isEmpty() ? "graph" : FragmentText.noun(graphs.get(0));
    page.figures(List.of(count(graphs.size(), noun), count(patterns.size(), "pattern")));
    page.element("h2", "The most informative patterns");
    sections(page, patterns, graphs, smarts);
    return page.finish(notes, List.of());
  }

  /** Adds all but a heading. For molecules, card N shows the Nth of {@link Informative#few}. */
  static void sections(Page page, List<Pattern> patterns, List<Graph> graphs, Smarts smarts) {
    if (patterns.isEmpty()) {
      page.element("section", "No pattern is frequent enough: lower the support (-m).");
      return;
    }
    page.styles("fragments.css");
    List<Pattern> few = Informative.few(patterns, MOST_TILES);
    List<Tile> tiles =
        IntStream.range(0, few.size())
            .mapToObj(p -> FragmentTiles.of(few.get(p), String.valueOf(p + 1)))
            .toList();
    Graph first = few.get(0).graph();
    page.within(
        "section",
        () -> {
          page.within("div.grid", () -> page.tiles(tiles));
          page.aside(
              "Chosen for being frequent, rich in structure and unlike each other. "
                  + key(first, smarts));
        });
    for (int p = 0;
        first.kind() == Graph.Kind.MOLECULE && p < Math.min(MOST_CARDS, few.size());
        p++) {
      Pattern pattern = few.get(p);
      page.card(
          p + 1,
          FragmentText.name(pattern.graph()),
          "in " + Wording.number(pattern.support()) + " (" + Wording.percent(pattern.share()) + ")",
          () -> examples(page, pattern.graph(), graphs, smarts));
    }
    table(page, patterns);
  }

  /** Molecules with the fragment marked, and its SMARTS to copy. */
  static void examples(Page page, Graph fragment, List<Graph> graphs, Smarts smarts) {
    page.within(
        "div.examples",
        () -> page.tiles(FragmentTiles.examples(fragment, smarts.rings(), graphs, EXAMPLES)));
    page.within("div.smarts", () -> page.command(smarts.of(fragment)));
  }

  /** How to read the drawing of a pattern like this one. */
  static String key(Graph pattern, Smarts smarts) {
    if (pattern.kind() != Graph.Kind.MOLECULE) {
      return "A graph that holds a pattern may have further edges, also between its vertices.";
    }
    return "Any atom of a fragment may bear hydrogens or further groups"
        + (smarts.charges() ? ". " : ", or a charge. ")
        + (smarts.rings()
            ? "A bond drawn outside a ring lies in no ring of up to 8 atoms."
            : "A chain may be part of a ring, and a dashed bond is aromatic; -rings keeps rings whole.");
  }

  private static void table(Page page, List<Pattern> patterns) {
    List<List<String>> rows = new ArrayList<>();
    for (Pattern pattern : patterns.subList(0, Math.min(Page.MOST_ROWS, patterns.size()))) {
      rows.add(
          List.of(
              Wording.number(rows.size() + 1),
              pattern.description(),
              Wording.number(pattern.graph().edgeCount()),
              Wording.number(pattern.support()),
              Wording.percent(pattern.share())));
    }
    page.foldedTable(
        rows.size() < patterns.size()
            ? "The " + rows.size() + " most frequent of " + count(patterns.size(), "pattern")
            : "All patterns",
        List.of("Id", "Pattern", "Edges", "Graphs", "Share"),
        rows);
  }
}
