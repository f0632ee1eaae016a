package graphstreams.report.draw;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.drift.Evidence.Example;
import graphstreams.graph.Graph;
import java.util.List;
import java.util.Objects;

/** Draws the molecules that came before and after a drift, each with its headline marked. */
@Internal
public final class ExampleTiles {
  private static final int LONGEST_CAPTION = 120;

  private ExampleTiles() {}

  /** A tile for each example among a change's evidence. */
  public static List<Tile> of(Change change) {
    return change.evidence().stream()
        .filter(Example.class::isInstance)
        .map(part -> of((Example) part))
        .toList();
  }

  static Tile of(Example example) {
    Graph molecule = example.graph();
    return new Tile(
        example.after() ? "a molecule from after" : "a molecule from before",
        example.after() ? Ink.RISE : Ink.LINE,
        MoleculePicture.of(molecule).stream().toList(),
        Wording.clip(
            Objects.requireNonNullElse(molecule.name(), molecule.toString()), LONGEST_CAPTION));
  }
}
