package graphstreams.drift.miners;

import static graphstreams.drift.miners.Molecules.NCI;
import static graphstreams.drift.miners.Molecules.WEHI;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.drift.Change;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import java.util.List;
import java.util.stream.IntStream;
import moa.graphstreams.values.BatchAdwin;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class UntestedTest {
  @Test
  void aShortStreamGetsABatchWithWhichItsChangeIsFound() {
    List<Graph> stream = new Molecules(1).then(NCI, 280).then(WEHI, 216).stream();
    assertThat(after(live(), stream))
        .contains("needs 500 graphs", "LiveGraphMiner -m 10% -b 124 -w 62");
    StreamMiner advised = StreamMiner.live(new MinerSettings("10%").batch(124).explainAfter(62));
    assertThat(stream.stream().flatMap(graph -> advised.observe(graph).stream()))
        .anyMatch(Change::isDrift);
    assertThat(advised.untested()).isNull();
  }

  @Test
  void eachTestNeedsItsOwnLength() {
    List<Graph> stream = Mixes.cycle("CN CO", 900);
    MinerSettings settings = new MinerSettings("10%");
    assertThat(after(live(), stream)).isNull();
    assertThat(after(StreamMiner.single(settings, BatchAdwin::new), stream))
        .contains("needs 140,000 graphs");
    assertThat(after(StreamMiner.incremental(settings), stream)).contains("no change test");
  }

  @Test
  void singleEdgesAndFewSnapshotsAreSentToAnotherDetector() {
    List<Graph> edges =
        IntStream.range(0, 2000)
            .mapToObj(i -> Graph.edge("a" + i % 3, "b" + i % 50, "", false).at(Time.ticks(i)))
            .toList();
    assertThat(after(live(), edges)).contains("single edge", "NetworkPulse");
    List<Graph> days = EdgeFiles.read("example:flights.csv.gz", new EdgeFileSettings().width("1d"));
    assertThat(after(live(), days)).contains("for snapshots", "NetworkPulse");
  }

  @Test
  void withoutAFrequentPatternNothingIsTested() {
    List<Graph> strangers =
        IntStream.range(0, 1000).mapToObj(i -> Graph.edge("a" + i, "b" + i, "", false)).toList();
    assertThat(after(live(), strangers)).contains("no pattern was frequent");
  }

  private static StreamMiner live() {
    return StreamMiner.live(new MinerSettings("10%"));
  }

  private static @Nullable String after(StreamMiner miner, List<Graph> stream) {
    stream.forEach(miner::observe);
    return miner.untested();
  }
}
