package graphstreams.drift.blocks;

import graphstreams.drift.Change;
import graphstreams.drift.Evidence;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Watches the number of edges for a jump, which is worth a mention but is no drift. */
final class Volume implements Stateful {
  /** The spread of a count's logarithm is taken as this at least, however large the count. */
  private static final double MIN_SPREAD = 0.02;

  private final int capacity;
  private final double level;
  private IntArrayList counts = new IntArrayList();

  /** Compares with at most {@code capacity} counts, and reports a chance below {@code level}. */
  Volume(int capacity, double level) {
    this.capacity = capacity;
    this.level = level;
  }

  /** Takes the edge count of the window's latest graph. */
  List<Change> observe(BlockWindow window, int edges) {
    double usual = counts.intStream().average().orElse(0);
    counts.add(edges);
    double[] logs = counts.intStream().mapToDouble(StrictMath::log1p).toArray();
    double sign = edges < usual ? -1 : 1;
    Arrays.setAll(logs, i -> sign * logs[i]);
    double spread = Math.max(MIN_SPREAD, 1 / Math.sqrt(1 + usual));
    double chance = 2 * Variation.chanceOfLast(logs, spread);
    if (chance > level) {
      counts.removeElements(0, Math.max(0, counts.size() - capacity));
      return List.of();
    }
    restart();
    counts.add(edges);
    return List.of(
        new Change(
            window.read(),
            window.time(),
            Change.Kind.INTERNAL,
            Variation.surprise(chance),
            String.format(
                Locale.ROOT,
                "volume %s from about %.0f to %d edges, with no change of structure found",
                sign < 0 ? "fell" : "rose",
                usual,
                edges),
            window.read(),
            List.of(new Evidence.LevelShift("edges", usual, edges))));
  }

  void restart() {
    counts.clear();
  }

  @Override
  public void save(StateWriter out) {
    out.writeInts(counts.toIntArray());
  }

  @Override
  public void restore(StateReader in) {
    counts = new IntArrayList(in.readInts());
  }
}
