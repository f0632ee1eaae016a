package graphstreams.report.draw;

import static graphstreams.sketch.Digits.count;

import graphstreams.Internal;
import graphstreams.evaluate.Comparison;
import graphstreams.evaluate.Trial;
import java.util.List;

/** What the report and the GUI both show of a comparison. */
@Internal
public final class ComparisonParts {
  private ComparisonParts() {}

  /** How to read the table. */
  public static String key(Comparison comparison) {
    Comparison.Row any = comparison.rows().get(0);
    return "A change is found if an alarm follows within "
        + count(comparison.tolerance(), "graph")
        + ". Further alarms in that time are repeats, and all others are false. F1 sums"
        + " these up, from 0 to 1 for the best. Delays are in graphs. “No change” counts"
        + " the alarms on "
        + count(any.steady().steadyGraphs(), "steady graph")
        + ". The last two columns are the cost: microseconds for each graph, and memory."
        + " The timer alarms at even gaps without looking; a detector that does not beat"
        + " it has shown nothing.";
  }

  /** Every detector's trial with the first seed, on the tested stream or the steady one. */
  public static List<Trial> firstRun(Comparison comparison, boolean steady) {
    List<Trial> runs =
        comparison.trials().stream().filter(trial -> trial.steady() == steady).toList();
    return runs.stream().filter(trial -> trial.seed() == runs.get(0).seed()).toList();
  }
}
