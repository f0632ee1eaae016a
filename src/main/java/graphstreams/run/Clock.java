package graphstreams.run;

import graphstreams.Internal;
import graphstreams.graph.Time;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The times of a stream's graphs, as far as a thinned series tells them.
 *
 * @param points in the order of the stream
 */
@Internal
public record Clock(List<Series.Point> points) {
  /**
   * The time of a graph, or null if the stream has none. Between two points time is taken to pass
   * evenly, to the second, which is exact for snapshots of one width.
   */
  public @Nullable Time at(long index) {
    int next = 0;
    while (next < points.size() - 1 && points.get(next).index() < index) {
      next++;
    }
    if (points.isEmpty() || points.get(next).index() == index) {
      return points.isEmpty() ? null : points.get(next).time();
    }
    if (points.size() == 1 || index > points.get(next).index()) {
      return null;
    }
    Series.Point low = points.get(Math.max(1, next) - 1);
    Series.Point high = points.get(Math.max(1, next));
    if (low.time() == null || high.time() == null || high.time().value() < low.time().value()) {
      return null;
    }
    double step = (high.time().value() - low.time().value()) / (high.index() - low.index());
    double passed = step * (index - low.index());
    boolean whole = step >= 1 || (low.time().value() % 1 == 0 && high.time().value() % 1 == 0);
    return new Time(
        low.time().value() + (whole ? Math.rint(passed) : passed), low.time().calendar());
  }
}
