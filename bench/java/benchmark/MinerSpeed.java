package benchmark;

import graphstreams.generate.GraphPool;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.Support;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPInputStream;

/**
 * Times the miner beside its peers, checks that the answers agree, and prints the ratios.
 *
 * <pre>bench/run MinerSpeed [-gaston PROGRAM] [-moss JAR] [sets] [process] [scaling] [stream]</pre>
 *
 * <p>A peer that is not named is left out. Without the name of a part, all run.
 */
public final class MinerSpeed {
  private static final String HIV = "smiles/HIV.csv.gz";
  private static final List<String> SETS =
      List.of(
          "gspan/Compound_422.gspan.gz 25",
          "gspan/Chemical_340.gspan 7",
          "gspan/MUTAG.gspan 14",
          "gspan/AIDS.gspan.gz 23",
          "gspan/nci1_balanced.gspan.gz 359",
          HIV + " 10%",
          HIV + " 5%",
          HIV + " 2%");
  private static final Path FOLDER = Path.of("target", "miner-speed");

  private final Map<String, Peer> peers = new LinkedHashMap<>();
  private boolean agreed = true;

  private MinerSpeed() {}

  public static void main(String[] arguments) throws IOException {
    MinerSpeed benchmark = new MinerSpeed();
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      switch (arguments[i]) {
        case "-gaston" -> benchmark.peers.put("Gaston", new Peer.Gaston(arguments[++i]));
        case "-moss" -> benchmark.peers.put("MoSS", new Peer.Moss(arguments[++i]));
        default -> parts.add(arguments[i]);
      }
    }
    Files.createDirectories(FOLDER);
    for (String part : parts.isEmpty() ? List.of("sets", "process", "scaling", "stream") : parts) {
      Measure.print("%n%s%n", part);
      switch (part) {
        case "sets" -> benchmark.sets();
        case "process" -> benchmark.process();
        case "scaling" -> scaling();
        case "stream" -> stream();
        default -> throw new IllegalArgumentException("No part is called " + part);
      }
    }
    System.exit(benchmark.agreed ? 0 : 1);
  }

  /** Our time is in a warm JVM, and includes reading the text file that Gaston reads. */
  private void sets() throws IOException {
    Measure.print(
        "| Set, support | Closed | Ours, s | %s",
        String.join(", s | Ratio | ", peers.keySet()) + ", s | Ratio |");
    Map<String, List<Double>> ratios = new LinkedHashMap<>();
    for (String set : SETS) {
      List<Graph> graphs = read(set.split(" ")[0]);
      long count = Support.parse(set.split(" ")[1]).atLeast(graphs.size());
      String file = Peer.write(graphs, FOLDER, false).toString();
      int[] closed = new int[1];
      Runnable ours = () -> closed[0] = Peer.miner(count).mine(GraphFiles.read(file)).size();
      for (double warm = 0; warm < 3; ) {
        warm += Measure.seconds(ours);
      }
      Timing own = Timing.of(5, ours);
      StringBuilder row = new StringBuilder("| " + set + " | " + closed[0] + " | " + own + " |");
      for (String name : peers.keySet()) {
        if (!(name.equals("MoSS") && set.endsWith(" 2%"))) {
          Timing other = time(name, graphs, count);
          double ratio = other.seconds() / own.seconds();
          ratios.computeIfAbsent(name, key -> new ArrayList<>()).add(ratio);
          row.append(" " + other + " | " + Math.round(10 * ratio) / 10.0 + " |");
        }
      }
      Measure.print("%s", row);
    }
    ratios.forEach(
        (name, all) ->
            Measure.print(
                "Geometric mean against %s: %.1f",
                name, Math.exp(all.stream().mapToDouble(Math::log).average().orElseThrow())));
  }

  private Timing time(String name, List<Graph> graphs, long count) throws IOException {
    Peer peer = peers.get(name);
    List<String> command = peer.command(graphs, count, FOLDER);
    String[] printed = new String[1];
    Timing timing =
        Timing.of(name.equals("MoSS") ? 1 : 3, () -> printed[0] = Timing.execute(command, ""));
    String theirs = peer.answer(printed[0], FOLDER);
    String ours = peer.ourAnswer(graphs, count);
    if (!theirs.equals(ours)) {
      Measure.print("The answers differ: %s has %s, and we have %s", name, theirs, ours);
      agreed &= peer.isAtFault(count, FOLDER);
    }
    return timing;
  }

  /** Gaston cannot read SMILES, so it is given the graphs ready made. */
  private void process() throws IOException {
    Path smiles = Files.write(FOLDER.resolve("hiv.smi"), lines("smiles/hiv41k.moss.smi.gz"));
    String output = FOLDER.resolve("patterns.csv").toString();
    Timing own = launch("", 5, "MineSubgraphs", "-f", "" + smiles, "-m", "5%", "-o", output);
    Measure.print("HIV at 5%% from SMILES: %s s", own);
    List<Graph> graphs = read(HIV);
    for (String name : peers.keySet()) {
      Timing other =
          peers.get(name) instanceof Peer.Moss moss
              ? Timing.of(1, () -> Timing.execute(moss.command("-s5", "" + smiles, output), ""))
              : time(name, graphs, Support.parse("5%").atLeast(graphs.size()));
      Measure.print("%s: %s s, ratio %.1f", name, other, other.seconds() / own.seconds());
    }
    own = launch("512m", 3, "MineSubgraphs", "-f", "" + smiles, "-m", "2%", "-o", output);
    Measure.print("HIV at 2%% in a 512 MB heap: %s s", own);
  }

  private static void scaling() {
    List<Graph> all =
        GraphPool.read(HIV, GraphSource.of(read(HIV)), Integer.MAX_VALUE).shuffle(1).toList();
    Timing.of(2, () -> new SubgraphMiner("5%").mine(all));
    Timing one = Timing.of(5, () -> new SubgraphMiner("5%").threads(1).mine(all));
    Timing two = Timing.of(5, () -> new SubgraphMiner("5%").threads(2).mine(all));
    Measure.print(
        "HIV at 5%%: one thread %s s, two %s s, ratio %.2f",
        one, two, one.seconds() / two.seconds());
    // Tenths differ, so the whole is set against all ten of them.
    int tenth = all.size() / 10;
    Timing tenths =
        Timing.of(
            5,
            () -> {
              for (int i = 0; i < 10; i++) {
                new SubgraphMiner("5%").threads(2).mine(all.subList(i * tenth, (i + 1) * tenth));
              }
            });
    Measure.print(
        "Its ten tenths: %s s; ten times the graphs take %.1f times the time",
        tenths, 10 * two.seconds() / tenths.seconds());
  }

  /** The molecules are drawn into a file, so each is parsed and matched as if it were new. */
  private static void stream() throws IOException {
    List<String> pool = Files.readAllLines(Measure.data("graphs/smiles/nci_first_5K.smi"));
    Path file = FOLDER.resolve("million.smi");
    Files.write(file, new Random(1).ints(1_000_000, 0, pool.size()).mapToObj(pool::get).toList());
    List<String> parse =
        List.of(
            "java",
            "-Xmx256m",
            "-XX:+UseParallelGC",
            "-XX:InlineSmallCode=1000",
            "-XX:FreqInlineSize=100",
            "-XX:MaxInlineLevel=9",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-cp",
            System.getProperty("java.class.path"),
            ParseOnly.class.getName(),
            "" + file);
    Timing parsing = Timing.of(3, () -> Timing.execute(parse, ""));
    Measure.print("| Parsing alone, one thread | %s | 1 |", parsing);
    for (String miner : List.of("LiveGraphMiner", "AdaGraphMiner", "SeqDriftGraphMiner")) {
      Timing own =
          launch("256m", 3, "MonitorGraphStream", "-f", "" + file, "-l", miner + " -m 40%");
      Measure.print("| %s | %s | %.2f |", miner, own, own.seconds() / parsing.seconds());
    }
    Timing tenth =
        launch(
            "256m",
            3,
            "MonitorGraphStream",
            "-f",
            "" + file,
            "-l",
            "LiveGraphMiner -m 40%",
            "-i",
            "100000");
    Measure.print("| LiveGraphMiner on the first tenth | %s | |", tenth);
  }

  /** The baseline of {@link #stream}, as a process with the launcher's flags. */
  public static final class ParseOnly {
    private ParseOnly() {}

    public static void main(String[] arguments) {
      GraphSource source = GraphFiles.open(arguments[0], new GraphFileSettings().threads(1));
      long edges = 0;
      for (Graph graph = source.next(); graph != null; graph = source.next()) {
        edges += graph.edgeCount();
      }
      Measure.print("%d edges", edges);
    }
  }

  private static Timing launch(String heap, int runs, String... words) {
    Timing.execute(List.of("moa-tasks/run", "help"), "");
    List<String> command = new ArrayList<>(List.of("moa-tasks/run"));
    command.addAll(List.of(words));
    return Timing.of(runs, () -> Timing.execute(command, heap));
  }

  private static List<Graph> read(String file) {
    return GraphFiles.read(Measure.data("graphs/" + file).toString());
  }

  private static List<String> lines(String gzipped) throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(Measure.data("graphs/" + gzipped)))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }
}
