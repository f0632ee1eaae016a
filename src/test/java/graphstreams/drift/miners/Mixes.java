package graphstreams.drift.miners;

import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Small molecules in known proportions. */
final class Mixes {
  private Mixes() {}

  /** The molecules of a text such as {@code "CN*3 CO"}, in that order. */
  static List<Graph> of(String text) {
    List<Graph> graphs = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      String[] parts = word.split("\\*", -1);
      int copies = parts.length == 1 ? 1 : Integer.parseInt(parts[1]);
      graphs.addAll(Collections.nCopies(copies, GraphFiles.smiles(parts[0])));
    }
    return graphs;
  }

  /** So many molecules, going round and round those of the text. */
  static List<Graph> cycle(String text, int count) {
    List<Graph> round = of(text);
    return IntStream.range(0, count).mapToObj(i -> round.get(i % round.size())).toList();
  }
}
