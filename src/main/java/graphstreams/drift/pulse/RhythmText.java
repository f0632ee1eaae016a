package graphstreams.drift.pulse;

import graphstreams.sketch.Digits;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Puts the learnt rhythm into a sentence: its length, and its busiest and quietest phase over all
 * the snapshots whose views are kept.
 */
final class RhythmText {

  /** The least ratio of the busiest phase to the quietest that is worth telling. */
  private static final double MARKED = 1.1;

  /**
   * The standard deviations by which the phases must differ; many, as the period is the best of
   * many.
   */
  private static final double BEYOND_CHANCE = 8;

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
        + ". It is busiest "
        + phase(phases.get(period - 1))
        + ", and quietest "
        + phase(phases.get(0))
        + ".";
  }

  boolean isMarked() {
    List<Long> phases = quietestFirst();
    return period > 1
        && links(phases.get(period - 1)) >= MARKED * links(phases.get(0))
        && phasesDiffer();
  }

  /** An analysis of variance between the phases: F against its spread by chance. */
  private boolean phasesDiffer() {
    Trace roots = views.of(View.EDGES);
    FewValues all = roots.back(roots.end(), 1, Trace.KEPT);
    double within = 0;
    for (int phase = 0; phase < period; phase++) {
      within += roots.back(roots.end() + phase, period, cycles()).squares();
    }
    double ofPhases = period - 1.0;
    double ofNoise = all.size() - period;
    double least = 1 + BEYOND_CHANCE * Math.sqrt(2 / ofPhases + 2 / ofNoise);
    return (all.squares() - within) / ofPhases > least * within / ofNoise;
  }

  private List<Long> quietestFirst() {
    long t = views.latest();
    return LongStream.rangeClosed(t - period + 1, t)
        .boxed()
        .sorted(Comparator.comparing(this::links))
        .toList();
  }

  private int cycles() {
    return Trace.KEPT / period + 1;
  }

  private String phase(long t) {
    return dates.when(t, period) + ", with about " + Digits.count(links(t), "link");
  }

  private long links(long t) {
    return Math.round(
        View.EDGES.figure(views.of(View.EDGES).back(t + period, period, cycles()).median()));
  }
}
