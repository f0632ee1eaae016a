package graphstreams.drift.blocks;

import graphstreams.drift.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The summary graph of the latest snapshot as tables. Users count blocks from 1. */
final class SummaryRows {
  private static final List<String> MEMBERS = List.of("index", "time", "block", "vertex");
  private static final List<String> DENSITIES =
      List.of(
          "index", "time", "from", "to", "from_size", "to_size", "edges", "density", "superedge");

  private SummaryRows() {}

  /** The tables {@code members} and {@code densities}; without rows for a graph without edges. */
  static List<Table> of(BlockWindow window) {
    List<List<Object>> members = new ArrayList<>();
    List<List<Object>> densities = new ArrayList<>();
    if (window.isCurrent()) {
      Long index = window.read();
      String time = Objects.toString(window.time(), "");
      int[] blocks = window.blocks();
      BlockCounts counts = window.pool(window.newest()).count(blocks);
      for (int block : counts.used) {
        for (int v : window.newest().vertices) {
          if (blocks[v] == block) {
            members.add(List.of(index, time, block + 1, window.name(v)));
          }
        }
      }
      counts.forEachPair(
          (from, to) ->
              densities.add(
                  List.of(
                      index,
                      time,
                      from + 1,
                      to + 1,
                      counts.sizes[from],
                      counts.sizes[to],
                      Math.round(counts.edges[from][to]),
                      counts.density(from, to),
                      CodeLengths.isSuperedge(counts, from, to) ? 1 : 0)));
    }
    return List.of(
        new Table("members", MEMBERS, members), new Table("densities", DENSITIES, densities));
  }
}
