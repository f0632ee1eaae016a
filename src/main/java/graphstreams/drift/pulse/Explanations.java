package graphstreams.drift.pulse;

import graphstreams.drift.Evidence.LevelShift;
import graphstreams.drift.Evidence.NetworkShift;
import graphstreams.drift.VertexTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Explains the alarms of the latest snapshot, while the views still describe it. */
final class Explanations {
  private final Views views;
  private final Dates dates;
  private final VertexTable names;
  private final int period;

  /** The words and the evidence of one alarm, and the story from which more can be had. */
  record Explanation(String description, NetworkShift evidence, PulseStory story) {}

  Explanations(Views views, Dates dates, VertexTable names, int period) {
    this.views = views;
    this.dates = dates;
    this.names = names;
    this.period = period;
  }

  Explanation ofEvent(List<Departure> departures) {
    Map<View, LevelShift> figures = new EnumMap<>(View.class);
    boolean rhythmic = false;
    for (Departure each : departures) {
      View view = each.view();
      double found = view.figure(views.of(view).at(views.latest()));
      figures.put(view, shift(view, view.figure(each.forecast(views)), found));
      rhythmic |= view.isVolume() && each.track().period > 1;
    }
    Movers movers = new Baselines(views, dates, period).ofEvent(departures);
    String than = rhythmic ? "expected " + dates.when(views.latest(), period) : "expected";
    return explain(departures, figures, than, movers);
  }

  Explanation ofDrift(List<Departure> departures, long onset) {
    Movers movers = new Baselines(views, dates, period).ofDrift(onset);
    Map<View, LevelShift> figures = new EnumMap<>(View.class);
    for (View view : View.LASTING) {
      Function<Stretch, Double> mean =
          stretch -> {
            FewValues sample = new FewValues(stretch.times().size());
            stretch.times().forEach(t -> sample.add(view.figure(views.of(view).at(t))));
            return sample.size() == 0 ? 0 : sample.mean();
          };
      figures.put(view, shift(view, mean.apply(movers.before), mean.apply(movers.after)));
    }
    // Within a long cycle the snapshots before are of other phases, and no measure of the volume.
    for (Departure each : departures) {
      if (each.view().isLevel() && each.track().period > Overlap.NOVELTY_SPAN / 2) {
        View view = each.view();
        FewValues expected = new FewValues(movers.after.times().size());
        double step = each.track().lasting(view).at(views.latest());
        movers.after.times().forEach(t -> expected.add(view.figure(views.of(view).at(t) - step)));
        figures.computeIfPresent(view, (key, old) -> shift(view, expected.mean(), old.after()));
      }
    }
    return explain(departures, figures, "before", movers);
  }

  private Explanation explain(
      List<Departure> departures, Map<View, LevelShift> figures, String than, Movers movers) {
    boolean weighted = views.intake.isWeighted();
    List<Departure> ranked =
        departures.stream()
            .filter(each -> weighted || each.view() != View.WEIGHT)
            .filter(each -> each.view() != View.NEW_GROUP || views.hasNewGroup())
            .sorted(Comparator.comparing(each -> -Math.abs(each.z())))
            .toList();
    List<View> clear =
        ranked.stream()
            .filter(each -> each.isClear() || each.equals(ranked.get(0)))
            .map(Departure::view)
            .toList();
    LevelShift volume = clear.get(0).isVolume() ? figures.get(clear.get(0)) : null;
    double direction = volume == null ? 0 : Math.signum(volume.after() - volume.before());
    PulseStory story = new PulseStory(views, names, movers, clear);
    List<String> sentences = new ArrayList<>(List.of(Headline.of(clear, figures, than)));
    sentences.addAll(story.sentences(direction));
    List<LevelShift> totals =
        figures.entrySet().stream()
            .filter(each -> each.getKey().isVolume() && (weighted || each.getKey() != View.WEIGHT))
            .map(Map.Entry::getValue)
            .toList();
    return new Explanation(String.join(" ", sentences), story.evidence(totals), story);
  }

  private LevelShift shift(View view, double before, double after) {
    String cycles = views.seemsBipartite() ? "cycles of four links" : "triangles";
    return new LevelShift(view == View.NEW_GROUP ? cycles : view.noun(), before, after);
  }
}
