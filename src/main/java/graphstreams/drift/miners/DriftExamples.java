package graphstreams.drift.miners;

import graphstreams.drift.Evidence;
import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a few graphs of one side of a drift, to show what its headlines mean: one for each
 * headline that was more common on this side, and then others. Each is of usual size, and holds as
 * few as can be of the headlines that mark the other side.
 */
final class DriftExamples {
  private static final int EXAMPLES = 3;

  private final List<Graph> graphs;
  private final boolean after;
  private final List<Integer> bestFirst;
  private final Set<String> shown = new HashSet<>();
  private final List<Evidence> examples = new ArrayList<>();

  private DriftExamples(List<Graph> graphs, boolean after, Presence presence, List<Shift> foreign) {
    this.graphs = graphs;
    this.after = after;
    int usual =
        graphs.stream()
            .mapToInt(Graph::vertexCount)
            .sorted()
            .skip(graphs.size() / 2)
            .findFirst()
            .orElse(0);
    bestFirst =
        IntStream.range(0, graphs.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(
                        g ->
                            foreign.stream().filter(one -> presence.holds(one.number(), g)).count())
                    .thenComparingInt(g -> Math.abs(graphs.get(g).vertexCount() - usual)))
            .toList();
  }

  /** The examples among the graphs before a drift, or after it. */
  static List<Evidence> of(
      List<Graph> graphs, boolean after, Presence presence, List<Shift> headlines) {
    List<Shift> foreign = headlines.stream().filter(shift -> shift.rose() != after).toList();
    DriftExamples side = new DriftExamples(graphs, after, presence, foreign);
    for (Shift shift : headlines) {
      if (shift.rose() == after) {
        side.add(g -> presence.holds(shift.number(), g), shift.pattern());
      }
    }
    for (int i = 0; i < EXAMPLES; i++) {
      side.add(g -> true, null);
    }
    return side.examples;
  }

  private void add(IntPredicate fits, @Nullable Graph pattern) {
    for (int g : examples.size() < EXAMPLES ? bestFirst : List.<Integer>of()) {
      if (fits.test(g) && shown.add(graphs.get(g).toString())) {
        examples.add(new Evidence.Example(graphs.get(g), after, pattern));
        return;
      }
    }
  }
}
