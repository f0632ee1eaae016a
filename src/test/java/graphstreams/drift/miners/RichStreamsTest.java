package graphstreams.drift.miners;

import static graphstreams.drift.miners.Molecules.NCI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import graphstreams.drift.Change;
import graphstreams.drift.Table;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.mining.SubgraphMiner;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  void denseGraphsGiveTheExactPatternsUpToTheSizeThatTheNoteNames() {
    Random random = new Random(1);
    List<Graph> stream = Stream.generate(() -> randomGraph(random, 30, 200, 3)).limit(30).toList();
    List<StreamMiner> miners = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      miners.add(StreamMiner.incremental(new MinerSettings("50%").threads(threads)));
      stream.forEach(miners.get(miners.size() - 1)::observe);
    }
    var patterns = miners.get(0).patterns();
    int edges = Integer.parseInt(find("final patterns .* at most (\\d+) edges", miners.get(0)));
    assertThat(edges).isGreaterThan(2);
    assertThat(patterns)
        .isEqualTo(new SubgraphMiner("50%").maxEdges(edges).mine(stream))
        .isEqualTo(miners.get(1).patterns());
  }

  @Test
  void aGraphThatCannotBeMatchedIsNamedAndLeavesAllElseAsItWas() {
    List<Graph> stream = new ArrayList<>(Collections.nCopies(700, ring(15)));
    stream.addAll(Collections.nCopies(400, ring(4)));
    StreamMiner without = StreamMiner.live(new MinerSettings("50%"));
    List<Change> expected = changes(without, stream);
    stream.add(600, bipartite().with(null, "hub", null));

    StreamMiner first = StreamMiner.live(new MinerSettings("50%"));
    assertThat(changes(first, stream.subList(0, 650))).isEmpty();
    StreamMiner miner =
        StateReader.restore(StreamMiner.live(new MinerSettings("50%")), StateWriter.bytesOf(first));
    assertThat(changes(miner, stream.subList(650, stream.size())))
        .extracting(change -> change.index() - 1, Change::start, Change::score)
        .isEqualTo(expected.stream().map(c -> tuple(c.index(), 702L, c.score())).toList())
        .isNotEmpty();
    assertThat(miner.patterns()).isEqualTo(without.patterns());
    assertThat(miner.notes()).singleElement().asString().startsWith("Graph 601 ('hub', ");
  }

  @Test
  void whenManyGraphsCannotBeMatchedTheLargePatternsGo() {
    StreamMiner miner = StreamMiner.live(new MinerSettings("50%"));
    changes(miner, Collections.nCopies(500, ring(15)));
    changes(miner, Collections.nCopies(20, bipartite()));
    assertThat(miner.measures()[2]).as("all but five are taken").isEqualTo(515);
    assertThat(miner.notes()).anyMatch(note -> note.contains("at most 7 edges"));
  }

  private static List<Change> changes(StreamMiner miner, List<Graph> stream) {
    return stream.stream().flatMap(graph -> miner.observe(graph).stream()).toList();
  }

  private static Graph ring(int size) {
    GraphBuilder ring = vertices(size, () -> "a");
    IntStream.range(0, size).forEach(v -> ring.addEdge(v, (v + 1) % size, ""));
    return ring.build();
  }

  /** It has countless long paths and no odd ring, which only trying them all would show. */
  private static Graph bipartite() {
    Random random = new Random(1);
    GraphBuilder graph = vertices(100, () -> "a");
    for (int e = 0; e < 800; e++) {
      graph.addEdge(random.nextInt(50), 50 + random.nextInt(50), "");
    }
    return graph.build();
  }

  private static Graph randomGraph(Random random, int size, int edges, int labels) {
    GraphBuilder graph = vertices(size, () -> "v" + random.nextInt(labels));
    for (int e = 0; e < edges; e++) {
      int from = random.nextInt(size);
      graph.addEdge(from, (from + 1 + random.nextInt(size - 1)) % size, "");
    }
    return graph.build();
  }

  private static GraphBuilder vertices(int count, Supplier<String> labels) {
    GraphBuilder graph = Graph.builder(Graph.Kind.UNDIRECTED);
    Stream.generate(labels).limit(count).forEach(graph::addVertex);
    return graph;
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
