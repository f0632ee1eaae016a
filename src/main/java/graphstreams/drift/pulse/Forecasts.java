package graphstreams.drift.pulse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Holds the latest snapshot against what its past leads one to expect. For each view it uses the
 * rhythm only if that has forecast the view better, so a spurious period does no harm.
 */
final class Forecasts {
  /** The cycles from which the noise of one phase is learnt. */
  private static final int PHASE_CYCLES = 14;

  /** The noise over all phases counts as this many cycles of a phase's own. */
  private static final int PHASE_PRIOR = 7;

  /** Of the 98 pairs of a newer and an older snapshot, this many more must rise than fall. */
  private static final int LEAD = 70;

  private final Views views;
  private final Track plain;
  private Track rhythmic;

  /** The track of the period before, which often comes back. */
  private Track spare;

  private record Noise(Track track, double size, int values) {}

  Forecasts(Views views) {
    this.views = views;
    plain = new Track(views, 1);
    rhythmic = plain;
    spare = plain;
  }

  /** Takes in the latest snapshot, under this period. */
  void catchUp(int period) {
    if (period != rhythmic.period) {
      Track next = period == 1 ? plain : period == spare.period ? spare : new Track(views, period);
      spare = rhythmic;
      rhythmic = next;
    }
    plain.catchUp();
    rhythmic.catchUp();
    spare.catchUp();
  }

  /** The track without a rhythm. */
  Track plain() {
    return plain;
  }

  /** The track of the current period. */
  Track rhythmic() {
    return rhythmic;
  }

  /** How the latest snapshot departs from its forecast, in each view that has one. */
  List<Departure> sudden() {
    long t = views.latest();
    List<Departure> departures = new ArrayList<>();
    for (View view : View.ALL) {
      Noise noise = least(track -> track.sudden(view), t, past -> spread(view, past));
      Trace residuals = noise.track.sudden(view);
      double square = noise.size * noise.size;
      if (noise.track.period > 1) {
        FewValues phase = residuals.back(t, noise.track.period, PHASE_CYCLES).absolute();
        double own = phase.size() == 0 ? 0 : phase.quantile(0.75);
        square = (phase.size() * own * own + PHASE_PRIOR * square) / (phase.size() + PHASE_PRIOR);
      }
      double deviation = StrictMath.hypot(Math.sqrt(square) / 1.15, views.floor(view));
      if (!Double.isNaN(residuals.at(t) + deviation)) {
        departures.add(
            new Departure(view, noise.track, residuals.at(t), deviation, noise.values / 2.0));
      }
    }
    return departures;
  }

  /** How the newest snapshots depart from those before, in each view whose order bears it out. */
  List<Departure> lasting() {
    long t = views.latest();
    List<Departure> departures = new ArrayList<>();
    for (View view : View.LASTING) {
      Noise noise =
          least(track -> track.lasting(view), t - Likeness.NEW, past -> past.absolute().median());
      double residual = noise.track.lasting(view).at(t);
      double floor = view.isLevel() ? views.floor(view) / 2 : 0.001;
      double deviation = StrictMath.hypot(noise.size / 0.675, floor);
      if (!Double.isNaN(residual + deviation) && isInOrder(view, residual)) {
        departures.add(new Departure(view, noise.track, residual, deviation, noise.values / 5.0));
      }
    }
    return departures;
  }

  private boolean isInOrder(View view, double residual) {
    long t = views.latest();
    return view.isLevel()
        ? Math.abs(rhythmic.newer(view, t).leadOver(rhythmic.older(view, t))) >= LEAD
        : residual > 0 && views.likeness(view).gapIsInOrder(rhythmic.period);
  }

  /**
   * The size that three in four residuals stay below. Fresh cycles dwindle while the first
   * snapshots make the usual links known, which is no noise, so theirs is taken from the rises.
   */
  private static double spread(View view, FewValues residuals) {
    return view == View.NEW_GROUP
        ? Math.max(0, residuals.quantile(0.875))
        : residuals.absolute().quantile(0.75);
  }

  /** The track in which the spread of the residuals before a snapshot is the smaller. */
  private Noise least(
      Function<Track, Trace> residuals, long before, ToDoubleFunction<FewValues> spread) {
    Noise without = noise(plain, residuals, before, spread);
    Noise with = rhythmic == plain ? without : noise(rhythmic, residuals, before, spread);
    return with.size < without.size ? with : without;
  }

  private static Noise noise(
      Track track,
      Function<Track, Trace> residuals,
      long before,
      ToDoubleFunction<FewValues> spread) {
    FewValues past = residuals.apply(track).back(before, 1, Track.PAST);
    return new Noise(track, spread.applyAsDouble(past), past.size());
  }
}
