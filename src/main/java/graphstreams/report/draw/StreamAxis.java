package graphstreams.report.draw;

import graphstreams.graph.Time;
import graphstreams.run.Series;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TimeZone;
import java.util.TreeMap;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;

/** Where a graph stands along a timeline: at its date if the dates rise, or else at its number. */
final class StreamAxis {
  private final long graphs;

  /** The dates of some graphs in milliseconds; empty if the axis counts graphs. */
  private final NavigableMap<Long, Double> dates = new TreeMap<>();

  StreamAxis(long graphs, List<Series.Point> points) {
    this.graphs = graphs;
    double latest = Double.NEGATIVE_INFINITY;
    for (Series.Point point : points) {
      Time time = point.time();
      if (time == null || !time.calendar() || time.value() < latest) {
        dates.clear();
        return;
      }
      latest = time.value();
      dates.put(point.index(), 1000 * latest);
    }
    if (!points.isEmpty() && 1000 * latest - dates.firstEntry().getValue() < 1000) {
      dates.clear();
    }
  }

  /** Between and beyond the graphs whose dates are known, time is taken to pass evenly. */
  double at(long index) {
    if (dates.isEmpty()) {
      return (double) index;
    }
    Map.Entry<Long, Double> low = dates.floorEntry(index);
    Map.Entry<Long, Double> high = dates.higherEntry(index);
    if (low == null || high == null) {
      low = dates.firstEntry();
      high = dates.lastEntry();
    }
    double share = (double) (index - low.getKey()) / (high.getKey() - low.getKey());
    return Objects.requireNonNull(low).getValue() + share * (high.getValue() - low.getValue());
  }

  ValueAxis axis() {
    ValueAxis axis;
    if (dates.isEmpty()) {
      NumberAxis numbers = new NumberAxis("graph");
      numbers.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.US));
      axis = numbers;
    } else {
      axis = new DateAxis(dateLabel(), TimeZone.getTimeZone("UTC"), Locale.UK);
    }
    double start = at(dates.isEmpty() ? 0 : 1);
    double end = at(Math.max(2, graphs));
    axis.setRange(start, end + (end - start) / 100);
    return axis;
  }

  /** The ticks of a date axis leave out the year, or even the day. */
  private String dateLabel() {
    return day(at(1)) + " to " + day(at(graphs)) + " (UTC)";
  }

  private static String day(double millis) {
    return Wording.time(Time.epochSeconds(86_400 * Math.floor(millis / 86_400_000)));
  }
}
