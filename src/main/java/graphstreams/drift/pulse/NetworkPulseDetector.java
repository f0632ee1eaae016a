package graphstreams.drift.pulse;

import static graphstreams.Checks.require;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.drift.ChangedNetwork;
import graphstreams.drift.Evidence.NetworkShift;
import graphstreams.drift.NetworkDetector;
import graphstreams.drift.Table;
import graphstreams.drift.VertexTable;
import graphstreams.drift.pulse.Explanations.Explanation;
import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Watches the weighted snapshots of one network through eleven cheap views, learns their rhythm,
 * and raises an {@link Change.Kind#EVENT} at a snapshot that is unusual and a {@link
 * Change.Kind#DRIFT} when the last 7 differ from the 14 before. Snapshots must be evenly spaced,
 * silent ones included.
 *
 * <p>A step costs O(links of the last 28 snapshots) and a count of triangles, and memory is 8 bytes
 * for each of those links.
 */
public final class NetworkPulseDetector implements NetworkDetector {
  public static final double DEFAULT_CONFIDENCE = 0.01;

  private static final List<String> MEASURES =
      List.of(
          "surprise",
          "threshold",
          "score",
          "lasting surprise",
          "links",
          "expected links",
          "weight",
          "expected weight",
          "period");
  private static final List<String> INVOLVED =
      List.of("index", "time", "kind", "source", "target", "before", "after");

  /** With fewer snapshots the noise is so uncertain that hardly anything is surprising. */
  private static final int FEWEST = 8;

  private final Views views = new Views();
  private final Dates dates = new Dates();
  private final Rhythm rhythm = new Rhythm();
  private final Forecasts forecasts = new Forecasts(views);
  private final NearMisses nearMisses = new NearMisses();
  private final double threshold;
  private final EventWatch events;
  private final LastingWatch drifts;
  private final Map<Change, Explanation> latest = new LinkedHashMap<>();
  private VertexTable names = VertexTable.NONE;
  private double[] measures = new double[MEASURES.size()];
  private long tested;
  private long testedForDrift;

  /** A detector with the default confidence. */
  public NetworkPulseDetector() {
    this(DEFAULT_CONFIDENCE);
  }

  /** The confidence is the share of ordinary snapshots that may alarm, half for each kind. */
  public NetworkPulseDetector(double confidence) {
    require(confidence > 0 && confidence < 1, "-confidence must lie between 0 and 1", confidence);
    threshold = -StrictMath.log10(confidence / 2);
    events = new EventWatch(views, dates, threshold);
    drifts = new LastingWatch(views, dates, threshold);
    Arrays.fill(measures, Double.NaN);
  }

  @Override
  public List<Change> observe(Graph graph) {
    latest.clear();
    views.add(graph);
    dates.add(graph.time());
    long t = views.latest();
    int period = rhythm.period();
    forecasts.catchUp(period);
    EventWatch.Verdict event = events.judge(forecasts.sudden(), period);
    LastingWatch.Finding drift = drifts.judge(forecasts, period);
    takeMeasures(event, drift, period);
    nearMisses.offer(t + 1, graph.time(), measure("surprise"));
    Explanations explanations = new Explanations(views, dates, names, period);
    if (event.stands()) {
      Explanation why = explanations.ofEvent(event.departures());
      if (event.excuse() == null) {
        report(graph, Change.Kind.EVENT, event.surprise(), "", why, t);
      } else {
        String held = "no alarm, as this is " + event.excuse() + " and may be the rhythm: ";
        report(graph, Change.Kind.INTERNAL, event.surprise(), held, why, t);
      }
    }
    if (drift.isDrift()) {
      long onset = LastingWatch.onset(drift.departures(), forecasts.rhythmic(), t);
      Explanation why = explanations.ofDrift(drift.departures(), onset);
      report(graph, Change.Kind.DRIFT, drift.surprise(), "", why, onset);
    }
    rhythm.learn(views.of(View.EDGES));
    return List.copyOf(latest.keySet());
  }

  private void report(
      Graph graph, Change.Kind kind, double score, String opening, Explanation why, long onset) {
    latest.put(
        new Change(
            views.latest() + 1,
            graph.time(),
            kind,
            score,
            opening + why.description(),
            onset + 1,
            List.of(why.evidence())),
        why);
  }

  private void takeMeasures(EventWatch.Verdict event, LastingWatch.Finding drift, int period) {
    double surprise = event.excuse() == null ? event.surprise() : Double.NaN;
    tested += Double.isNaN(surprise) ? 0 : 1;
    testedForDrift += Double.isNaN(drift.surprise()) ? 0 : 1;
    List<Snapshot> recent = views.recent();
    Snapshot now = recent.isEmpty() ? null : recent.get(recent.size() - 1);
    now = now != null && now.t == views.latest() ? now : null;
    measures =
        new double[] {
          surprise,
          threshold,
          event.score(),
          drift.surprise(),
          now == null ? 0 : now.links.size(),
          expected(View.EDGES, event),
          now == null ? 0 : now.weight,
          expected(View.WEIGHT, event),
          period
        };
  }

  private double measure(String name) {
    return measures[MEASURES.indexOf(name)];
  }

  private double expected(View view, EventWatch.Verdict event) {
    return event.departures().stream()
        .filter(each -> each.view() == view)
        .mapToDouble(each -> view.figure(each.forecast(views)))
        .findAny()
        .orElse(Double.NaN);
  }

  @Override
  public void nameVertices(VertexTable table) {
    names = table;
  }

  @Override
  public ChangedNetwork networkOf(Change alarm) {
    Explanation why = latest.get(alarm);
    if (why == null) {
      throw new IllegalArgumentException("No change of the latest graph: " + alarm.description());
    }
    return why.story().whole();
  }

  /** The rhythm that the network has by now, in a sentence. */
  public String rhythm() {
    return new RhythmText(views, dates, rhythm.period()).sentence();
  }

  /** Whether the latest snapshot had fewer links than expected. */
  @Internal
  public boolean endsQuietly() {
    return measure("links") < measure("expected links");
  }

  /** Whether {@link #rhythm} tells of one. */
  @Internal
  public boolean hasRhythm() {
    return new RhythmText(views, dates, rhythm.period()).isMarked();
  }

  @Override
  public List<String> measureNames() {
    return MEASURES;
  }

  @Override
  public double[] measures() {
    return measures.clone();
  }

  /** The table {@code involved}: an alarm's leading vertices, which have no target, and links. */
  @Override
  public List<Table> latestRows() {
    List<List<Object>> rows = new ArrayList<>();
    latest.forEach(
        (change, why) -> {
          long index = change.index();
          String time = Objects.toString(change.time(), "");
          Change.Kind kind = change.kind();
          NetworkShift shift = why.evidence();
          for (var v : shift.vertices()) {
            rows.add(List.of(index, time, kind, v.measure(), "", v.before(), v.after()));
          }
          for (var e : shift.links()) {
            rows.add(List.of(index, time, kind, e.source(), e.target(), e.before(), e.after()));
          }
        });
    return List.of(new Table("involved", INVOLVED, rows));
  }

  @Override
  public @Nullable String untested() {
    String tooFew = views.intake.untested(FEWEST);
    return tooFew != null || tested > 0
        ? tooFew
        : "it learns from the first day and weekend, and had no more; use a -w below 30min";
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (untested() == null) {
      notes.add(rhythm());
      nearMisses.note(threshold).ifPresent(notes::add);
      if (testedForDrift == 0) {
        notes.add("NetworkPulse looked for events only: a drift needs 29 snapshots or more.");
      }
      if (measure("surprise") >= threshold && endsQuietly()) {
        notes.add("The last snapshot may be quiet only because the data ends within it.");
      }
    }
    notes.addAll(views.intake.notes());
    return notes;
  }

  private List<Stateful> parts() {
    return List.of(views, dates, rhythm, events, drifts, nearMisses);
  }

  @Override
  public void save(StateWriter out) {
    parts().forEach(part -> part.save(out));
    out.writeDoubles(measures);
    out.writeLong(tested);
    out.writeLong(testedForDrift);
  }

  @Override
  public void restore(StateReader in) {
    parts().forEach(part -> part.restore(in));
    measures = in.readDoubles();
    tested = in.readLong();
    testedForDrift = in.readLong();
  }
}
