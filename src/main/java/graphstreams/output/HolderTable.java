package graphstreams.output;

import graphstreams.Internal;
import graphstreams.drift.Table;
import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** Which graphs hold which pattern: a row for each pair, to be joined with the pattern table. */
@Internal
public final class HolderTable {
  private static final List<String> COLUMNS = List.of("id", "index", "name", "class", "smiles");

  private HolderTable() {}

  /** The table {@code holders}, from each pattern's graphs in the order of the pattern table. */
  public static Table of(Collection<int[]> holders, List<Graph> graphs) {
    List<List<Object>> rows = new ArrayList<>();
    int id = 0;
    for (int[] places : holders) {
      id++;
      for (int place : places) {
        rows.add(row(id, place + 1, graphs.get(place)));
      }
    }
    boolean molecules = !graphs.isEmpty() && graphs.get(0).kind() == Graph.Kind.MOLECULE;
    return new Table("holders", columns(molecules), rows);
  }

  /** The header; only molecules have a SMILES. */
  public static List<String> columns(boolean molecules) {
    return molecules ? COLUMNS : COLUMNS.subList(0, COLUMNS.size() - 1);
  }

  /** The row of a pattern and a graph, whose index counts from 1. */
  public static List<Object> row(Object id, long index, Graph graph) {
    String name = Objects.toString(graph.name(), "");
    String label = Objects.toString(graph.classLabel(), "");
    return graph.kind() == Graph.Kind.MOLECULE
        ? List.of(
            id, index, name, label, Objects.requireNonNullElseGet(graph.smiles(), graph::toString))
        : List.of(id, index, name, label);
  }
}
