package graphstreams.report.html;

import graphstreams.report.draw.Wording;
import graphstreams.run.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;

/** Clear strips over a timeline, each of which shows its place and values under the pointer. */
final class Readings {
  private static final int MOST_STRIPS = 200;
  private static final int MOST_MEASURES = 6;

  private Readings() {}

  /** A strip that covers several points reads out the one whose first measure is highest. */
  static String html(Map<String, List<Series.Point>> series, LongToDoubleFunction across) {
    List<Series.Point> lead = series.values().stream().findFirst().orElse(List.of());
    int step = (lead.size() + MOST_STRIPS - 1) / MOST_STRIPS;
    StringBuilder html = new StringBuilder();
    for (int from = 0; from < lead.size(); from += step) {
      int last = Math.min(from + step, lead.size()) - 1;
      int shown = from;
      for (int i = from; i <= last; i++) {
        shown = lead.get(i).high() > lead.get(shown).high() ? i : shown;
      }
      double left = 100 * between(lead, from - 1, across);
      double right = 100 * between(lead, last, across);
      html.append(
          String.format(
              Locale.ROOT,
              "<i%s style=\"left:%.2f%%;width:%.2f%%\" data-text=\"%s\"></i>",
              left > 55 ? " class=\"late\"" : "",
              left,
              Math.max(0.2, right - left),
              text(series, lead.get(shown), shown)));
    }
    return html.toString();
  }

  /** Half way from a point to the next, and no further out than the first or the last. */
  private static double between(List<Series.Point> points, int place, LongToDoubleFunction across) {
    long low = points.get(Math.max(0, place)).index();
    long high = points.get(Math.min(points.size() - 1, place + 1)).index();
    return (across.applyAsDouble(low) + across.applyAsDouble(high)) / 2;
  }

  private static String text(Map<String, List<Series.Point>> series, Series.Point at, int place) {
    List<String> lines = new ArrayList<>(List.of(Wording.place(at.index(), at.time())));
    series.forEach(
        (name, points) -> {
          if (lines.size() <= MOST_MEASURES
              && place < points.size()
              && points.get(place).count() > 0) {
            Series.Point point = points.get(place);
            String range =
                point.high() > point.low()
                    ? " ("
                        + Wording.number(point.low())
                        + " to "
                        + Wording.number(point.high())
                        + ")"
                    : "";
            lines.add(Wording.clip(name, 60) + ": " + Wording.number(point.mean()) + range);
          }
        });
    return lines.stream().map(Wording::escape).collect(Collectors.joining("&#10;"));
  }
}
