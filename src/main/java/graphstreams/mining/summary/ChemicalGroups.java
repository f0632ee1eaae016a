package graphstreams.mining.summary;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import graphstreams.mining.PatternMatcher;
import java.util.List;
import java.util.stream.IntStream;

/** Names the best-known group in a molecule fragment, for a reader who does not think in SMILES. */
@Internal
public final class ChemicalGroups {
  private record Group(String name, Graph graph) {
    Group(String name, String smiles) {
      this(name, GraphFiles.smiles(smiles));
    }
  }

  /** The more specific come first. Hydrogens are not known, so an acid looks like an ester. */
  private static final List<Group> GROUPS =
      List.of(
          new Group("sulfonamide", "NS(=O)=O"),
          new Group("urea", "NC(=O)N"),
          new Group("amide", "NC=O"),
          new Group("ester or acid", "OC=O"),
          new Group("nitro", "O=[N+][O-]"),
          new Group("sulfonyl", "O=S=O"),
          new Group("nitrile", "C#N"),
          new Group("carbonyl", "C=O"),
          new Group("trifluoromethyl", "FC(F)F"),
          new Group("pyridine ring", "c1ccncc1"),
          new Group("thiophene ring", "c1ccsc1"),
          new Group("furan ring", "c1ccoc1"),
          new Group("benzene ring", "c1ccccc1"));

  private final PatternMatcher matcher =
      new PatternMatcher(GROUPS.stream().map(Group::graph).toList());

  /** Whether a pattern is a molecule fragment with a group that has a name. */
  public boolean canName(Graph pattern) {
    return pattern.kind() == Graph.Kind.MOLECULE && !matcher.match(pattern).isEmpty();
  }

  /** Such as " (amide)" or " (with amide)", or nothing. */
  public String remark(Graph fragment) {
    int first = matcher.match(fragment).nextSetBit(0);
    if (first >= 0) {
      Group group = GROUPS.get(first);
      return (group.graph.edgeCount() == fragment.edgeCount() ? " (" : " (with ")
          + group.name
          + ")";
    }
    List<String> inRings =
        IntStream.range(0, fragment.edgeCount())
            .filter(e -> fragment.edgeLabel(e).equals(":"))
            .flatMap(e -> IntStream.of(fragment.source(e), fragment.target(e)))
            .mapToObj(fragment::vertexLabel)
            .toList();
    if (inRings.isEmpty()) {
      return "";
    }
    return inRings.stream().allMatch(atom -> atom.equalsIgnoreCase("C"))
        ? " (aromatic)"
        : " (heteroaromatic)";
  }
}
