package graphstreams.drift.pulse;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Some snapshots that stand for "usual" or for "now" in an explanation.
 *
 * @param title which they are, in words
 * @param times their places in the stream
 * @param snapshots those of them that have links
 * @param byMedian whether the median sums them up, which an earlier event does not move, or the
 *     mean
 */
record Stretch(String title, List<Long> times, List<Snapshot> snapshots, boolean byMedian) {
  static Stretch of(Views views, String title, List<Long> times, boolean byMedian) {
    List<Snapshot> kept = views.recent().stream().filter(each -> times.contains(each.t)).toList();
    return new Stretch(title, times, kept, byMedian);
  }

  /** Sums up a figure of each snapshot, which is 0 in one without links. */
  double of(ToDoubleFunction<Snapshot> figure) {
    return of(snapshots.stream().mapToDouble(figure).toArray(), 0);
  }

  /** The same for figures that stand in the order of the snapshots, from this place on. */
  double of(double[] figures, int from) {
    FewValues sample = new FewValues(times.size());
    IntStream.range(0, times.size())
        .forEach(i -> sample.add(i < snapshots.size() ? figures[from + i] : 0));
    return byMedian ? sample.median() : sample.mean();
  }
}
