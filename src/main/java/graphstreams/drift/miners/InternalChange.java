package graphstreams.drift.miners;

import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How the table of closed patterns changed without a drift, by cause. A pattern that is in one
 * table, and part of a pattern of the other, was frequent in both: it began or ceased to tie with a
 * larger one. Any other crossed the support threshold.
 */
final class InternalChange {
  private static final int NAMED = 3;

  private final List<String> clauses = new ArrayList<>();
  private final MinerSettings settings;
  private int patterns;

  InternalChange(List<Graph> before, List<Graph> after, MinerSettings settings) {
    this.settings = settings;
    compare(after, before, "reached the support threshold", "ceased to tie with a larger one");
    compare(before, after, "fell below the support threshold", "began to tie with a larger one");
  }

  /** The patterns that came or went. */
  int patterns() {
    return patterns;
  }

  String description() {
    return String.join("; ", clauses) + ".";
  }

  private void compare(List<Graph> table, List<Graph> other, String threshold, String tie) {
    Set<String> inOther = other.stream().map(Graph::toString).collect(Collectors.toSet());
    List<Graph> own = table.stream().filter(graph -> !inOther.contains(graph.toString())).toList();
    BoundedMatcher matcher = new BoundedMatcher(own, settings);
    BitSet chosen = new BitSet();
    other.forEach(larger -> matcher.match(larger, chosen::set));
    add(own, chosen, tie);
    chosen.flip(0, own.size());
    add(own, chosen, threshold);
  }

  private void add(List<Graph> graphs, BitSet chosen, String cause) {
    int count = chosen.cardinality();
    if (count > 0) {
      patterns += count;
      clauses.add(
          count
              + (count == 1 ? " pattern " : " patterns ")
              + cause
              + chosen.stream()
                  .limit(NAMED)
                  .mapToObj(p -> DriftStory.name(graphs.get(p)))
                  .collect(Collectors.joining(", ", " (", count > NAMED ? ", ...)" : ")")));
    }
  }
}
