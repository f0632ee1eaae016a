package graphstreams.mining.summary;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.GraphFiles;
import graphstreams.mining.PatternMatcher;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Names the best-known groups in a molecule fragment, for a reader who does not think in SMILES.
 */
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
          new Group("azide", "N=[N+]=[N-]"),
          new Group("sulfonamide", "NS(=O)=O"),
          new Group("sulfonate", "CS(=O)(=O)O"),
          new Group("phosphate", "OP(=O)(O)O"),
          new Group("azo", "CN=NC"),
          new Group("thiourea", "NC(=S)N"),
          new Group("thiocarbamate", "NC(=S)O"),
          new Group("thioamide", "NC=S"),
          new Group("urea", "NC(=O)N"),
          new Group("carbamate", "NC(=O)O"),
          new Group("amide", "NC=O"),
          new Group("ester", "COC(C)=O"),
          new Group("ester or acid", "OC=O"),
          new Group("nitro", "O=[N+][O-]"),
          new Group("sulfonyl", "O=S=O"),
          new Group("disulfide", "CSSC"),
          new Group("nitrile", "C#N"),
          new Group("epoxide", "C1OC1"),
          new Group("uracil ring", "O=c1cc[nH]c(=O)[nH]1"),
          new Group("trifluoromethyl", "FC(F)F"),
          new Group("purine", "c1ncc2[nH]cnc2n1"),
          new Group("indole", "c1ccc2[nH]ccc2c1"),
          new Group("quinoline", "c1ccc2ncccc2c1"),
          new Group("naphthalene", "c1ccc2ccccc2c1"),
          new Group("biphenyl", "c1ccccc1-c1ccccc1"),
          new Group("pyrimidine ring", "c1cncnc1"),
          new Group("pyridine ring", "c1ccncc1"),
          new Group("imidazole ring", "c1c[nH]cn1"),
          new Group("thiazole ring", "c1cscn1"),
          new Group("thiophene ring", "c1ccsc1"),
          new Group("furan ring", "c1ccoc1"),
          new Group("piperazine ring", "C1CNCCN1"),
          new Group("morpholine ring", "C1COCCN1"),
          new Group("piperidine ring", "C1CCNCC1"),
          new Group("oxolane ring", "C1CCOC1"),
          new Group("aryl chloride", "Clc1ccccc1"),
          new Group("carbonyl", "C=O"),
          new Group("benzene ring", "c1ccccc1"),
          new Group("cyclohexane ring", "C1CCCCC1"));

  /** The last so many groups are named only for want of another. */
  private static final int COMMONPLACE = 3;

  private final PatternMatcher matcher =
      new PatternMatcher(GROUPS.stream().map(Group::graph).toList());

  /** Whether a pattern is a molecule fragment with a group that has a name. */
  public boolean canName(Graph pattern) {
    return pattern.kind() == Graph.Kind.MOLECULE && !groupsIn(pattern).isEmpty();
  }

  /** Such as " (amide)" or " (with amide)", or nothing. */
  public String remark(Graph fragment) {
    String name = name(fragment, 1);
    return name.isEmpty() ? "" : " (" + name + ")";
  }

  /** Such as "amide" or "with azide, uracil ring", with up to so many groups; or nothing. */
  public String name(Graph fragment, int most) {
    List<Group> named = new ArrayList<>();
    BitSet left = groupsIn(fragment);
    while (!left.isEmpty() && named.size() < most) {
      Group group = GROUPS.get(left.nextSetBit(0));
      named.add(group);
      left.andNot(matcher.match(group.graph));
      left.clear(GROUPS.size() - COMMONPLACE, GROUPS.size());
    }
    if (named.isEmpty()) {
      return aromaticity(fragment);
    }
    return (named.get(0).graph.edgeCount() == fragment.edgeCount() ? "" : "with ")
        + String.join(", ", named.stream().map(Group::name).toList());
  }

  /** The groups are written without charges and small letters, which a fragment may have. */
  private BitSet groupsIn(Graph fragment) {
    GraphBuilder plain = Graph.builder(Graph.Kind.MOLECULE);
    for (int v = 0; v < fragment.vertexCount(); v++) {
      String element = fragment.vertexLabel(v).replaceAll("[-+].*", "");
      plain.addVertex(element.length() == 1 ? element.toUpperCase(Locale.ROOT) : element);
    }
    for (int e = 0; e < fragment.edgeCount(); e++) {
      plain.addEdge(fragment.source(e), fragment.target(e), fragment.edgeLabel(e));
    }
    return matcher.match(plain.build());
  }

  private static String aromaticity(Graph fragment) {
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
        ? "aromatic"
        : "heteroaromatic";
  }
}
