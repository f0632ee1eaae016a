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
  private HolderTable() {}

  /** The table {@code holders}, from each pattern's graphs in the order of the pattern table. */
  public static Table of(Collection<int[]> holders, List<Graph> graphs) {
    List<List<Object>> rows = new ArrayList<>();
    int id = 0;
    for (int[] places : holders) {
      id++;
      for (int place : places) {
        rows.add(List.of(id, place + 1, Objects.toString(graphs.get(place).name(), "")));
      }
    }
    return new Table("holders", List.of("id", "index", "name"), rows);
  }
}
