package graphstreams.drift.pulse;

import graphstreams.sketch.Digits;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** Puts the learnt rhythm into a sentence: its length, and its busiest and quietest phase. */
final class RhythmText {
  /** The cycles that the sentence describes. */
  private static final int CYCLES = 8;

  /** The least ratio of the busiest phase to the quietest that is worth telling. */
  private static final double MARKED = 1.1;

  private final Views views;
  private final Dates dates;
  private final int period;

  RhythmText(Views views, Dates dates, int period) {
    this.views = views;
    this.dates = dates;
    this.period = period;
  }

  String sentence() {
    long t = views.latest();
    if (period == 1) {
      return "No rhythm was found in the number of links"
          + (t < 20 ? ", but the stream is short: it takes two cycles to learn one." : ".");
    }
    if (!isMarked()) {
      return "No marked rhythm was found in the number of links.";
    }
    List<Long> phases = quietestFirst();
    return "The network has "
        + dates.rhythm(period)
        + ". Of late it was busiest "
        + phase(phases.get(period - 1))
        + ", and quietest "
        + phase(phases.get(0))
        + ".";
  }

  boolean isMarked() {
    List<Long> phases = quietestFirst();
    return period > 1 && links(phases.get(period - 1)) >= MARKED * links(phases.get(0));
  }

  private List<Long> quietestFirst() {
    long t = views.latest();
    return LongStream.rangeClosed(t - period + 1, t)
        .boxed()
        .sorted(Comparator.comparing(this::links))
        .toList();
  }

  private String phase(long t) {
    return dates.when(t, period) + ", with about " + Digits.count(links(t)) + " links";
  }

  private long links(long t) {
    return Math.round(
        View.EDGES.figure(views.of(View.EDGES).back(t + period, period, CYCLES).median()));
  }
}
