package graphstreams.report.draw;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.PatternMatcher;
import graphstreams.mining.contrast.Finding;
import graphstreams.mining.contrast.Groups;
import graphstreams.mining.summary.Examples;
import graphstreams.report.draw.Sketch.Anchor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Draws patterns with their figures, and real molecules with a fragment marked. */
@Internal
public final class FragmentTiles {
  private static final int LONGEST_NAME = 16;
  private static final int LONGEST_CAPTION = 200;
  private static final double BAR_LENGTH = 56;

  private FragmentTiles() {}

  /** A pattern under a heading, with its support, and that in the complement if there is one. */
  public static Tile of(Pattern pattern, String heading) {
    List<String> groups =
        pattern.complementCounted() > 0 ? List.of("focus", "others") : List.of("held by");
    return tile(pattern, heading, Ink.TEXT, bars(pattern, groups, ""));
  }

  /** A finding, with its share in both groups. The heading starts with these words. */
  public static Tile of(Finding finding, Groups groups, String start) {
    boolean focus = finding.favoursFocus();
    List<String> names = List.of(groups.focusName(), groups.complementName());
    return tile(
        finding.pattern(),
        start + "more in " + Wording.clip(groups.name(focus), 2 * LONGEST_NAME),
        focus ? Ink.RISE : Ink.LINE,
        bars(finding.pattern(), names, FragmentText.figures(finding)));
  }

  /** Up to so many of these molecules that hold the fragment, each with it marked. */
  public static List<Tile> examples(Graph fragment, boolean rings, List<Graph> graphs, int most) {
    if (fragment.kind() != Graph.Kind.MOLECULE) {
      return List.of();
    }
    return Examples.of(fragment, rings, graphs, most).stream()
        .flatMap(molecule -> holder(molecule, fragment, rings, title(molecule)).stream())
        .toList();
  }

  /**
   * A molecule with one place of a fragment marked, and its SMILES below. Empty if it does not hold
   * the fragment, is no molecule or cannot be drawn.
   */
  public static Optional<Tile> holder(
      Graph molecule, Graph fragment, boolean rings, String heading) {
    if (molecule.kind() != Graph.Kind.MOLECULE) {
      return Optional.empty();
    }
    String caption = Wording.clip(Objects.toString(molecule.smiles(), ""), LONGEST_CAPTION);
    return Optional.ofNullable(new PatternMatcher(List.of(fragment), rings).embedding(0, molecule))
        .flatMap(places -> MoleculePicture.of(molecule, fragment, places))
        .map(picture -> new Tile(heading, Ink.MUTED, List.of(picture), caption));
  }

  private static String title(Graph molecule) {
    List<String> parts = new ArrayList<>();
    if (molecule.name() != null) {
      parts.add(Wording.clip(molecule.name(), 2 * LONGEST_NAME));
    }
    String label = molecule.classLabel();
    if (label != null) {
      parts.add(
          label.matches("-?\\d+\\.\\d+")
              ? "value " + Wording.number(Double.parseDouble(label))
              : "class " + Wording.clip(label, LONGEST_NAME));
    }
    return String.join(" · ", parts);
  }

  private static Tile tile(Pattern pattern, String heading, int ink, Sketch bars) {
    Tile plain = Tiles.of(pattern);
    List<Sketch> pictures = new ArrayList<>(plain.pictures());
    boolean drawn = pattern.graph().kind() == Graph.Kind.MOLECULE && !pictures.isEmpty();
    String caption = drawn ? FragmentText.gloss(pattern.graph()) : plain.caption();
    pictures.add(bars);
    return new Tile(heading, ink, List.copyOf(pictures), caption);
  }

  /**
   * A bar for each group, and a line below. Two are scaled to the longer, as both may be far below
   * 1%.
   */
  private static Sketch bars(Pattern pattern, List<String> groups, String below) {
    List<String> names =
        groups.stream().map(name -> Wording.clipStart(name, LONGEST_NAME)).toList();
    double[] shares = {pattern.share(), pattern.complementShare()};
    List<String> figures =
        List.of(
            Wording.percent(shares[0]) + " (" + Wording.number(pattern.support()) + ")",
            Wording.percent(shares[1]) + " (" + Wording.number(pattern.complementSupport()) + ")");
    double start = 4 + names.stream().mapToDouble(Sketch::widthOf).max().orElse(0);
    double end = figures.stream().mapToDouble(Sketch::widthOf).max().orElse(0);
    double full = names.size() == 1 ? 1 : Math.max(shares[0], shares[1]);
    Sketch sketch =
        new Sketch(
            Math.max(start + BAR_LENGTH + 4 + end, 0.9 * Sketch.widthOf(below)),
            16.0 * (names.size() + (below.isEmpty() ? 0 : 1)));
    if (!below.isEmpty()) {
      sketch.text(sketch.width / 2.0, sketch.height - 8, below, Anchor.MIDDLE, Ink.MUTED);
    }
    for (int row = 0; row < names.size(); row++) {
      double y = 8 + 16 * row;
      int ink = row == 0 && names.size() > 1 ? Ink.RISE : Ink.LINE;
      if (names.size() == 1) {
        sketch.add(new Sketch.Box(start, y - 5, BAR_LENGTH, 10, 0, Ink.RULE, Sketch.NONE));
      }
      sketch.text(0, y, names.get(row), Anchor.START, Ink.MUTED);
      sketch.add(
          new Sketch.Box(start, y - 5, BAR_LENGTH * shares[row] / full, 10, 0, ink, Sketch.NONE));
      sketch.text(sketch.width, y, figures.get(row), Anchor.END, Ink.TEXT);
    }
    return sketch;
  }
}
