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
  /** At most one graph in so many, at each end, is a stray. */
  private static final int STRAY_SHARE = 50;

  private final long graphs;

  /** The dates of some graphs in milliseconds; empty if the axis counts graphs. */
  private final NavigableMap<Long, Double> dates = new TreeMap<>();

  /** The graphs outside these have stray dates, and stand at the ends of the axis. */
  private long first = Long.MIN_VALUE;

  private long last = Long.MAX_VALUE;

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
    dropStrays();
    if (!dates.isEmpty() && span(dates) < 1000) {
      dates.clear();
    }
  }

  /**
   * Drops the first and the last few dates where a gap longer than the others' span parts them from
   * those.
   */
  private void dropStrays() {
    long few = graphs / STRAY_SHARE;
    NavigableMap<Long, Double> core = dates.subMap(few, false, graphs - few, true);
    double reach = core.isEmpty() ? 0 : span(core);
    if (reach == 0) {
      return;
    }
    for (Map.Entry<Long, Double> date : dates.entrySet()) {
      long index = date.getKey();
      Map.Entry<Long, Double> next = dates.higherEntry(index);
      if (next != null && next.getValue() - date.getValue() > reach) {
        if (index <= graphs / 2) {
          first = next.getKey();
        } else {
          last = Math.min(last, index);
        }
      }
    }
    dates.keySet().removeIf(index -> index < first || index > last);
  }

  private static double span(NavigableMap<Long, Double> dates) {
    return dates.lastEntry().getValue() - dates.firstEntry().getValue();
  }

  /** Between and beyond the graphs whose dates are known, time is taken to pass evenly. */
  double at(long graph) {
    if (dates.isEmpty()) {
      return (double) graph;
    }
    long index = Math.max(first, Math.min(graph, last));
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
    boolean strays = first > 1 || last < graphs;
    return day(at(1))
        + " to "
        + day(at(graphs))
        + " (UTC)"
        + (strays ? "; a few graphs with dates far outside stand at the edge" : "");
  }

  private static String day(double millis) {
    return Wording.time(Time.epochSeconds(86_400 * Math.floor(millis / 86_400_000)));
  }
}
