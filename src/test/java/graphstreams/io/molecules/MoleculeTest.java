package graphstreams.io.molecules;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.io.FileCase;
import graphstreams.io.GraphFiles;
import graphstreams.io.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoleculeTest {
  private static long aromaticBonds(Graph graph) {
    return IntStream.range(0, graph.edgeCount())
        .filter(e -> graph.edgeLabel(e).equals(":"))
        .count();
  }

  @ParameterizedTest
  @CsvSource({
    "c1ccccc1, C1=CC=CC=C1, 6",
    "C1:C:C:C:C:C:1, C=1C=CC=CC=1, 6",
    "c1ccccc1c1ccccc1, C1=CC=CC=C1C1=CC=CC=C1, 12",
    "c1cc[nH]c1, C1=CC=[13C]([H])N1, 5",
    "O=c1cccc[nH]1, O=C1C=CC=CN1, 6",
    "c1ccc2cccc2cc1, C1=CC=C2C=CC=C2C=C1, 10",
    "O=c1ccc(=O)cc1, O=C1C=CC(=O)C=C1, 0",
    "[2H]C([H])[C@@H](N)/C=C/[O-], CC(N)C=CO, 0"
  })
  void twoSpellingsGiveOneGraph(String one, String other, int aromatic) {
    Graph graph = GraphFiles.smiles(one);
    assertThat(aromaticBonds(graph)).isEqualTo(aromatic);
    assertThat(graph.vertexCount()).isEqualTo(GraphFiles.smiles(other).vertexCount());
    assertThat(Shapes.of(graph)).isEqualTo(Shapes.of(GraphFiles.smiles(other)));
  }

  @Test
  void chargeAndAromaticityCanTellAtomsApart() {
    String smiles = "[O-][N+]1=CC=CC=C1.[Fe++]";
    assertThat(new MoleculeGraphs().fromSmiles(smiles)).hasToString("O-N1:C:C:C:C:C:1.[Fe]");
    assertThat(new MoleculeGraphs(true, false, Spelling.NORMAL).fromSmiles(smiles))
        .hasToString("[O-]-[N+]1:C:C:C:C:C:1.[Fe+2]");
    assertThat(new MoleculeGraphs(false, true, Spelling.NORMAL).fromSmiles(smiles))
        .hasToString("O-n1:c:c:c:c:c:1.[Fe]");
  }

  @ParameterizedTest
  @CsvSource({"C:C", "O-C(:C):N", "O=C1:N:C:C:N:C:1=O"})
  void aFragmentIsReadAsWritten(String fragment) {
    assertThat(aromaticBonds(GraphFiles.smiles(fragment)))
        .isEqualTo(fragment.chars().filter(c -> c == ':').count());
  }

  @ParameterizedTest
  @CsvSource({
    "C1CC, ring is never closed",
    "CC(C, bracket is never closed",
    "C[N, bracket is never closed",
    "CC), out of place at position 3",
    "C==C, out of place",
    "CC=, leads to no atom",
    "C11, bonded to itself",
    "C1C1, bonded twice",
    "C=1CC#1, ends of a ring bond differ",
    "C[Xx], no element",
    "C%1, two digits",
    "CXC, 'X'"
  })
  void faultsAreNamed(String smiles, String cause) {
    FileCase.assertRefused(() -> GraphFiles.smiles(smiles), cause);
  }

  @Test
  @Timeout(60)
  void hugeMoleculesNeedNoDeepStackOrLongSearch() {
    assertThat(GraphFiles.smiles("C(".repeat(50_000) + "C" + ")".repeat(50_000)).edgeCount())
        .isEqualTo(50_000);
    assertThat(aromaticBonds(GraphFiles.smiles("c1ccc(cc1)".repeat(10_000)))).isEqualTo(60_000);
    assertThat(GraphFiles.smiles("c1" + "c".repeat(50_000) + "c1").edgeCount()).isEqualTo(50_002);
    FileCase.assertRefused(() -> GraphFiles.smiles("C".repeat(100_001)), "limit of 100,000 atoms");
  }

  /** Random carbon cages have odd rings, where a search without blossoms goes wrong. */
  @Test
  void aKekuleFormIsFoundWheneverThereIsOne() {
    Random random = new Random(3);
    Molecule molecule = new Molecule();
    Kekule kekule = new Kekule(molecule);
    int solved = 0;
    for (int round = 0; round < 3000; round++) {
      molecule.clear();
      int atoms = 4 + 2 * random.nextInt(6);
      int[] neighbours = new int[atoms];
      for (int atom = 0; atom < atoms; atom++) {
        molecule.addAtom(Elements.C, true, 0, 0);
      }
      for (int i = 0; i < 2 * atoms; i++) {
        int a = random.nextInt(atoms);
        int b = random.nextInt(atoms);
        if (a != b
            && (neighbours[a] & (1 << b)) == 0
            && molecule.degree[a] < 3
            && molecule.degree[b] < 3) {
          molecule.addBond(a, b, Molecule.UNMARKED);
          neighbours[a] |= 1 << b;
          neighbours[b] |= 1 << a;
        }
      }
      boolean found = kekule.assign();
      assertThat(found).isEqualTo(canPair((1 << atoms) - 1, neighbours));
      long doubles = IntStream.range(0, molecule.bonds).filter(b -> molecule.order[b] == 2).count();
      assertThat(doubles).isEqualTo(found ? atoms / 2 : 0);
      solved += found ? 1 : 0;
    }
    assertThat(solved).isBetween(500, 2500);
  }

  @ParameterizedTest
  @CsvSource({
    "C1CCC%01, C1CCC1",
    "C%97CC1CC%97C1, C2CC1CC2C1",
    "C%(100)CC0CC%(100)C0, C2CC1CC2C1",
    "F[C@TH1](Cl)(Br)I, FC(Cl)(Br)I",
    "F[Co@OH25](Cl)I, F[Co](Cl)I",
    "N[C@H](F)[CH3:12], NC(F)C"
  })
  void ringNumbersAndStereoMarksAreOnlySpelling(String one, String other) {
    assertThat(GraphFiles.smiles(one)).isEqualTo(GraphFiles.smiles(other));
  }

  /** Each cage has a Kekulé form behind two decoys, which pair only some of its atoms. */
  @ParameterizedTest
  @CsvSource({"12, 8", "40, 32"})
  void aHiddenKekuleFormIsFound(int atoms, int inDecoys) {
    Random random = new Random(4);
    Molecule molecule = new Molecule();
    Kekule kekule = new Kekule(molecule);
    for (int round = 0; round < 1000; round++) {
      molecule.clear();
      List<Integer> order = new ArrayList<>();
      IntStream.range(0, atoms)
          .forEach(atom -> order.add(molecule.addAtom(Elements.C, true, 0, 0)));
      Set<Set<Integer>> bonds = new HashSet<>();
      for (int matching = 0; matching < 3; matching++) {
        Collections.shuffle(order, random);
        for (int i = 0; i < (matching < 2 ? inDecoys : atoms); i += 2) {
          if (bonds.add(Set.copyOf(order.subList(i, i + 2)))) {
            molecule.addBond(order.get(i), order.get(i + 1), Molecule.UNMARKED);
          }
        }
      }
      assertThat(kekule.assign()).isTrue();
      assertThat(Arrays.stream(molecule.order, 0, molecule.bonds).sum())
          .isEqualTo(molecule.bonds + atoms / 2);
    }
  }

  @Test
  void aRingWithoutAKekuleFormKeepsItsAromaticBonds() {
    MoleculeGraphs reader = new MoleculeGraphs(false, true, Spelling.NORMAL);
    assertThat(aromaticBonds(reader.fromSmiles("c1cc/cc1C"))).isEqualTo(5);
    assertThat(reader.remarks()).singleElement().asString().contains("no Kekulé form");
    assertThat(reader.fromSmiles("C:C").vertexLabel(0)).isEqualTo("c");
  }

  private static boolean canPair(int free, int[] neighbours) {
    int atom = Integer.numberOfTrailingZeros(free);
    return free == 0
        || IntStream.range(0, neighbours.length)
            .filter(other -> (free & neighbours[atom] & (1 << other)) != 0)
            .anyMatch(other -> canPair(free & ~(1 << atom) & ~(1 << other), neighbours));
  }
}
