package graphstreams.drift.miners;

import static graphstreams.drift.miners.Molecules.NCI;
import static graphstreams.drift.miners.Molecules.WEHI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import graphstreams.drift.Change;
import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stream miners' patterns, against mining the same graphs at once. */
class StreamMinerTableTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2})
  @Tag("slow")
  void theSlidingWindowIsExactAcrossADrift(double delta) {
    List<Graph> stream = new Molecules(1).then(NCI, 2200).then(WEHI, 1500).stream();
    StreamMiner miner =
        StreamMiner.windowed(new MinerSettings("20%").batch(500).delta(delta), 1000);
    for (int seen = 1; seen <= stream.size(); seen++) {
      miner.observe(stream.get(seen - 1));
      if (seen == 7 || seen == 1499 || seen == 2500 || seen == 3700) {
        List<Graph> window = stream.subList(Math.max(0, seen / 500 * 500 - 1000), seen);
        assertThat(miner.patterns()).isEqualTo(new SubgraphMiner("20%").delta(delta).mine(window));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2})
  @Tag("slow")
  void theIncrementalMinerAgreesOnASteadyStream(double delta) {
    List<Graph> stream = new Molecules(2).then(NCI, 12_345).stream();
    StreamMiner miner = StreamMiner.incremental(new MinerSettings("10%").batch(2000).delta(delta));
    stream.forEach(miner::observe);
    assertThat(
            Agreement.of(miner.patterns(), new SubgraphMiner("10%").delta(delta).mine(stream), 0))
        .isGreaterThanOrEqualTo(0.99);
  }

  @Test
  void findsAPatternThatIsClosedInTheWindowAndInNoBatch() {
    StreamMiner miner = StreamMiner.incremental(new MinerSettings("30%").batch(1000));
    molecules("CCN", 2000, "CCO", 1000).forEach(miner::observe);
    assertThat(miner.patterns())
        .extracting(Pattern::description, Pattern::support, Pattern::counted)
        .containsExactly(
            tuple("C-C", 3000L, 3000L), tuple("C-C-O", 1000L, 1000L), tuple("C-C-N", 2000L, 3000L));
  }

  @Test
  @Tag("slow")
  void theAdaptiveMinersComeBackAfterADrift() {
    List<Graph> stream = new Molecules(3).then(NCI, 3000).then(WEHI, 9000).stream();
    List<Pattern> exact = new SubgraphMiner("20%").mine(stream.subList(3000, stream.size()));
    MinerSettings settings = new MinerSettings("20%").batch(2000);
    for (StreamMiner miner :
        List.of(
            StreamMiner.live(settings),
            StreamMiner.adwin(settings),
            StreamMiner.seqDrift(settings))) {
      stream.forEach(miner::observe);
      assertThat(Agreement.of(miner.patterns(), exact, 0.02)).isGreaterThanOrEqualTo(0.9);
    }
  }

  @Test
  void anInternalChangeNamesItsCause() {
    StreamMiner miner = StreamMiner.incremental(new MinerSettings("60%").batch(10));
    List<Change> changes = new ArrayList<>();
    molecules("CN", 10, "CO", 10).forEach(graph -> changes.addAll(miner.observe(graph)));
    assertThat(changes)
        .extracting(Change::kind, Change::description)
        .containsExactly(
            tuple(
                Change.Kind.INTERNAL,
                "1 pattern ceased to tie with a larger one (C);"
                    + " 1 pattern fell below the support threshold (C-N)."));
  }

  @Test
  void aCountIsOfOneBatch() {
    StreamMiner miner = StreamMiner.incremental(new MinerSettings("500").batch(1000));
    molecules("CN", 1200, "O", 800).forEach(miner::observe);
    assertThat(miner.patterns()).extracting(Pattern::description).containsExactly("C-N");
    assertThat(miner.notes()).singleElement().asString().contains("each batch of 1000");
    assertThatThrownBy(() -> StreamMiner.live(new MinerSettings("11").batch(10)))
        .hasMessageContaining("more than a batch");
  }

  @Test
  @Tag("slow")
  void keepsLargeCommunitiesAsMemberLists() {
    StreamMiner miner = StreamMiner.incremental(new MinerSettings("50%").batch(500));
    for (int g = 0; g < 1100; g++) {
      miner.observe(
          Graph.clique(IntStream.range(g % 2, 2000 + g % 2).mapToObj(i -> "m" + i).toList()));
    }
    assertThat(miner.patterns())
        .extracting(pattern -> pattern.graph().vertexCount(), Pattern::support)
        .containsExactly(tuple(1999, 1100L), tuple(2000, 550L), tuple(2000, 550L));
  }

  private static List<Graph> molecules(String first, int firstCount, String then, int thenCount) {
    List<Graph> graphs = new ArrayList<>(Collections.nCopies(firstCount, GraphFiles.smiles(first)));
    graphs.addAll(Collections.nCopies(thenCount, GraphFiles.smiles(then)));
    return graphs;
  }
}
