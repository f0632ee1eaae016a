package graphstreams.mining.summary;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.io.GraphFiles;
import graphstreams.mining.Pattern;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InformativeTest {
  private static Pattern in(int support, String smiles) {
    return new Pattern(GraphFiles.smiles(smiles), support, 100);
  }

  @Test
  void leadsWithNeitherTheTinyNorAVariantOfAnEarlierOne() {
    Pattern anilide = in(30, "CC(=O)Nc1ccccc1");
    Pattern sulfonamide = in(15, "CS(=O)(=O)N");
    List<Pattern> patterns =
        List.of(
            in(100, "C"),
            in(98, "CC"),
            in(90, "O"),
            in(31, "C(=O)Nc1ccccc1"),
            anilide,
            sulfonamide);
    assertThat(Informative.few(patterns, 2)).containsExactly(anilide, sulfonamide);
    assertThat(Informative.few(patterns, 10)).containsExactlyInAnyOrderElementsOf(patterns);
  }

  @ParameterizedTest
  @CsvSource({
    "N=[N+]=[N-], azide",
    "NC(=O)N, urea",
    "OS(=O)(=O)c1cccc2ccccc12, 'with sulfonate, naphthalene'",
    "CCC, ''"
  })
  void namesGroupsButNotTheirParts(String smiles, String name) {
    assertThat(new ChemicalGroups().name(GraphFiles.smiles(smiles), 3)).isEqualTo(name);
  }
}
