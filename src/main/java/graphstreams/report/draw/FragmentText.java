package graphstreams.report.draw;

import static graphstreams.sketch.Digits.count;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.contrast.Contrast;
import graphstreams.mining.contrast.Finding;
import graphstreams.mining.contrast.Groups;
import graphstreams.mining.sets.SetMiner;
import graphstreams.mining.summary.ChemicalGroups;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Patterns and contrasts in sentences, for a terminal, a page or a window. */
@Internal
public final class FragmentText {

  private static final int LONGEST_DESCRIPTION = 90;

  /** One group's graphs are called larger from this ratio of the median sizes. */
  private static final double LARGER = 1.15;

  private FragmentText() {}

  /** A pattern and its support, in one sentence. */
  public static String sentence(Pattern pattern) {
    return subject(pattern.graph())
        + " is in "
        + share(pattern.support(), pattern.counted())
        + " of the "
        + noun(pattern.graph())
        + "s.";
  }

  /** A finding in one sentence, the group that holds it more often coming first. */
  public static String sentence(Finding finding, Groups groups) {
    return subject(finding.pattern().graph())
        + " is in "
        + shares(finding, groups)
        + (finding.favoursFocus() ? "; " : "; for " + groups.focusName() + ", ")
        + figures(finding)
        + ".";
  }

  /** Such as "79 (5.5%) of class 1, against 166 (0.4%) of class 0". */
  public static String shares(Finding finding, Groups groups) {
    Pattern pattern = finding.pattern();
    String focus = share(pattern.support(), pattern.counted()) + " of " + groups.focusName();
    String rest =
        share(pattern.complementSupport(), pattern.complementCounted())
            + " of "
            + groups.complementName();
    return finding.favoursFocus() ? focus + ", against " + rest : rest + ", against " + focus;
  }

  /** The odds ratio of the focus, and the adjusted p. */
  public static String figures(Finding finding) {
    return "odds ratio "
        + Wording.number(finding.oddsRatio())
        + ", adjusted p "
        + p(finding.adjustedP());
  }

  /** Two significant digits, with an exponent if small. */
  public static String p(BigDecimal p) {
    BigDecimal rounded = p.round(new MathContext(2));
    return rounded.doubleValue() >= 0.001
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%.1e", rounded);
  }

  /** What was compared and what came of it, in a sentence. */
  public static String verdict(Contrast contrast) {
    Groups groups = contrast.groups();
    String noun = noun(groups.graphs().get(0));
    String focus = groups.focusName() + " (" + count(groups.focusCount(), noun) + ")";
    String rest = groups.complementName() + " (" + Wording.number(groups.complementCount()) + ")";
    int found = contrast.findings().size();
    if (found == 0) {
      return "No pattern sets " + focus + " apart from " + rest + " more than chance would.";
    }
    int headlines = contrast.headlines().size();
    return count(found, "pattern")
        + (found == 1 ? " sets " : " set ")
        + focus
        + " apart from "
        + rest
        + (headlines == found
            ? "."
            : "; " + headlines + (headlines == 1 ? " tells" : " tell") + " the story.");
  }

  /** What was searched, and what to keep in mind in reading the result. */
  public static List<String> cautions(Contrast contrast) {
    List<String> cautions = new ArrayList<>(contrast.scope());
    sizes(contrast.groups()).ifPresent(cautions::add);
    if (contrast.findings().isEmpty()) {
      cautions.add(
          "This does not show that the groups are alike: a weak difference needs more graphs, and a"
              + " rarer or larger pattern was not tested.");
    }
    return cautions;
  }

  /** The verdict, the numbered headlines and the cautions. */
  public static String of(Contrast contrast) {
    List<String> lines = new ArrayList<>(List.of(verdict(contrast), ""));
    List<Finding> headlines = contrast.headlines();
    for (int h = 0; h < headlines.size(); h++) {
      Finding finding = headlines.get(h);
      lines.add(String.format(Locale.ROOT, "%2d. %s", h + 1, name(finding.pattern().graph())));
      lines.add("    in " + shares(finding, contrast.groups()) + "; " + figures(finding));
    }
    lines.addAll(headlines.isEmpty() ? List.of() : List.of(""));
    lines.addAll(cautions(contrast));
    return String.join("\n", lines);
  }

  /** The description and what {@link #gloss} says; or the shape, where labels repeat. */
  public static String name(Graph pattern) {
    String gloss = gloss(pattern);
    if (pattern.kind() != Graph.Kind.MOLECULE && !gloss.isEmpty()) {
      return ShapeText.withLabels(pattern);
    }
    String description = Wording.clip(pattern.toString(), LONGEST_DESCRIPTION);
    return gloss.isEmpty() ? description : description + " (" + gloss + ")";
  }

  /** A fragment's chemical groups, or the shape of a pattern whose labels repeat; may be empty. */
  public static String gloss(Graph pattern) {
    if (pattern.kind() == Graph.Kind.MOLECULE) {
      return new ChemicalGroups().name(pattern, 3);
    }
    return SetMiner.fits(List.of(pattern)) ? "" : ShapeText.of(pattern);
  }

  /** The name as the subject of a sentence, which should not start with a numbered label. */
  private static String subject(Graph pattern) {
    boolean listed = pattern.kind() != Graph.Kind.MOLECULE && gloss(pattern).isEmpty();
    return (listed ? "The pattern " : "") + name(pattern);
  }

  /** "molecule" or "graph". */
  public static String noun(Graph graph) {
    return graph.kind() == Graph.Kind.MOLECULE ? "molecule" : "graph";
  }

  private static String share(long held, long of) {
    return Wording.number(held) + " (" + Wording.percent((double) held / Math.max(1, of)) + ")";
  }

  private static Optional<String> sizes(Groups groups) {
    int focus = medianSize(groups.side(true));
    int rest = medianSize(groups.side(false));
    if (Math.max(focus, rest) <= 1 + LARGER * Math.min(focus, rest)) {
      return Optional.empty();
    }
    return Optional.of(
        "Size may explain a part: the "
            + noun(groups.graphs().get(0))
            + "s of "
            + groups.name(focus > rest)
            + " are larger (median "
            + Wording.number(Math.max(focus, rest))
            + (groups.areMolecules() ? " bonds" : " edges")
            + " against "
            + Wording.number(Math.min(focus, rest))
            + "), and so hold more of most patterns.");
  }

  private static int medianSize(List<Graph> graphs) {
    return graphs.stream().mapToInt(Graph::edgeCount).sorted().toArray()[graphs.size() / 2];
  }
}
