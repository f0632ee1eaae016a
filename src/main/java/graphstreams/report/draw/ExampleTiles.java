package graphstreams.report.draw;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.drift.Evidence.Example;
import graphstreams.graph.Graph;
import java.util.List;
import java.util.Optional;

/** Draws the molecules that came before and after a drift, each with its headline marked. */
@Internal
public final class ExampleTiles {
  private static final int LONGEST_CAPTION = 60;
  private static final int LONGEST_NAME = 24;

  private ExampleTiles() {}

  /** A tile for each example among a change's evidence. */
  public static List<Tile> of(Change change) {
    return change.evidence().stream()
        .filter(Example.class::isInstance)
        .map(part -> of((Example) part))
        .toList();
  }

  /** Examples come only with whole rings. */
  static Tile of(Example example) {
    Graph molecule = example.graph();
    String name =
        molecule.name() == null ? "" : " · " + Wording.clip(molecule.name(), LONGEST_NAME);
    String heading = (example.after() ? "a molecule after" : "a molecule before") + name;
    Graph marked = example.pattern();
    Optional<Sketch> picture =
        marked == null
            ? MoleculePicture.of(molecule, Graph.builder(Graph.Kind.MOLECULE).build(), new int[0])
            : FragmentTiles.holder(molecule, marked, true, heading).map(t -> t.pictures().get(0));
    String caption =
        marked == null ? "" : "marked: " + Wording.clip(marked.toString(), LONGEST_CAPTION);
    return new Tile(
        heading, example.after() ? Ink.RISE : Ink.LINE, picture.stream().toList(), caption);
  }
}
