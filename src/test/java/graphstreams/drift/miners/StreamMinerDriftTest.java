package graphstreams.drift.miners;

import static graphstreams.drift.miners.Molecules.NCI;
import static graphstreams.drift.miners.Molecules.WEHI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.drift.Change;
import graphstreams.drift.Evidence;
import graphstreams.drift.Evidence.Movement;
import graphstreams.drift.Evidence.PatternShift;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.GraphFiles;
import graphstreams.mining.Pattern;
import graphstreams.mining.PatternMatcher;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.index.RingBonds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The adaptive miners' events. The long runs are in the benchmark {@code StreamMiners}. */
@Tag("slow")
class StreamMinerDriftTest {
  @ParameterizedTest
  @ValueSource(strings = {"live", "adwin", "seqDrift"})
  void reportsASwitchOnceWhereverItFallsInABatch(String name) {
    for (int before : new int[] {3990, 4000, 4011, 5000}) {
      List<Graph> stream = new Molecules(before).then(NCI, before).then(WEHI, 3000).stream();
      assertThat(drifts(miner(name, new MinerSettings("40%").batch(2000)), stream))
          .singleElement()
          .satisfies(
              drift -> {
                assertThat(drift.index() - before).isBetween(1L, 1000L);
                assertThat(drift.start()).isCloseTo(before + 1, within(30L));
              });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"live", "adwin", "seqDrift"})
  void isQuietAndKeepsItsPatternsOnASteadyStream(String name) {
    StreamMiner miner = miner(name, new MinerSettings("30%").batch(2000));
    assertThat(drifts(miner, new Molecules(4).then(NCI, 60_000).stream())).isEmpty();
    assertThat(miner.patterns())
        .hasSizeGreaterThan(15)
        .allSatisfy(
            pattern -> assertThat(pattern.share()).isCloseTo(share(pattern, NCI), within(0.01)));
  }

  @Test
  void explainsADriftWithTheTrueSupportsAndKnowsAReturn() {
    List<Graph> stream = new Molecules(5).then(NCI, 3000).then(WEHI, 3000).then(NCI, 1000).stream();
    List<Change> drifts = drifts(StreamMiner.live(new MinerSettings("20%")), stream);
    assertThat(drifts).hasSize(2);
    assertThat(drifts.get(0).description()).contains("amide").doesNotContain("return");
    assertThat(drifts.get(1).description()).contains("return to the regime of graphs 1 to");
    List<PatternShift> shifts =
        drifts.get(0).evidence().stream().map(PatternShift.class::cast).toList();
    assertThat(shifts).filteredOn(PatternShift::headline).hasSizeBetween(2, 5);
    assertThat(shifts)
        .extracting(PatternShift::movement)
        .contains(Movement.APPEARED, Movement.ROSE);
    for (PatternShift shift : shifts) {
      Pattern pattern = new Pattern(shift.pattern(), 0, 0);
      assertThat(shift.before()).isCloseTo(share(pattern, NCI), within(0.05));
      assertThat(shift.after()).isCloseTo(share(pattern, WEHI), within(0.13));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"live", "adwin", "seqDrift"})
  void findsADriftThatIsOnlyANewPattern(String name) {
    List<Graph> salted = NCI.stream().map(StreamMinerDriftTest::withXenon).toList();
    List<Graph> stream = new Molecules(6).then(NCI, 8500).then(salted, 2000).stream();
    assertThat(drifts(miner(name, new MinerSettings("40%").batch(1000)), stream))
        .singleElement()
        .satisfies(
            drift -> {
              assertThat(drift.start()).isEqualTo(8501);
              assertThat(drift.description()).contains("[Xe] became frequent, from 0% to 100%");
            });
  }

  @Test
  void aShortSeriesOfLikeMoleculesIsAWarningAndNoDrift() {
    List<Graph> series = List.of(GraphFiles.smiles("c1ccncc1S(=O)(=O)NCCCCCC"));
    List<Graph> stream = new Molecules(7).then(NCI, 5000).then(series, 24).then(NCI, 1000).stream();
    StreamMiner miner = StreamMiner.live(new MinerSettings("10%"));
    assertThat(stream.stream().flatMap(graph -> miner.observe(graph).stream()))
        .extracting(Change::kind)
        .containsExactly(Change.Kind.WARNING, Change.Kind.INTERNAL);
  }

  @Test
  void withRingsADriftNamesWholeFragmentsAndShowsMoleculesOfBothSides() {
    List<Graph> stream = new Molecules(3).then(NCI, 2500).then(WEHI, 2500).stream();
    StreamMiner miner = StreamMiner.live(new MinerSettings("10%").rings(true).batch(1000));
    List<Change> drifts = drifts(miner, stream);
    assertThat(drifts).hasSize(1);
    List<Boolean> sides = new ArrayList<>();
    for (Evidence part : drifts.get(0).evidence()) {
      if (part instanceof Evidence.PatternShift shift) {
        Graph fragment = shift.pattern();
        BitSet inRings = RingBonds.of(fragment);
        assertThat(IntStream.range(0, fragment.edgeCount()))
            .allMatch(e -> inRings.get(e) || !fragment.edgeLabel(e).equals(":"));
      } else if (part instanceof Evidence.Example example) {
        sides.add(example.after());
        assertThat(example.after() ? WEHI : NCI).contains(example.graph());
        assertThat(example.pattern() == null || holds(example.graph(), example.pattern())).isTrue();
      }
    }
    assertThat(sides).containsExactly(false, false, false, true, true, true);
    List<Graph> window = stream.subList((int) drifts.get(0).index(), stream.size());
    List<Pattern> exact = new SubgraphMiner("10%").rings(true).mine(window);
    assertThat(Agreement.of(miner.patterns(), exact, 0.02)).isGreaterThan(0.95);
  }

  @Test
  void withRingsASteadyStreamIsQuiet() {
    StreamMiner miner = StreamMiner.live(new MinerSettings("10%").rings(true).batch(2000));
    assertThat(drifts(miner, new Molecules(4).then(WEHI, 10_000).stream())).isEmpty();
    assertThat(miner.untested()).isNull();
  }

  private static boolean holds(Graph molecule, Graph fragment) {
    return new PatternMatcher(List.of(fragment), true).match(molecule).get(0);
  }

  @Test
  void aGapBelowTheLeastShiftIsNoDrift() {
    List<Graph> stream = new Molecules(8).then(coins(50), 5000).then(coins(60), 5000).stream();
    assertThat(drifts(StreamMiner.live(new MinerSettings("30%")), stream)).hasSize(1);
    assertThat(drifts(StreamMiner.live(new MinerSettings("30%").minShift(30)), stream)).isEmpty();
  }

  @Test
  void saysSoWhenTheStreamEndsTooSoon() {
    StreamMiner miner = StreamMiner.live(new MinerSettings("40%"));
    assertThat(miner.untested()).contains("needs 500 graphs");
    assertThat(drifts(miner, new Molecules(9).then(NCI, 2000).then(WEHI, 150).stream())).isEmpty();
    assertThat(miner.notes()).singleElement().asString().contains("before the warning");
  }

  private static StreamMiner miner(String name, MinerSettings settings) {
    return switch (name) {
      case "adwin" -> StreamMiner.adwin(settings);
      case "seqDrift" -> StreamMiner.seqDrift(settings);
      default -> StreamMiner.live(settings);
    };
  }

  private static List<Change> drifts(StreamMiner miner, List<Graph> stream) {
    return stream.stream().flatMap(g -> miner.observe(g).stream()).filter(Change::isDrift).toList();
  }

  private static double share(Pattern pattern, List<Graph> pool) {
    PatternMatcher matcher = new PatternMatcher(List.of(pattern.graph()));
    return (double) pool.stream().filter(graph -> matcher.match(graph).get(0)).count()
        / pool.size();
  }

  private static List<Graph> coins(int heads) {
    List<Graph> pool = new ArrayList<>(Collections.nCopies(heads, Graph.edge("a", "b", "", false)));
    pool.addAll(Collections.nCopies(100 - heads, Graph.edge("c", "d", "", false)));
    return pool;
  }

  private static Graph withXenon(Graph molecule) {
    GraphBuilder builder = Graph.builder(Graph.Kind.MOLECULE);
    for (int v = 0; v < molecule.vertexCount(); v++) {
      builder.addVertex(molecule.vertexLabel(v));
    }
    for (int e = 0; e < molecule.edgeCount(); e++) {
      builder.addEdge(molecule.source(e), molecule.target(e), molecule.edgeLabel(e));
    }
    builder.addVertex("Xe");
    return builder.build();
  }
}
