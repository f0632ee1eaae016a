package benchmark;

import graphstreams.graph.Graph;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.Support;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The parts of {@link MinerSpeed} that time one search. A peer whose path is empty is left out. */
final class MinerBesidePeers {
  private static final String HIV = "smiles/HIV.csv.gz";
  private static final List<String> SMALL_SETS =
      List.of(
          "gspan/Compound_422.gspan.gz 25",
          "gspan/Chemical_340.gspan 7",
          "gspan/MUTAG.gspan 14",
          "gspan/AIDS.gspan.gz 23",
          "gspan/nci1_balanced.gspan.gz 359");

  private final Path folder;
  private final Path output;
  private final String gaston;
  private final String moss;

  /** False once an answer differs from a peer's, and a recount does not uphold ours. */
  boolean agreed = true;

  MinerBesidePeers(Path folder, String gaston, String moss) {
    this.folder = folder;
    this.gaston = gaston;
    this.moss = moss;
    output = folder.resolve("patterns.csv");
  }

  /** Both are whole processes, and read the same file. */
  void whole() throws IOException {
    Measure.print("| Set, least count | Closed | Ours, s | Gaston, s | Ratio |");
    List<Double> ratios = new ArrayList<>();
    for (String set : sets("tu/DHFR.zip 115", "tu/BZR.zip 55", "tu/PROTEINS.zip 730")) {
      String count = set.split(" ")[1];
      String file = Gaston.write(read(set), folder).toString();
      row(
          set,
          ours("", "-f", file, "-m", count),
          gaston.isEmpty() ? List.of() : List.of(gaston, count, file),
          5,
          ratios);
    }
    printMean(ratios);
  }

  /** Ours is one thread of a warm JVM, and includes reading the file that Gaston reads. */
  void warm() throws IOException {
    Measure.print("| Set, support | Closed | Ours, s | Gaston, s | Ratio |");
    List<Double> ratios = new ArrayList<>();
    for (String set : sets(HIV + " 10%", HIV + " 5%", HIV + " 2%")) {
      List<Graph> graphs = read(set);
      long count = Support.parse(set.split(" ")[1]).atLeast(graphs.size());
      Path file = Gaston.write(graphs, folder);
      SubgraphMiner miner = new SubgraphMiner(Support.count(count)).minEdges(1).threads(1);
      int[] closed = new int[1];
      Runnable ours = () -> closed[0] = miner.mine(GraphFiles.read("" + file)).size();
      for (double warm = 0; warm < 2; ) {
        warm += Measure.seconds(ours);
      }
      Timing own = Timing.of(3, ours);
      String beside = "| |";
      if (!gaston.isEmpty()) {
        Gaston peer = new Gaston(gaston, file, count);
        Timing other = Timing.of(set.startsWith(HIV) ? 1 : 3, peer::run);
        agreed &= peer.agreesOrIsAtFault();
        beside = ratio(own, other, ratios);
      }
      Measure.print("| %s | %d | %s | %s", set, closed[0], own, beside);
    }
    printMean(ratios);
  }

  /** Whole processes, from SMILES. */
  void hiv() throws IOException {
    Measure.print("| HIV | Closed | Ours, s | MoSS, s | Ratio |");
    String file = hivSmiles();
    row("5%", ours("", "-f", file, "-m", "5%"), moss(file, "-s5"), 3, new ArrayList<>());
    row("2%, 512 MB", ours("512m", "-f", file, "-m", "2%"), List.of(), 1, new ArrayList<>());
  }

  /** Whole processes, from SMILES, ours in 512 MB. */
  void rings() throws IOException {
    Measure.print("| HIV, whole rings | Closed | Ours, s | MoSS, s | Ratio |");
    String file = hivSmiles();
    for (String percent : List.of("1", "0.5")) {
      Runnable own = ours("512m", "-f", file, "-m", percent + "%", "-rings");
      row(percent + "%", own, moss(file, "-s" + percent, "-r3:8", "-R"), 3, new ArrayList<>());
    }
  }

  /** Whole processes in 512 MB. */
  void dense() throws IOException {
    Measure.print("| Set, least count, most edges | Closed | Ours, s |");
    for (String set :
        List.of(
            "IMDB-BINARY 247 4",
            "IMDB-BINARY 247 6",
            "MSRC_21 169 6",
            "PROTEINS 293 6",
            "DHFR 115 5")) {
      String[] words = set.split(" ");
      String file = Measure.data("graphs/tu/" + words[0] + ".zip").toString();
      Timing own = Timing.of(3, ours("512m", "-f", file, "-m", words[1], "-maxEdges", words[2]));
      Measure.print("| %s | %d | %s |", set, patternsWritten(), own);
    }
  }

  /** The graphs of the file that a row names first. */
  static List<Graph> read(String set) {
    String file = Measure.data("graphs/" + set.split(" ")[0]).toString();
    return GraphFiles.open(file, new GraphFileSettings().asWritten(true)).toList();
  }

  private static List<String> sets(String... more) {
    return Stream.concat(SMALL_SETS.stream(), Stream.of(more)).toList();
  }

  private Runnable ours(String heap, String... options) {
    List<String> words = new ArrayList<>(List.of("MineSubgraphs", "-o", "" + output));
    words.addAll(List.of(options));
    return MinerSpeed.launcher(heap, words.toArray(new String[0]));
  }

  private List<String> moss(String file, String... options) {
    List<String> command = new ArrayList<>(List.of("java", "-Xmx10g", "-cp", moss, "moss.Miner"));
    command.addAll(List.of(options));
    command.addAll(List.of(file, folder.resolve("moss.out").toString()));
    return moss.isEmpty() ? List.of() : command;
  }

  private void row(String name, Runnable own, List<String> peer, int runs, List<Double> ratios)
      throws IOException {
    Runnable other = () -> Timing.execute(peer, "");
    List<Timing> times = Timing.inTurn(runs, peer.isEmpty() ? List.of(own) : List.of(own, other));
    String beside = peer.isEmpty() ? "| |" : ratio(times.get(0), times.get(1), ratios);
    Measure.print("| %s | %d | %s | %s", name, patternsWritten(), times.get(0), beside);
  }

  private static String ratio(Timing own, Timing other, List<Double> ratios) {
    double ratio = other.seconds() / own.seconds();
    ratios.add(ratio);
    return other + " | " + Math.round(10 * ratio) / 10.0 + " |";
  }

  private static void printMean(List<Double> ratios) {
    ratios.stream()
        .mapToDouble(Math::log)
        .average()
        .ifPresent(mean -> Measure.print("| Geometric mean | | | | %.2f |", Math.exp(mean)));
  }

  private long patternsWritten() throws IOException {
    try (Stream<String> lines = Files.lines(output)) {
      return lines.count() - 1;
    }
  }

  private String hivSmiles() throws IOException {
    Path file = folder.resolve("hiv.smi");
    Path packed = Measure.data("graphs/smiles/hiv41k.moss.smi.gz");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
    }
    return file.toString();
  }
}
