package benchmark;

import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.Support;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Another miner, run as a process on the same graphs, whose answer is compared with ours. */
interface Peer {
  /** The command that mines these graphs, once they are written to the folder in its format. */
  List<String> command(List<Graph> graphs, long count, Path folder) throws IOException;

  /** The totals of its latest run, given what that printed. */
  String answer(String printed, Path folder) throws IOException;

  /** The same totals from our miner. */
  String ourAnswer(List<Graph> graphs, long count);

  /** After answers that differ: whether a recount shows that ours is the right one. */
  default boolean isAtFault(long count, Path folder) throws IOException {
    return false;
  }

  /** Gaston counts all frequent patterns, and is not asked to write them. */
  record Gaston(String program) implements Peer {
    @Override
    public List<String> command(List<Graph> graphs, long count, Path folder) throws IOException {
      return List.of(program, "" + count, write(graphs, folder, false).toString());
    }

    @Override
    public String answer(String printed, Path folder) {
      return printed.replaceAll("(?s).*total: (\\d+).*", "$1");
    }

    @Override
    public String ourAnswer(List<Graph> graphs, long count) {
      return "" + miner(count).kind(SubgraphMiner.Kind.FREQUENT).mine(graphs).size();
    }

    /** Gaston writes gSpan text, with each pattern's support in a comment before it. */
    @Override
    public boolean isAtFault(long count, Path folder) throws IOException {
      String input = folder.resolve("graphs.gspan").toString();
      Path output = folder.resolve("gaston.out");
      Timing.execute(List.of(program, "" + count, input, "" + output), "");
      List<Graph> graphs = GraphFiles.read(input);
      Iterator<Graph> listed = GraphFiles.read("" + output).iterator();
      List<Pattern> theirs =
          Files.readAllLines(output).stream()
              .filter(line -> line.startsWith("# "))
              .map(
                  line ->
                      new Pattern(listed.next(), Long.parseLong(line.substring(2)), graphs.size()))
              .toList();
      return Referee.upholds(
          miner(count).kind(SubgraphMiner.Kind.FREQUENT).mine(graphs), theirs, graphs);
    }
  }

  /** MoSS lists the closed patterns. Without {@code -q} it repeats some on this input. */
  record Moss(String jar) implements Peer {
    @Override
    public List<String> command(List<Graph> graphs, long count, Path folder) throws IOException {
      return command(
          "-inel",
          "-onel",
          "-q",
          "-m2",
          "-s-" + count,
          write(graphs, folder, true).toString(),
          folder.resolve("moss.out").toString());
    }

    List<String> command(String... options) {
      return Stream.concat(
              Stream.of("java", "-Xmx10g", "-cp", jar, "moss.Miner"), Stream.of(options))
          .toList();
    }

    @Override
    public String answer(String printed, Path folder) throws IOException {
      return totals(
          Files.readAllLines(folder.resolve("moss.out")).stream()
              .filter(line -> line.startsWith("s "))
              .map(line -> Long.valueOf(line.split(" ")[3]))
              .toList());
    }

    @Override
    public String ourAnswer(List<Graph> graphs, long count) {
      return totals(miner(count).mine(graphs).stream().map(Pattern::support).toList());
    }

    private static String totals(List<Long> supports) {
      return supports.size() + " with supports of " + supports.stream().reduce(0L, Long::sum);
    }
  }

  static SubgraphMiner miner(long count) {
    return new SubgraphMiner(Support.count(count)).minEdges(1);
  }

  /** Writes NEList or gSpan text with labels numbered from 0, as Gaston needs them small. */
  static Path write(List<Graph> graphs, Path folder, boolean nelist) throws IOException {
    Path file = folder.resolve(nelist ? "graphs.nel" : "graphs.gspan");
    Map<String, Integer> atoms = new HashMap<>();
    Map<String, Integer> bonds = new HashMap<>();
    int first = nelist ? 1 : 0;
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      for (int g = 0; g < graphs.size(); g++) {
        Graph graph = graphs.get(g);
        out.print(nelist ? "" : "t # " + g + "\n");
        for (int v = 0; v < graph.vertexCount(); v++) {
          int label = atoms.computeIfAbsent(graph.vertexLabel(v), text -> atoms.size());
          out.print("v " + (v + first) + " " + label + "\n");
        }
        for (int e = 0; e < graph.edgeCount(); e++) {
          int label = bonds.computeIfAbsent(graph.edgeLabel(e), text -> bonds.size());
          out.print(
              "e "
                  + (graph.source(e) + first)
                  + " "
                  + (graph.target(e) + first)
                  + " "
                  + label
                  + "\n");
        }
        out.print(nelist ? "g " + g + "\nx 0\n\n" : "");
      }
    }
    return file;
  }
}
