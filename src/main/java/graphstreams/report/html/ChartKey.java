package graphstreams.report.html;

import graphstreams.report.draw.Timeline;
import graphstreams.run.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the marks of a chart mean. A style is a class of {@code report.css}. */
final class ChartKey {
  final Map<String, String> meanings = new LinkedHashMap<>();

  void add(String style, String meaning) {
    meanings.put(style, meaning);
  }

  /** Adds a kind of mark, unless there is none or there are too many for the chart. */
  void addMarks(String style, String meaning, long count) {
    if (count > 0 && count <= Timeline.MOST_MARKS) {
      add(style, meaning);
    }
  }

  void addKnown(long count) {
    addMarks("known", "known change (given with the stream)", count);
  }

  /** Adds the band around a curve, if that was thinned. */
  void addBand(List<Series.Point> curve) {
    long most = curve.stream().mapToLong(Series.Point::count).max().orElse(0);
    if (most > 1) {
      add("band", "range of " + most + " values; the line is their mean");
    }
  }
}
