package graphstreams.drift.blocks;

import graphstreams.drift.VertexTable;
import graphstreams.sketch.Digits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Who is in the blocks of some snapshots, in words. Those with most edges are named first. */
final class Roster {
  private final List<String> labels;
  private final VertexTable table;
  private final int[] degrees;

  Roster(BlockWindow window, List<Pool> pools) {
    labels = window.labels();
    table = window.vertexTable();
    degrees = new int[labels.size()];
    for (Pool pool : pools) {
      for (NumberedSnapshot snapshot : pool.snapshots) {
        for (long edge : snapshot.edges) {
          degrees[NumberedSnapshot.source(edge)]++;
          degrees[NumberedSnapshot.target(edge)]++;
        }
      }
    }
  }

  String label(int vertex) {
    return labels.get(vertex);
  }

  /** The names of the busiest of these vertices. */
  List<String> busiest(int[] vertices, int count) {
    return Arrays.stream(vertices)
        .boxed()
        .sorted(Comparator.comparingInt(v -> -degrees[v]))
        .limit(count)
        .map(v -> table.name(label(v)))
        .toList();
  }

  /** What the table of vertices says of these; may be empty. */
  String kind(int[] vertices) {
    return table.describe(Arrays.stream(vertices).mapToObj(this::label).toList());
  }

  /** Some vertices in brief: "vertices 7, 12, ...", after their kind if they are many. */
  String some(int[] vertices, int count) {
    List<String> names = busiest(vertices, count);
    String noun = names.size() == 1 ? "vertex " : "vertices ";
    String kind = vertices.length > count ? kind(vertices) : "";
    return (kind.isEmpty() ? "" : kind + ": ")
        + (names.stream().anyMatch(VertexTable::isNumber) ? noun : "")
        + String.join(", ", names)
        + (vertices.length > count ? ", ..." : "");
  }

  /** A block: "block 2 has 45 members (class 1A: Ann, Bob, ...)". */
  String block(int block, int[] members) {
    return "block "
        + (block + 1)
        + " has "
        + Digits.count(members.length)
        + (members.length == 1 ? " member (" : " members (")
        + some(members, 2)
        + ")";
  }
}
