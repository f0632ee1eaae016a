package graphstreams.drift.pulse;

import java.util.function.Function;

/**
 * The views with a rhythm of one period taken out, and their residuals; period 1 means no rhythm.
 * It follows from the {@link Views} alone, so it is never saved.
 */
final class Track {
  /** The cycles from which the level of a phase is learnt. */
  private static final int CYCLES = 7;

  /** A forecast is the median of this many values. */
  private static final int SPAN = 5;

  /** The snapshots from which the noise of a residual is learnt. */
  static final int PAST = 100;

  final int period;
  private final Views views;
  private final Function<View, Trace> centred;
  private final Function<View, Trace> plain;
  private final Function<View, Trace> sudden;
  private final Function<View, Trace> lasting;

  Track(Views views, int period) {
    this.views = views;
    this.period = period;
    long first = Math.max(0, views.latest() + 1 - Trace.KEPT);
    centred = Trace.forEachView(first);
    plain = Trace.forEachView(first);
    sudden = Trace.forEachView(first);
    lasting = Trace.forEachView(first);
  }

  /** A view less the usual offset of each snapshot's phase. */
  Trace plain(View view) {
    return plain.apply(view);
  }

  /** A view less its forecast. */
  Trace sudden(View view) {
    return sudden.apply(view);
  }

  /** How far the newest snapshots of the window differ from the rest in a lasting view. */
  Trace lasting(View view) {
    return lasting.apply(view);
  }

  /** Takes in the snapshots that it has not seen, and returns this track. */
  Track catchUp() {
    for (long t = plain(View.EDGES).end(); t <= views.latest(); t++) {
      for (View view : View.ALL) {
        Trace y = plain(view);
        y.add(views.of(view).at(t) - offset(view, t));
        sudden(view).add(y.at(t) - y.back(t, 1, SPAN).median());
      }
      for (View view : View.LASTING) {
        lasting(view).add(view.isLevel() ? step(view, t) : excessGap(view, t));
      }
    }
    return this;
  }

  private double offset(View view, long t) {
    if (period == 1) {
      return 0;
    }
    Trace x = views.of(view);
    Trace fromMean = centred.apply(view);
    fromMean.add(t < period - 1 ? Double.NaN : x.at(t) - x.span(t - period + 1, t).mean());
    FewValues phase = fromMean.back(t, period, CYCLES);
    return phase.size() == 0 ? 0 : phase.median();
  }

  private double step(View view, long t) {
    return t < Likeness.WINDOW - 1 ? Double.NaN : newer(view, t).median() - older(view, t).median();
  }

  /** The plain values of the newest part of the window that ends at a snapshot. */
  FewValues newer(View view, long t) {
    return plain(view).span(t - Likeness.NEW + 1, t);
  }

  /** The plain values of the rest of that window. */
  FewValues older(View view, long t) {
    return plain(view).span(t - Likeness.WINDOW + 1, t - Likeness.NEW);
  }

  private double excessGap(View view, long t) {
    Trace gaps = views.gapsOf(view);
    FewValues usual =
        period > 1 ? gaps.back(t, period, CYCLES) : gaps.back(t - Likeness.NEW, 1, PAST);
    return gaps.at(t) - usual.median();
  }
}
