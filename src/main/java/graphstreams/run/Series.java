package graphstreams.run;

import graphstreams.Internal;
import graphstreams.graph.Time;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One measure along a stream, thinned for drawing. Whenever it would pass {@link #MOST_POINTS},
 * neighbouring points are merged in pairs. Each keeps its extremes, so no spike is lost.
 */
@Internal
public final class Series implements Stateful {
  public static final int MOST_POINTS = 2048;

  /**
   * A stretch of values. Without a finite one, the mean, low and high are NaN.
   *
   * @param index the graph at which the stretch ends
   * @param time the time of that graph
   * @param count the finite values in the stretch
   * @param mean their mean
   * @param low the least of them
   * @param high the greatest of them
   */
  public record Point(
      long index, @Nullable Time time, long count, double mean, double low, double high) {

    private Point then(Point next) {
      if (count == 0 || next.count == 0) {
        Point known = count == 0 ? next : this;
        return new Point(next.index, next.time, known.count, known.mean, known.low, known.high);
      }
      long both = count + next.count;
      return new Point(
          next.index,
          next.time,
          both,
          mean + (next.mean - mean) * next.count / both,
          Math.min(low, next.low),
          Math.max(high, next.high));
    }
  }

  private List<Point> points = new ArrayList<>();
  private long valuesPerPoint = 1;
  private long values;

  /** Adds the value after the graph at this index. */
  public void add(long index, @Nullable Time time, double value) {
    Point point =
        Double.isFinite(value)
            ? new Point(index, time, 1, value, value, value)
            : new Point(index, time, 0, Double.NaN, Double.NaN, Double.NaN);
    if (values == MOST_POINTS * valuesPerPoint) {
      List<Point> merged = new ArrayList<>();
      for (int i = 0; i < MOST_POINTS; i += 2) {
        merged.add(points.get(i).then(points.get(i + 1)));
      }
      points = merged;
      valuesPerPoint *= 2;
    }
    if ((values++ & (valuesPerPoint - 1)) == 0) {
      points.add(point);
    } else {
      int last = points.size() - 1;
      points.set(last, points.get(last).then(point));
    }
  }

  public List<Point> points() {
    return List.copyOf(points);
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(valuesPerPoint);
    out.writeLong(values);
    out.writeList(
        points,
        point -> {
          out.writeLong(point.index());
          out.writeOptional(point.time(), out::writeTime);
          out.writeLong(point.count());
          out.writeDouble(point.mean());
          out.writeDouble(point.low());
          out.writeDouble(point.high());
        });
  }

  @Override
  public void restore(StateReader in) {
    valuesPerPoint = in.readLong();
    values = in.readLong();
    points =
        in.readList(
            () ->
                new Point(
                    in.readLong(),
                    in.readOptional(in::readTime),
                    in.readLong(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble()));
  }
}
