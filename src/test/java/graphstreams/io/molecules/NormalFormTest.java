package graphstreams.io.molecules;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.io.FileCase;
import graphstreams.io.GraphFiles;
import graphstreams.io.Shapes;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormalFormTest extends FileCase {
  private final MoleculeGraphs normal = new MoleculeGraphs(true, true, Spelling.NORMAL);
  private final MoleculeGraphs written = new MoleculeGraphs(true, true, Spelling.AS_WRITTEN);

  /** The first of each line is the normal form. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "C[N+](=O)[O-] CN(=O)=O O=N(=O)C",
        "[O-][N+](=O)[O-] O=N(=O)[O-]",
        "c1cc[n+]([O-])cc1 c1ccn(=O)cc1 C1=CC=N(=O)C=C1 C1:C:C:N(=O):C:C:1",
        "Cc1no[n+]([O-])c1 CC1=NON(=O)=C1",
        "C[N+](C)(C)[O-] CN(C)(C)=O",
        "CC=[N+](C)[O-] CC=N(C)=O",
        "CN=[N+](C)[O-] CN=N(C)=O",
        "CC#[N+][O-] CC#N=O",
        "N#[N+][O-] N#N=O [N-]=[N+]=O",
        "CN=[N+]=[N-] CN=N#N C[N-][N+]#N",
        "CC=[N+]=[N-] CC=N#N C[CH-][N+]#N",
        "C[N+]#[C-] CN=[C]",
        "c1cc[n+]([N-]C)cc1 C1=CC=N(=NC)C=C1",
        "CS(C)=O C[S+](C)[O-] C[S@@+]([O-])C",
        "CS(C)(=O)=O C[S+2](C)([O-])[O-] C[S+](C)(=O)[O-]",
        "O=S1C=CC=C1 [O-][s+]1cccc1",
        "CS(C)=NC C[S+](C)[N-]C",
        "CP(C)(C)=O C[P+](C)(C)[O-]",
        "CP(C)(C)=S C[P+](C)(C)[S-]",
        "CP(C)(C)=C C[P+](C)(C)[CH2-]",
        "CP(C)(=O)[S-] C[P+](C)([S-])[O-]",
        "C[Se](C)=O C[Se+](C)[O-]",
        "CI=O C[I+][O-]",
        "[O-][Cl+3]([O-])([O-])[O-] O=Cl(=O)(=O)[O-]"
      })
  void everySpellingGivesTheNormalForm(String line) {
    String[] spellings = line.split(" ", -1);
    Object expected = Shapes.of(written.fromSmiles(spellings[0]));
    for (String spelling : spellings) {
      assertThat(Shapes.of(normal.fromSmiles(spelling))).as(spelling).isEqualTo(expected);
      if (!spelling.equals(spellings[0])) {
        assertThat(Shapes.of(written.fromSmiles(spelling))).as(spelling).isNotEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c1ccccc1[N+]#N",
        "CN=O",
        "CC#N",
        "CN=C",
        "C[S+](C)CC(=O)[O-]",
        "C[N+](C)(C)C",
        "CS(=O)(=O)[O-]",
        "C[n+]1cc([O-])on1",
        "ClC(Cl)Cl",
        "[O-]Cl"
      })
  void otherMoleculesAreLeftAlone(String smiles) {
    assertThat(normal.fromSmiles(smiles)).isEqualTo(written.fromSmiles(smiles));
    assertThat(normal.remarks()).isEmpty();
  }

  @Test
  void everyFragmentOfANormalFormReadsBackAsItself() {
    List<Graph> molecules =
        graphs("CN(=O)=O / CN=N#N / CC=N#N / CC#N=O / OCl(=O)(=O)=O / CI(=O)(O)O");
    List<Pattern> fragments =
        new SubgraphMiner("1").kind(SubgraphMiner.Kind.FREQUENT).mine(molecules);
    assertThat(fragments).hasSizeGreaterThan(25);
    for (Pattern fragment : fragments) {
      Graph again = GraphFiles.smiles(fragment.description());
      assertThat(Shapes.of(again))
          .as(fragment.description())
          .isEqualTo(Shapes.of(fragment.graph()));
    }
  }

  @Test
  void aNoteCountsWhatWasRespeltAndTheTextIsKept() {
    String lines = "CN(=O)=O a / C[N+](=O)[O-] b";
    List<Graph> both = graphs(lines);
    assertThat(Shapes.of(both.get(0))).isEqualTo(Shapes.of(both.get(1)));
    assertThat(both).extracting(Graph::smiles).containsExactly("CN(=O)=O", "C[N+](=O)[O-]");
    assertThat(notes).anyMatch(note -> note.contains("-asWritten") && note.endsWith(": 1"));
    graphSettings.asWritten(true);
    assertThat(shapes(graphs(lines))).containsExactly("C-N(=O)=O", "C-N(-O)=O");
  }
}
