package graphstreams.drift.miners;

import static graphstreams.drift.miners.Molecules.NCI;
import static graphstreams.drift.miners.Molecules.WEHI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.drift.Change;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.PatternMatcher;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternWindowsTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void onlyThePatternThatMovedLosesItsPast(boolean adwin) {
    List<Graph> stream = new ArrayList<>(Mixes.cycle("S.N*2 S.O O", 4000));
    stream.addAll(Mixes.cycle("S.N*3 N.O", 3000));
    StreamMiner miner = miner(adwin);
    assertThat(drifts(miner, stream)).hasSize(1);
    assertThat(pattern(miner, "S").counted()).isEqualTo(7000);
    assertThat(pattern(miner, "N").counted()).isBetween(2500L, 3100L);
    assertThat(pattern(miner, "N").share()).isGreaterThan(0.98);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSwitchIsOneDriftAndEachSupportIsTheCountInItsOwnWindow(boolean adwin) {
    List<Graph> stream = new Molecules(1).then(NCI, 3000).then(WEHI, 4000).stream();
    StreamMiner first = miner(adwin);
    assertThat(drifts(first, stream.subList(0, 3600))).hasSize(1);
    StreamMiner miner = StateReader.restore(miner(adwin), StateWriter.bytesOf(first));
    assertThat(drifts(miner, stream.subList(3600, 7000))).isEmpty();
    List<Pattern> cut = miner.patterns().stream().filter(p -> p.counted() <= 4000).toList();
    assertThat(cut).hasSizeGreaterThan(10);
    for (Pattern pattern : cut) {
      PatternMatcher matcher = new PatternMatcher(List.of(pattern.graph()));
      assertThat(stream.subList(7000 - (int) pattern.counted(), 7000))
          .filteredOn(graph -> matcher.match(graph).get(0))
          .hasSize((int) pattern.support());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSteadyStreamCutsNothing(boolean adwin) {
    StreamMiner miner = miner(adwin);
    assertThat(drifts(miner, new Molecules(2).then(NCI, 12_000).stream())).isEmpty();
    assertThat(miner.patterns()).isNotEmpty().allMatch(pattern -> pattern.counted() == 12_000);
  }

  @Test
  void aMinerWithOneTestRefusesThem() {
    assertThatThrownBy(() -> StreamMiner.live(new MinerSettings("10%").patternWindows(true)))
        .hasMessageContaining("a detector on each pattern");
  }

  private static StreamMiner miner(boolean adwin) {
    MinerSettings settings = new MinerSettings("40%").batch(2000).patternWindows(true);
    return adwin ? StreamMiner.adwin(settings) : StreamMiner.seqDrift(settings);
  }

  private static Pattern pattern(StreamMiner miner, String text) {
    return miner.patterns().stream()
        .filter(pattern -> pattern.description().equals(text))
        .findFirst()
        .orElseThrow();
  }

  private static List<Change> drifts(StreamMiner miner, List<Graph> stream) {
    return stream.stream().flatMap(g -> miner.observe(g).stream()).filter(Change::isDrift).toList();
  }
}
