package graphstreams.generate;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Graphs by time. Those of one time keep their order, and those with none are left out. */
@Internal
public final class TimeOrder implements GraphSource {
  private final List<Graph> sorted;
  private final List<String> notes;
  private int next;

  private TimeOrder(List<Graph> sorted, List<String> notes) {
    this.sorted = sorted;
    this.notes = notes;
  }

  /** Sorts graphs that were read with these notes. */
  public static GraphSource of(List<Graph> graphs, List<String> readingNotes) {
    List<Graph> sorted =
        graphs.stream()
            .filter(graph -> graph.time() != null)
            .sorted(
                Comparator.comparingDouble(graph -> Objects.requireNonNull(graph.time()).value()))
            .toList();
    if (sorted.isEmpty()) {
      throw new InputException(
          "no graph has a time to sort by: name a column with GraphFileStream -timeColumn");
    }
    List<String> notes = new ArrayList<>(readingNotes);
    if (sorted.size() < graphs.size()) {
      notes.add(
          Digits.count(graphs.size() - sorted.size())
              + " of "
              + Digits.count(graphs.size())
              + " graphs have no time, and are left out of the order by time.");
    }
    return new TimeOrder(sorted, List.copyOf(notes));
  }

  @Override
  public @Nullable Graph next() {
    return next < sorted.size() ? sorted.get(next++) : null;
  }

  @Override
  public double progress() {
    return (double) next / sorted.size();
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}
