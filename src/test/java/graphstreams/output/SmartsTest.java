package graphstreams.output;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.SmartsPattern;
import org.openscience.cdk.smiles.SmilesParser;

class SmartsTest {
  @ParameterizedTest
  @CsvSource({
    "false,false,false",
    "true,true,false",
    "false,false,true",
    "true,false,true",
    "false,true,true"
  })
  void cdkMatchesTheMoleculesThatWeDo(boolean charges, boolean aromatic, boolean rings)
      throws InvalidSmilesException {
    List<Graph> all =
        GraphFiles.open(
                "example:nci.smi.gz",
                new GraphFileSettings().charges(charges).aromaticAtoms(aromatic))
            .toList();
    SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
    List<Graph> ours = new ArrayList<>();
    List<IAtomContainer> theirs = new ArrayList<>();
    for (int g = 0; g < all.size(); g += 20) {
      IAtomContainer molecule = parser.parseSmiles(all.get(g).smiles());
      // SMARTS cannot tell a large ring's bond from a small one's.
      if (!rings
          || Arrays.stream(Cycles.mcb(molecule).paths()).allMatch(ring -> ring.length <= 9)) {
        SmartsPattern.prepare(molecule);
        ours.add(all.get(g));
        theirs.add(molecule);
      }
    }
    Smarts smarts = new Smarts(charges, aromatic, rings);
    Map<Pattern, int[]> mined =
        new SubgraphMiner(rings ? "4" : "10").rings(rings).mineWithHolders(ours);
    assertThat(mined).hasSizeGreaterThan(200);
    mined.forEach(
        (pattern, holders) -> {
          String text = smarts.of(pattern.graph());
          SmartsPattern query = SmartsPattern.create(text).setPrepare(false);
          assertThat(
                  IntStream.range(0, ours.size())
                      .filter(g -> query.matches(theirs.get(g)))
                      .toArray())
              .as(text)
              .isEqualTo(holders);
        });
    String table =
        String.join("", mined.keySet().stream().map(one -> smarts.of(one.graph())).toList());
    assertThat(Smarts.behind(table)).isEqualTo(smarts);
  }

  @Test
  void aFragmentWithALargeRingStillMatchesItself() {
    assertThat(new Smarts(false, false, true).of(GraphFiles.smiles("[Pt]C1CCCCCCCC1")))
        .isEqualTo("[#78]-!@[#6]1-[#6]-[#6]-[#6]-[#6]-[#6]-[#6]-[#6]-[#6]-1");
  }
}
