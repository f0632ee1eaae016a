package graphstreams.report.html;

import static graphstreams.sketch.Digits.count;

import graphstreams.drift.Table;
import graphstreams.evaluate.Comparison;
import graphstreams.evaluate.Trial;
import graphstreams.report.draw.ComparisonParts;
import graphstreams.report.draw.Timeline;
import graphstreams.run.Clock;
import java.util.List;

/** The report of a comparison: its table, and every detector's alarms in the first runs. */
final class ComparisonPage {
  private static final int MOST_DRAWN = 40;

  private ComparisonPage() {}

  static String of(Comparison comparison, String command, List<String> notes) {
    Page page = new Page("Change detectors compared", command);
    Comparison.Row any = comparison.rows().get(0);
    Table summary = comparison.summary();
    page.figures(
        List.of(
            count(summary.rows().size() - 1L, "detector") + " and a blind timer",
            count(any.runs(), "run"),
            count(any.score().changes(), "known change") + " in all"));
    page.within(
        "section",
        () -> {
          page.table(
              summary.columns(),
              summary.rows().stream()
                  .map(row -> row.stream().map(String::valueOf).toList())
                  .toList());
          page.aside(ComparisonParts.key(comparison));
        });
    alarms(comparison, false, page);
    alarms(comparison, true, page);
    return page.finish(notes, List.of());
  }

  private static void alarms(Comparison comparison, boolean steady, Page page) {
    List<Trial> trials = ComparisonParts.firstRun(comparison, steady);
    if (trials.isEmpty()) {
      return;
    }
    Trial first = trials.get(0);
    List<Trial> drawn = trials.subList(0, Math.min(MOST_DRAWN, trials.size()));
    ChartKey key = new ChartKey();
    key.add("drift", "alarm");
    key.addKnown(first.changes().size());
    key.addMarks("band", "time to find it", first.changes().size());
    page.element("h2", "Alarms in the first run" + (steady ? " with no change" : ""));
    page.within(
        "section",
        () -> {
          page.chart(() -> Timeline.of(drawn, comparison.tolerance()).png(), List.of(), key);
          page.known(first.changes(), new Clock(List.of()));
          if (drawn.size() < trials.size()) {
            page.aside("Drawn are the first " + MOST_DRAWN + "; runs.csv has them all.");
          }
        });
  }
}
