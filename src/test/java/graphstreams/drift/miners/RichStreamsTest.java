package graphstreams.drift.miners;

import static graphstreams.drift.miners.Molecules.NCI;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.drift.Table;
import graphstreams.graph.Graph;
import graphstreams.mining.SubgraphMiner;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A miner goes on whatever its graphs hold, and says what it gave up. */
class RichStreamsTest {
  @Test
  void withTooManyPatternsTheResultIsExactAtTheSupportThatTheNoteNames() {
    List<Graph> stream = new Molecules(10).then(NCI, 1000).stream();
    StreamMiner miner = StreamMiner.windowed(new MinerSettings("10%").budget(60), 5000);
    stream.forEach(miner::observe);
    var patterns = miner.patterns();
    String support = find("final patterns are only those with a support of (\\S+)", miner);
    assertThat(patterns).isNotEmpty().isEqualTo(new SubgraphMiner(support).mine(stream));
  }

  @Test
  void aBatchThatIsTooRichIsListedAlsoAfterARestore() {
    MinerSettings settings = new MinerSettings("10%").batch(1000).budget(60);
    StreamMiner first = StreamMiner.live(settings);
    new Molecules(10).then(NCI, 1100).stream().forEach(first::observe);
    StreamMiner miner = StateReader.restore(StreamMiner.live(settings), StateWriter.bytesOf(first));
    assertThat(miner.measures()[1]).isBetween(5.0, 60.0);
    assertThat(miner.notes()).singleElement().asString().contains("Graphs 1 to 500", "2 times");
    Table inexact = miner.summaryTables().get(0);
    assertThat(inexact.rows().get(1)).startsWith(1L, 1000L, "watched");
  }

  @Test
  void anExactRunSaysNothing() {
    StreamMiner miner = StreamMiner.live(new MinerSettings("40%"));
    NCI.subList(0, 700).forEach(miner::observe);
    assertThat(miner.patterns()).isNotEmpty();
    assertThat(miner.notes()).isEmpty();
    assertThat(miner.summaryTables()).isEmpty();
  }

  private static String find(String regex, StreamMiner miner) {
    Matcher found = Pattern.compile(regex).matcher(String.join(" ", miner.notes()));
    assertThat(found.find()).as(miner.notes().toString()).isTrue();
    return found.group(1);
  }
}
