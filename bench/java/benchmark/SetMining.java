package benchmark;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.io.GraphFormat;
import graphstreams.mining.sets.SetMatcher;
import graphstreams.mining.sets.SetMiner;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Closed patterns of communities and stars, meant for {@code JAVA_OPTS=-Xmx512m}. Matching the
 * patterns against the graphs must give the mined supports back.
 */
public final class SetMining {
  private SetMining() {}

  public static void main(String[] args) {
    Measure.print("Heap: %d MB", Runtime.getRuntime().maxMemory() >> 20);
    Measure.print("| Graphs | Least count | Closed | Largest | Mining | Matching, a graph |");
    for (String name : List.of("amazon", "dblp")) {
      String file =
          Measure.data("graphs/communities/com-" + name + ".top5000.cmty.txt.gz").toString();
      GraphFileSettings settings = new GraphFileSettings().format(GraphFormat.COMMUNITIES);
      List<Graph> communities = GraphFiles.open(file, settings).toList();
      report("SNAP " + name, communities, 2);
      report("SNAP " + name, communities, 1);
    }
    List<Graph> papers =
        GraphFiles.read(Measure.data("graphs/gspan/DBLP_v1.gspan.gz").toString()).stream()
            .filter(graph -> SetMiner.fits(List.of(graph)))
            .toList();
    report("The " + papers.size() + " papers of DBLP_v1 with distinct labels", papers, 2);
    Random random = new Random(1);
    report(
        "200 lines of 2,000 members", Stream.generate(() -> line(random)).limit(200).toList(), 2);
    List<Graph> stars = Stream.generate(() -> star(random)).limit(100_000).toList();
    report("100,000 stars", stars, 100);
    report("100,000 stars", stars, 10);
  }

  private static void report(String name, List<Graph> graphs, int minCount) {
    List<Graph> patterns = new ArrayList<>();
    long[] unmatched = {0};
    SetMiner.Sink sink =
        (pattern, holders, superSupport) -> {
          patterns.add(pattern);
          unmatched[0] += holders.length;
        };
    double mining =
        Measure.cpuSeconds(
            () ->
                SetMiner.mine(
                    graphs, graphs.size(), minCount, Integer.MAX_VALUE, false, 10_000_000, sink));
    SetMatcher matcher = new SetMatcher(patterns);
    double matching =
        Measure.cpuSeconds(
            () -> graphs.forEach(graph -> matcher.match(graph, p -> unmatched[0]--)));
    if (unmatched[0] != 0) {
      throw new IllegalStateException("The miner and the matcher differ on " + name);
    }
    Measure.print(
        "| %s | %d | %,d | %,d vertices | %.2f s | %.1f us |",
        name,
        minCount,
        patterns.size(),
        patterns.stream().mapToInt(Graph::vertexCount).max().orElse(0),
        mining,
        1e6 * matching / graphs.size());
  }

  /** A run of neighbours among 20,000 people. */
  private static Graph line(Random random) {
    int first = random.nextInt(18_000);
    return Graph.clique(IntStream.range(first, first + 2000).mapToObj(SetMining::name).toList());
  }

  /** A sender and ten receivers, where a few people send and receive most. */
  private static Graph star(Random random) {
    GraphBuilder star = Graph.builder(Graph.Kind.DIRECTED);
    String sender = name((int) Math.pow(10_000, random.nextDouble()));
    for (int left = 10; left > 0; left--) {
      star.addEdge(sender, name((int) Math.pow(100_000, random.nextDouble())), "");
    }
    return star.build();
  }

  private static String name(int person) {
    return Integer.toString(person).intern();
  }
}
