package graphstreams.mining.contrast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.GraphFiles;
import graphstreams.mining.Pattern;
import graphstreams.mining.PatternMatcher;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContrastMinerTest {
  private static final List<Graph> NCI = GraphFiles.read("example:nci.smi.gz");

  private static List<Graph> molecules(int count) {
    List<Graph> shuffled = new ArrayList<>(NCI);
    Collections.shuffle(shuffled, new Random(1));
    return shuffled.subList(0, count);
  }

  private static Predicate<Graph> holds(Graph fragment) {
    PatternMatcher matcher = new PatternMatcher(List.of(fragment), true);
    return graph -> !matcher.match(graph).isEmpty();
  }

  private static Contrast contrast(List<Graph> graphs, Predicate<Graph> inFocus) {
    BitSet focus = new BitSet();
    IntStream.range(0, graphs.size()).forEach(g -> focus.set(g, inFocus.test(graphs.get(g))));
    return new ContrastMiner().contrast(new Groups(graphs, focus, "these", "those", List.of()));
  }

  private static void assertIs(Finding finding, Graph fragment) {
    Graph found = finding.pattern().graph();
    assertThat(found).matches(holds(fragment));
    assertThat(found.edgeCount()).isEqualTo(fragment.edgeCount());
  }

  @ParameterizedTest
  @ValueSource(strings = {"NC=O", "Clc1ccccc1", "c1ccncc1"})
  void aPlantedFragmentIsTheOnlyHeadline(String smiles) {
    Graph planted = GraphFiles.smiles(smiles);
    Predicate<Graph> holder = holds(planted);
    Random random = new Random(2);
    Contrast contrast =
        contrast(molecules(1000), graph -> random.nextDouble() < (holder.test(graph) ? 0.9 : 0.05));
    assertThat(contrast.findings()).hasSizeGreaterThan(3);
    assertThat(contrast.headlines()).hasSize(1);
    assertIs(contrast.headlines().get(0), planted);
  }

  @Test
  void twoCausesAreTwoHeadlinesEachOnItsSide() {
    Graph nitro = GraphFiles.smiles("O=[N+][O-]");
    Graph pyridine = GraphFiles.smiles("c1ccncc1");
    Graph carbonyl = GraphFiles.smiles("C=O");
    Contrast both = contrast(molecules(600), holds(nitro).or(holds(pyridine)));
    assertThat(both.headlines()).hasSize(2).allMatch(Finding::favoursFocus);
    Finding lacking = contrast(molecules(600), holds(carbonyl).negate()).headlines().get(0);
    assertIs(lacking, carbonyl);
    assertThat(lacking.favoursFocus()).isFalse();
    assertThat(lacking.oddsRatio()).isZero();
  }

  @Test
  void countsAndPValuesAreThoseOfAPlainRecount() {
    List<Graph> graphs = molecules(150);
    Predicate<Graph> large = graph -> graph.vertexCount() > 15;
    Contrast contrast = contrast(graphs, large);
    int focus = contrast.groups().focusCount();
    assertThat(contrast.findings()).isNotEmpty();
    for (Finding finding : contrast.findings()) {
      Pattern pattern = finding.pattern();
      int held = (int) graphs.stream().filter(holds(pattern.graph())).count();
      int hits = (int) graphs.stream().filter(holds(pattern.graph()).and(large)).count();
      assertThat(List.of(pattern.support(), pattern.complementSupport()))
          .containsExactly((long) hits, (long) held - hits);
      double p = FisherTest.exactP(150, focus, held, hits);
      assertThat(finding.p().doubleValue()).isCloseTo(p, within(1e-6 * p));
      assertThat(finding.adjustedP().doubleValue())
          .isBetween(0.999 * p, Math.min(0.05, 1.001 * p * contrast.tried()));
    }
  }

  /** At a true rate of 5%, more than 16 of 200 have a chance of 2%. */
  @Test
  void randomClassesRarelyGiveAnyFinding() {
    List<Graph> graphs = molecules(120);
    Random random = new Random(3);
    long withFindings =
        IntStream.range(0, 200)
            .mapToObj(
                run -> contrast(graphs, graph -> random.nextDouble() < (run % 2 == 0 ? 0.5 : 0.2)))
            .peek(contrast -> assertThat(contrast.tried()).isGreaterThan(50))
            .filter(contrast -> !contrast.findings().isEmpty())
            .count();
    assertThat(withFindings).isLessThanOrEqualTo(16);
  }

  @Test
  void aHandfulAmongThousandsIsFoundAndCountedInAll() {
    List<Graph> graphs = new ArrayList<>(NCI);
    for (String tail : List.of("C", "N", "O", "Cl", "F", "c1ccccc1", "S")) {
      graphs.add(GraphFiles.smiles("[Xe]=NC" + tail).with(null, null, "rare"));
    }
    Contrast contrast = contrast(graphs, graph -> graph.classLabel() != null);
    assertThat(contrast.headlines()).hasSize(1);
    Pattern first = contrast.headlines().get(0).pattern();
    assertThat(first.description()).contains("[Xe]");
    assertThat(List.of(first.support(), first.complementCounted()))
        .containsExactly(7L, (long) NCI.size());
    assertThat(contrast.scope().get(1)).contains("sample of 7 and 500");
  }

  @Test
  void findsARareCliqueInGraphsTooDenseToMineInFull() {
    Random random = new Random(4);
    List<Graph> graphs = new ArrayList<>();
    for (int g = 0; g < 60; g++) {
      GraphBuilder dense = Graph.builder(Graph.Kind.UNDIRECTED);
      IntStream.range(0, 24).forEach(v -> dense.addVertex("x"));
      for (int e = 0; e < 90; e++) {
        dense.addEdge(random.nextInt(12), 12 + random.nextInt(12), "");
      }
      graphs.add(
          g % 4 == 0 ? dense.addEdge(0, 1, "").build().with(null, null, "odd") : dense.build());
    }
    Contrast contrast = contrast(graphs, graph -> graph.classLabel() != null);
    assertThat(contrast.scope().get(0)).contains("of up to");
    assertThat(contrast.headlines()).hasSize(1);
    assertThat(contrast.headlines().get(0).pattern().complementSupport()).isZero();
  }

  @Test
  void worksOnNamedVerticesAndOnTwoGraphs() {
    List<Graph> teams =
        IntStream.range(0, 40)
            .mapToObj(g -> Graph.clique(List.of("p" + g % 7, g < 20 ? "ann" : "q" + g, "bob")))
            .toList();
    Contrast contrast = contrast(teams, graph -> graph.vertexLabel(1).equals("ann"));
    assertThat(contrast.headlines())
        .map(one -> one.pattern().description())
        .containsExactly("ann -- bob");
    assertThat(contrast(teams.subList(19, 21), teams.get(19)::equals).findings()).isEmpty();
  }
}
