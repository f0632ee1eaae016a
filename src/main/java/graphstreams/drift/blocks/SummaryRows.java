package graphstreams.drift.blocks;

import graphstreams.drift.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The summary graph of the latest snapshot as tables. Users count blocks from 1. */
final class SummaryRows {
  private static final List<String> MEMBERS = List.of("index", "time", "block", "vertex");
  private static final List<String> DENSITIES =
      List.of(
          "index", "time", "from", "to", "from_size", "to_size", "edges", "density", "superedge");

  private static final List<String> GROUPS =
      List.of("block", "size", "density_within", "density_outward", "who", "leading_members");
  private static final int LEADING = 8;

  private SummaryRows() {}

  /** The blocks over all snapshots of the window. */
  static Table groups(BlockWindow window) {
    List<List<Object>> rows = new ArrayList<>();
    if (window.size() > 0) {
      Pool pool = window.pool(0, window.size());
      int[] blocks = window.blocks();
      BlockCounts counts = pool.count(blocks);
      Roster roster = new Roster(window, List.of(pool));
      for (int block : counts.used) {
        int[] members = Arrays.stream(pool.vertices).filter(v -> blocks[v] == block).toArray();
        double edges = Arrays.stream(counts.edges[block]).sum() - counts.edges[block][block];
        double cells = Arrays.stream(counts.cells[block]).sum() - counts.cells[block][block];
        rows.add(
            List.of(
                block + 1,
                members.length,
                counts.density(block, block),
                cells > 0 ? edges / cells : 0.0,
                roster.kind(members),
                String.join(", ", roster.busiest(members, LEADING))));
      }
    }
    return new Table("groups", GROUPS, rows);
  }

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
