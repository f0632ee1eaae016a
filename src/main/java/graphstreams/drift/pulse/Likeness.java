package graphstreams.drift.pulse;

import graphstreams.state.SeededRandom;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cosines between the latest {@link #WINDOW} snapshots with links, as unit vectors. */
final class Likeness implements Stateful {
  /** A drift is a difference between this many snapshots and the rest of the window. */
  static final int NEW = 7;

  static final int WINDOW = 21;

  private static final int SPLITS = 199;
  private static final int OLD = WINDOW - NEW;
  private static final int NEWEST = (1 << WINDOW) - (1 << OLD);
  private static final int[] RANDOM_SPLITS = randomSplits(false);
  private static final int[] WEEKLY_SPLITS = randomSplits(true);

  /** For each snapshot, oldest first, its cosines with those before it, the nearest last. */
  private List<double[]> rows = new ArrayList<>();

  /** Adds a snapshot by its cosines with the earlier ones, oldest first. */
  void add(double[] cosines) {
    rows.add(cosines);
    if (rows.size() > WINDOW) {
      rows.remove(0);
    }
  }

  /** The logarithm of the newest snapshot's cosine distance from the sum of its reference. */
  double distance() {
    int newest = rows.size() - 1;
    double along = 0;
    double square = 0;
    for (int i = Math.max(0, newest - Overlap.REFERENCE); i < newest; i++) {
      along += cosine(newest, i);
      square++;
      for (int j = i + 1; j < newest; j++) {
        square += 2 * cosine(j, i);
      }
    }
    return StrictMath.log(0.001 + Math.max(0, 1 - along / Math.sqrt(square)));
  }

  /** The unbiased squared distance between the means of the newest snapshots and of the rest. */
  double gap() {
    return rows.size() < WINDOW ? Double.NaN : gap(NEWEST);
  }

  private double gap(int chosen) {
    double[] sums = new double[3];
    for (int i = 1; i < WINDOW; i++) {
      for (int j = 0; j < i; j++) {
        sums[(chosen >> i & 1) + (chosen >> j & 1)] += cosine(i, j);
      }
    }
    return 2 * (sums[0] / (OLD * (OLD - 1)) + sums[2] / (NEW * (NEW - 1)) - sums[1] / (NEW * OLD));
  }

  /**
   * Whether at most one random split of the window has as wide a {@link #gap()}. Under a period of
   * 7 a split takes each phase once, as one that gathers the weekends would always be wider.
   */
  boolean gapIsInOrder(int period) {
    double wide = gap() - 1e-12;
    return Arrays.stream(period == NEW ? WEEKLY_SPLITS : RANDOM_SPLITS)
            .filter(split -> gap(split) >= wide)
            .limit(2)
            .count()
        < 2;
  }

  private double cosine(int later, int earlier) {
    double[] row = rows.get(later);
    return row[row.length - (later - earlier)];
  }

  private static int[] randomSplits(boolean byPhase) {
    SeededRandom random = new SeededRandom(1);
    int[] splits = new int[SPLITS];
    for (int i = 0; i < SPLITS; i++) {
      for (int taken = 0; taken < NEW; taken = Integer.bitCount(splits[i])) {
        int place = byPhase ? taken + NEW * random.nextInt(WINDOW / NEW) : random.nextInt(WINDOW);
        splits[i] |= 1 << place;
      }
    }
    return splits;
  }

  @Override
  public void save(StateWriter out) {
    out.writeList(rows, out::writeDoubles);
  }

  @Override
  public void restore(StateReader in) {
    rows = in.readList(in::readDoubles);
  }
}
