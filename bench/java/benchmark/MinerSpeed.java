package benchmark;

import graphstreams.generate.GraphPool;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.mining.SubgraphMiner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Times the miner beside its peers, checks that the answers agree, and prints the ratios.
 *
 * <pre>bench/run MinerSpeed [-gaston PROGRAM] [-moss JAR] [PART...]</pre>
 *
 * <p>A peer that is not named is left out. Without the name of a part, whole, hiv, rings, warm and
 * dense run; scaling and stream run only if named.
 */
public final class MinerSpeed {
  private static final String HIV = "smiles/HIV.csv.gz";
  private static final Path FOLDER = Path.of("target", "miner-speed");

  private MinerSpeed() {}

  public static void main(String[] arguments) throws IOException {
    String gaston = "";
    String moss = "";
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      switch (arguments[i]) {
        case "-gaston" -> gaston = arguments[++i];
        case "-moss" -> moss = arguments[++i];
        default -> parts.add(arguments[i]);
      }
    }
    MinerBesidePeers searches = new MinerBesidePeers(Files.createDirectories(FOLDER), gaston, moss);
    for (String part :
        parts.isEmpty() ? List.of("whole", "hiv", "rings", "warm", "dense") : parts) {
      Measure.print("%n%s%n", part);
      switch (part) {
        case "whole" -> searches.whole();
        case "hiv" -> searches.hiv();
        case "rings" -> searches.rings();
        case "warm" -> searches.warm();
        case "dense" -> searches.dense();
        case "scaling" -> scaling();
        case "stream" -> stream();
        default -> throw new IllegalArgumentException("No part is called " + part);
      }
    }
    System.exit(searches.agreed ? 0 : 1);
  }

  private static void scaling() {
    List<Graph> all =
        GraphPool.read(HIV, GraphSource.of(MinerBesidePeers.read(HIV)), Integer.MAX_VALUE)
            .shuffle(1)
            .toList();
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
    return Timing.of(runs, launcher(heap, words));
  }

  /** A run of the launcher, whose jar and archive are made beforehand. */
  static Runnable launcher(String heap, String... words) {
    Timing.execute(List.of("moa-tasks/run", "help"), "");
    List<String> command = new ArrayList<>(List.of("moa-tasks/run"));
    command.addAll(List.of(words));
    return () -> Timing.execute(command, heap);
  }
}
