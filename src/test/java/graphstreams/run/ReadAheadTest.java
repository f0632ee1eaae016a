package graphstreams.run;

import static graphstreams.drift.miners.Molecules.NCI;
import static graphstreams.drift.miners.Molecules.WEHI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.drift.miners.MinerSettings;
import graphstreams.drift.miners.Molecules;
import graphstreams.drift.miners.StreamMiner;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
  private static final List<Graph> STREAM =
      new Molecules(1).then(NCI, 4001).then(WEHI, 3002).then(NCI, 1500).stream();

  @ParameterizedTest
  @ValueSource(ints = {2, 7})
  void aMinerEndsAsOnOneThread(int threads) {
    StreamMiner alone = miner(1);
    List<Change> expected = new ArrayList<>();
    STREAM.forEach(graph -> expected.addAll(alone.observe(graph)));
    assertThat(expected).filteredOn(Change::isDrift).hasSize(2);

    StreamMiner miner = miner(threads);
    assertThat(feed(miner, GraphSource.of(STREAM))).isEqualTo(expected);
    assertThat(StateWriter.bytesOf(miner)).isEqualTo(StateWriter.bytesOf(alone));
  }

  @Test
  void aFaultOfTheInputComesAfterTheGraphsBeforeIt() {
    Iterator<Graph> graphs = STREAM.subList(0, 1500).iterator();
    GraphSource broken =
        () -> {
          if (!graphs.hasNext()) {
            throw new InputException("cut short");
          }
          return graphs.next();
        };
    StreamMiner miner = miner(2);
    assertThatThrownBy(() -> feed(miner, broken)).hasMessage("cut short");
    assertThat(miner.measures()[2]).isEqualTo(1500);
  }

  @Test
  void aGraphThatIsRefusedIsRefusedInItsTurn() {
    List<Graph> stream = new ArrayList<>(STREAM);
    stream.set(3333, Graph.edge("a", "b", "", true));
    StreamMiner miner = miner(2);
    assertThatThrownBy(() -> feed(miner, GraphSource.of(stream))).hasMessageContaining("directed");
    assertThat(miner.measures()[2]).isEqualTo(3333);
  }

  @Test
  void unlessAskedARunTakesEachGraphBeforeItReadsTheNext() {
    StreamMiner miner = miner(2);
    int[] read = {0};
    GraphSource live =
        () -> {
          assertThat(miner.measures()[2]).isEqualTo(read[0]);
          return read[0] < 1000 ? STREAM.get(read[0]++) : null;
        };
    Run run = new Run(new Monitoring(miner, "miner", 0, "", List.of()), null, null);
    assertThat(run.read(live).graphs()).isEqualTo(1000);
  }

  private static StreamMiner miner(int threads) {
    return StreamMiner.live(new MinerSettings("30%").batch(1000).threads(threads));
  }

  private static List<Change> feed(StreamMiner miner, GraphSource source) {
    List<Change> changes = new ArrayList<>();
    GraphSource ahead = ReadAhead.of(source, miner);
    for (Graph graph = ahead.next(); graph != null; graph = ahead.next()) {
      changes.addAll(miner.observe(graph));
    }
    return changes;
  }
}
