package graphstreams.drift.pulse;

import java.util.List;

/**
 * How far a view is from what was expected.
 *
 * @param view the view
 * @param track the track whose forecasts of it have been the better
 * @param residual the view's value less the expected one
 * @param noise the usual size of a residual
 * @param freedom the degrees of freedom of that noise
 */
record Departure(View view, Track track, double residual, double noise, double freedom) {
  /** A departure of this many standard deviations is worth a mention. */
  private static final double CLEAR = 2;

  /** Fresh cycles are mostly few or none, so they count only from this many on. */
  private static final double STARK = 3;

  /** The residual in standard deviations, tamed where the noise rests on few values. */
  double z() {
    double u = residual / noise;
    double z = Math.sqrt(freedom * StrictMath.log1p(u * u / freedom));
    if (view == View.NEW_GROUP && z < STARK) {
      return 0;
    }
    return u > 0 ? z : view.isLevel() ? -z : 0;
  }

  /** The length of the vector of all {@link #z}. */
  static double size(List<Departure> departures) {
    return Math.sqrt(departures.stream().mapToDouble(each -> each.z() * each.z()).sum());
  }

  boolean isClear() {
    return Math.abs(z()) >= CLEAR;
  }

  /** The value that the track expected of the latest snapshot. */
  double forecast(Views views) {
    return views.of(view).at(views.latest()) - track.sudden(view).at(views.latest());
  }

  /** The part of this departure that goes beyond a series' values at a place and around it. */
  Departure beyond(Trace series, long place, int around) {
    Departure left = this;
    double now = series.at(series.end() - 1);
    for (long t = place - around; t <= place + around; t++) {
      left = left.atMost(now - series.at(t));
    }
    return left;
  }

  /** The part of this departure that another residual bears out; all of it if that is NaN. */
  Departure atMost(double other) {
    if (Double.isNaN(other)) {
      return this;
    }
    double part = Math.max(Math.min(0, residual), Math.min(other, Math.max(0, residual)));
    return new Departure(view, track, part, noise, freedom);
  }

  /** A size as the n of "one chance in 10^n", under an exponential tail above its median. */
  static double surprise(double size, double median, double slope) {
    return Math.max(0, ((size - median) / slope + StrictMath.log(2)) / StrictMath.log(10));
  }
}
