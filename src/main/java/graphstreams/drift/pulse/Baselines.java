package graphstreams.drift.pulse;

import java.util.List;
import java.util.stream.LongStream;

/** Chooses the snapshots that an explanation compares: like with like, as far as they are kept. */
final class Baselines {
  private final Views views;
  private final Dates dates;
  private final int period;
  private final long t;

  Baselines(Views views, Dates dates, int period) {
    this.views = views;
    this.dates = dates;
    this.period = period;
    t = views.latest();
  }

  /** The latest snapshot against its phase of the latest cycles, or else against its reference. */
  Movers ofEvent(List<Departure> departures) {
    Stretch now = Stretch.of(views, "now", List.of(t), false);
    if (keepsCycles()) {
      List<Long> phase = samePhase(t);
      String title = "usual " + dates.when(t, period) + ": median of the last " + phase.size();
      return movers(Stretch.of(views, title, phase, true), now, 1);
    }
    List<Long> times = latestBefore(t, Overlap.REFERENCE);
    String title = "usual: median of the " + times.size() + " snapshots before";
    Stretch usual = Stretch.of(views, title, times, true);
    double growth = 1;
    for (Departure each : departures) {
      if (each.view() == View.WEIGHT && each.track().period > 1 && !times.isEmpty()) {
        growth = View.WEIGHT.figure(each.forecast(views)) / usual.of(snapshot -> snapshot.weight);
      }
    }
    return movers(usual, now, growth);
  }

  /** The snapshots since a drift began against the same phases before it, or else those before. */
  Movers ofDrift(long onset) {
    List<Long> since = LongStream.rangeClosed(onset, t).boxed().toList();
    List<Long> earlier =
        keepsCycles()
            ? since.stream()
                .flatMap(each -> samePhase(each).stream())
                .filter(each -> each < onset)
                .distinct()
                .toList()
            : LongStream.range(t - Likeness.WINDOW + 1, onset).boxed().toList();
    return movers(
        Stretch.of(views, "before: mean of " + earlier.size() + " snapshots", earlier, false),
        Stretch.of(views, "since: mean of " + since.size() + " snapshots", since, false),
        1);
  }

  private Movers movers(Stretch before, Stretch after, double growth) {
    return new Movers(before, after, views.intake.numbers(), growth);
  }

  private boolean keepsCycles() {
    return period > 1 && 2 * period <= Overlap.NOVELTY_SPAN;
  }

  /** The earlier snapshots of this one's phase that are still kept. */
  private List<Long> samePhase(long latest) {
    long oldest = Math.max(0, t - Overlap.NOVELTY_SPAN);
    return LongStream.iterate(latest - period, each -> each >= oldest, each -> each - period)
        .boxed()
        .toList();
  }

  private List<Long> latestBefore(long end, int most) {
    List<Long> all = views.recent().stream().map(each -> each.t).filter(at -> at < end).toList();
    return all.subList(Math.max(0, all.size() - most), all.size());
  }
}
