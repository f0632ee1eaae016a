package graphstreams.report.draw;

import graphstreams.Internal;
import graphstreams.drift.Evidence;
import graphstreams.drift.Evidence.BlockMap;
import graphstreams.drift.Evidence.PatternShift;
import graphstreams.graph.Graph;
import graphstreams.run.RunRecord;
import java.util.List;
import java.util.stream.Collectors;

/** How to read the {@link Tiles}, in a few sentences for someone who has not read the manual. */
@Internal
public final class Keys {
  private static final String MOLECULES =
      " Fragments show no hydrogens: any atom may carry more bonds. A circle or a dashed second"
          + " line marks aromatic bonds.";

  private Keys() {}

  /** The key to the evidence of one change or several; empty if it needs none. */
  public static String toEvidence(List<Evidence> evidence) {
    return evidence.stream()
        .map(Keys::to)
        .filter(key -> !key.isEmpty())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  /** The key to a miner's final patterns, of which there is one at least. */
  public static String toPatterns(RunRecord record) {
    return "The shares are those among "
        + record.patternWindow()
        + ". A closed pattern is a frequent subgraph that cannot grow without becoming rarer."
        + toDrawing(record.patterns().get(0).graph());
  }

  private static String to(Evidence part) {
    if (part instanceof PatternShift shift) {
      return "The bars give the share of graphs that hold a pattern." + toDrawing(shift.pattern());
    }
    if (part instanceof Evidence.NetworkShift) {
      return "The two pictures show the part of the network that moved most, with its heaviest links. A wider line is a"
          + " heavier link; orange rose, blue fell, and a pale hairline has gone. A grey bar is the"
          + " usual or expected figure, and a coloured bar the new one.";
    }
    return part instanceof BlockMap
        ? "A block is a group of vertices that connect alike. A cell gives the density between two"
            + " blocks: the share of their possible edges that are present."
        : "";
  }

  private static String toDrawing(Graph graph) {
    return graph.kind() == Graph.Kind.MOLECULE ? MOLECULES : "";
  }
}
