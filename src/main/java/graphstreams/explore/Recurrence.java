package graphstreams.explore;

import graphstreams.InputException;
import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.summary.Informative;
import graphstreams.output.PatternTable;
import graphstreams.output.Smarts;
import graphstreams.report.Exploration;
import graphstreams.report.Exploration.Lead;
import graphstreams.report.Exploration.Part;
import graphstreams.report.Exploration.Recurring;
import graphstreams.report.draw.FragmentText;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What recurs: the most frequent closed patterns, made smaller where the data is too rich. */
final class Recurrence {
  private static final int BUDGET = 500_000;
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  /** Molecules have many small fragments, which the telling ones come after. */
  private static final List<Search> FRAGMENTS =
      List.of(new Search(300, 1, NO_LIMIT), new Search(100, 1, 12), new Search(50, 1, 3));

  private static final List<Search> PATTERNS =
      List.of(new Search(100, 1, 8), new Search(50, 1, 4), new Search(30, 1, 2));
  private static final List<Search> LINKS = List.of(new Search(200, 2, 4), new Search(50, 2, 2));

  /** In a large library one search at a fixed share finds about as many, in a third of the time. */
  private static final Search LIBRARY = new Search("3%", NO_LIMIT, 1, NO_LIMIT);

  private static final int LARGE_LIBRARY = 10_000;

  /** Among many links, some meet fewer times than this by chance. */
  private static final int FEW_TIMES = 5;

  private record Search(String support, int top, int minEdges, int maxEdges) {
    Search(int top, int minEdges, int maxEdges) {
      this("2", top, minEdges, maxEdges);
    }
  }

  private Recurrence() {}

  /** The patterns of small graphs. */
  static Part ofGraphs(HeldGraphs held, Smarts smarts, Workshop shop) {
    List<Search> searches = new ArrayList<>(held.areMolecules() ? FRAGMENTS : PATTERNS);
    if (held.areMolecules() && held.graphs().size() >= LARGE_LIBRARY) {
      searches.add(0, LIBRARY);
    }
    if (held.graphs().get(0).kind() == Graph.Kind.CLIQUE) {
      // A limit on size would list the many pieces of one community.
      searches.add(0, new Search(100, 1, NO_LIMIT));
    }
    return part(held, searches, smarts, "What recurs", Recurrence::patternLeads, shop);
  }

  /** The links that a network's snapshots hold together. */
  static Part ofLinks(HeldGraphs held, Workshop shop) {
    return part(
        held, LINKS, Smarts.PLAIN, "The links that recur together", Recurrence::linkLeads, shop);
  }

  private static List<Lead> patternLeads(List<Pattern> patterns) {
    return Informative.few(patterns, 3).stream()
        .map(pattern -> new Lead(Exploration.Rank.PLAIN, FragmentText.sentence(pattern), pattern))
        .toList();
  }

  private static List<Lead> linkLeads(List<Pattern> patterns) {
    long snapshots = patterns.get(0).counted();
    List<Pattern> often =
        patterns.stream()
            .filter(one -> one.support() >= FEW_TIMES || 2 * one.support() >= snapshots)
            .toList();
    if (often.isEmpty()) {
      long most = patterns.stream().mapToLong(Pattern::support).max().orElseThrow();
      String none =
          "No links recur together in more than "
              + most
              + " of "
              + Digits.count(snapshots, "snapshot")
              + ".";
      return List.of(new Lead(Exploration.Rank.NOTHING, none, null));
    }
    Pattern first = Informative.few(often, 1).get(0);
    String text =
        "These links recur together, in "
            + Digits.count(first.support())
            + " of "
            + Digits.count(first.counted(), "snapshot")
            + ": "
            + Leads.brief(first.description());
    return List.of(new Lead(Exploration.Rank.PLAIN, text, first));
  }

  private static Part part(
      HeldGraphs held,
      List<Search> searches,
      Smarts smarts,
      String heading,
      Function<List<Pattern>, List<Lead>> leads,
      Workshop shop) {
    for (int attempt = 0; ; attempt++) {
      Search search = searches.get(attempt);
      List<Pattern> patterns;
      try {
        patterns = mine(held, search, smarts.rings(), shop);
      } catch (OverBudgetException e) {
        if (attempt == searches.size() - 1) {
          throw new InputException(
              "the graphs are too rich to search, even for patterns of "
                  + search.maxEdges
                  + " edges",
              e);
        }
        continue;
      }
      if (patterns.isEmpty()) {
        throw new InputException(
            "no pattern of "
                + Digits.count(search.minEdges, "edge")
                + " or more is in two of the "
                + Digits.count(
                    held.graphs().size(), searches.equals(LINKS) ? "snapshot" : held.noun()));
      }
      shop.write(PatternTable.of(patterns, smarts));
      String command =
          "MineSubgraphs "
              + held.words()
              + " -m "
              + search.support
              + (search.top == NO_LIMIT ? "" : " -top " + search.top)
              + " -minEdges "
              + search.minEdges
              + (search.maxEdges == NO_LIMIT ? "" : " -maxEdges " + search.maxEdges)
              + (smarts.rings() ? " -rings" : "");
      String limit =
          attempt == 0 || search.maxEdges == NO_LIMIT
              ? ""
              : " The data is rich, so patterns have " + search.maxEdges + " edges at most.";
      return new Part(
          "recurs",
          heading,
          command,
          (held.caution() + limit).strip(),
          new Recurring(patterns, held.graphs(), smarts),
          leads.apply(patterns));
    }
  }

  private static List<Pattern> mine(HeldGraphs held, Search search, boolean rings, Workshop shop) {
    // On one thread a search always passes its budget at the same point.
    return new SubgraphMiner(search.support)
        .top(search.top)
        .minEdges(search.minEdges)
        .maxEdges(search.maxEdges)
        .rings(rings)
        .budget(search.top == NO_LIMIT ? BUDGET / 5 : BUDGET)
        .threads(1)
        .onProgress(shop::tick)
        .mine(held.graphs());
  }
}
