package graphstreams.run;

import graphstreams.Internal;
import graphstreams.graph.Time;
import graphstreams.outlier.OutlierScore;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Scoring} has found so far, in bounded size.
 *
 * @param command how the run was started
 * @param status how far it has come
 * @param scores the graphs' scores, thinned for drawing
 * @param thresholds the threshold at the same places; NaN where there was none
 * @param flagged how many graphs were flagged
 * @param known how many graphs the stream marks as true outliers
 * @param knownFlagged how many of those were flagged
 * @param strangest the flagged graphs with the highest scores, at most {@link #MOST_OUTLIERS}
 * @param notes what the scorer says about its work
 * @param incidents the incidents, or null if the scorer looks for none
 * @param aucs the AUC of the score and of each view, if it has views and the stream both classes
 */
@Internal
public record ScoringRecord(
    String command,
    RunStatus status,
    List<Series.Point> scores,
    List<Series.Point> thresholds,
    long flagged,
    long known,
    long knownFlagged,
    List<Outlier> strangest,
    List<String> notes,
    @Nullable Incidents incidents,
    Map<String, Double> aucs) {
  public static final int MOST_OUTLIERS = 50;

  /**
   * A flagged graph.
   *
   * @param index its place in the stream, from 1
   * @param time its time
   * @param name its name
   * @param score its score and its strangest edges
   */
  public record Outlier(
      long index, @Nullable Time time, @Nullable String name, OutlierScore score) {
    /** Where it is and how strange, and on a second line why. */
    public String text() {
      return String.format(
          Locale.ROOT,
          "Outlier at graph %,d%s%s, score %.2f:\n  %s",
          index,
          name == null ? "" : " \"" + name + "\"",
          time == null ? "" : " (time " + time + ")",
          score.score(),
          score.description());
    }
  }

  /** How well the score and each view rank the known outliers. */
  public String aucText() {
    return aucs.entrySet().stream()
        .map(auc -> String.format(Locale.ROOT, "%s %.3f", auc.getKey(), auc.getValue()))
        .collect(Collectors.joining(", ", "AUC (1 is perfect, 0.5 is chance): ", "."));
  }

  /** The counts and the weightiest few incidents, or else outliers, for a terminal. */
  public String text(int outliersShown) {
    List<String> blocks = new ArrayList<>();
    String counts = "Read " + Digits.count(status.graphs(), "graph") + ": ";
    counts +=
        flagged == 0
            ? (thresholds.stream().anyMatch(point -> point.count() > 0)
                ? "no outlier."
                : "could not test: the stream ended before there was a threshold.")
            : Digits.count(flagged, "outlier")
                + String.format(Locale.ROOT, " (%.1f%%).", 100.0 * flagged / status.graphs());
    if (known > 0) {
      counts +=
          String.format(
              Locale.ROOT,
              "\nThe stream has %s, of which it flagged %,d.",
              Digits.count(known, "known outlier"),
              knownFlagged);
    }
    blocks.add(aucs.isEmpty() ? counts : counts + "\n" + aucText());
    if (incidents != null) {
      blocks.add(incidents.tally() + ".");
      incidents.headlines(outliersShown).forEach(incident -> blocks.add(Incidents.text(incident)));
      return String.join("\n\n", blocks);
    }
    int shown = Math.min(outliersShown, strangest.size());
    if (shown > 0 && shown < flagged) {
      blocks.add("The " + shown + " strangest:");
    }
    strangest.subList(0, shown).forEach(outlier -> blocks.add(outlier.text()));
    return String.join("\n\n", blocks);
  }
}
