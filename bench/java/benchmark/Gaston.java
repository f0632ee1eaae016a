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

/** Gaston, run as a process. It counts all frequent patterns, and is not asked to write them. */
final class Gaston {
  private final String program;
  private final Path input;
  private final long count;
  private String total = "";

  Gaston(String program, Path input, long count) {
    this.program = program;
    this.input = input;
    this.count = count;
  }

  void run() {
    String printed = Timing.execute(List.of(program, "" + count, "" + input), "");
    total = printed.replaceAll("(?s).*total: (\\d+).*", "$1");
  }

  /** Whether its latest run counted as many patterns as we do, or a recount upholds ours. */
  boolean agreesOrIsAtFault() throws IOException {
    List<Graph> graphs = GraphFiles.read("" + input);
    List<Pattern> ours =
        new SubgraphMiner(Support.count(count))
            .minEdges(1)
            .kind(SubgraphMiner.Kind.FREQUENT)
            .mine(graphs);
    if (total.equals("" + ours.size())) {
      return true;
    }
    Measure.print("The answers differ: Gaston has %s, and we have %d", total, ours.size());
    // Gaston writes gSpan text, with each pattern's support in a comment before it.
    Path output = input.resolveSibling("gaston.out");
    Timing.execute(List.of(program, "" + count, "" + input, "" + output), "");
    Iterator<Graph> listed = GraphFiles.read("" + output).iterator();
    List<Pattern> theirs =
        Files.readAllLines(output).stream()
            .filter(line -> line.startsWith("# "))
            .map(
                line ->
                    new Pattern(listed.next(), Long.parseLong(line.substring(2)), graphs.size()))
            .toList();
    return Referee.upholds(ours, theirs, graphs);
  }

  /** Writes gSpan text with labels numbered from 0, as Gaston needs them small. */
  static Path write(List<Graph> graphs, Path folder) throws IOException {
    Path file = folder.resolve("graphs.gspan");
    Map<String, Integer> atoms = new HashMap<>();
    Map<String, Integer> bonds = new HashMap<>();
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      for (int g = 0; g < graphs.size(); g++) {
        Graph graph = graphs.get(g);
        out.print("t # " + g + "\n");
        for (int v = 0; v < graph.vertexCount(); v++) {
          int label = atoms.computeIfAbsent(graph.vertexLabel(v), text -> atoms.size());
          out.print("v " + v + " " + label + "\n");
        }
        for (int e = 0; e < graph.edgeCount(); e++) {
          int label = bonds.computeIfAbsent(graph.edgeLabel(e), text -> bonds.size());
          out.print("e " + graph.source(e) + " " + graph.target(e) + " " + label + "\n");
        }
      }
    }
    return file;
  }
}
