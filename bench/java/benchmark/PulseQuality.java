package benchmark;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.pulse.NetworkPulseDetector;
import graphstreams.generate.RhythmModel;
import graphstreams.generate.RhythmModel.Event;
import graphstreams.generate.RhythmModel.Network;
import graphstreams.generate.RhythmModel.Traffic;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.UnaryOperator;

/** NetworkPulse's false alarms on steady streams, and the planted events that it finds. */
public final class PulseQuality {
  private static final int FIRST_SEED = 101;
  private static final int SEEDS = 4;
  private static final int DAYS = 250;
  private static final int HOURS = 840;

  /** A lasting change may be reported this many snapshots late. */
  private static final int LATE = 10;

  private PulseQuality() {}

  public static void main(String[] args) {
    Measure.print("| Steady stream | Snapshots | Events | Drifts | Share |\n|---|---|---|---|---|");
    UnaryOperator<Graph> dated = graph -> graph;
    steady("Daily, no rhythm", new Traffic(false, 600, 1, 1, 0.08, 0), dated);
    steady("Daily, weekends and trend", Traffic.DEFAULT, dated);
    steady("The same, undated", Traffic.DEFAULT, graph -> graph.at(null));
    steady("The same, 40 a day", new Traffic(false, 40, 0.2, 2, 0.08, 0), dated);
    steady("The same, amounts with sigma 1", new Traffic(false, 600, 0.2, 2, 0.08, 1), dated);
    steady("The same, amounts with sigma 2", new Traffic(false, 600, 0.2, 2, 0.08, 2), dated);
    Traffic hourly = new Traffic(true, 600, 0.2, 1.2, 0.08, 0);
    steady("Hourly, nights and weekends", hourly, dated);
    steady("The same, undated", hourly, graph -> graph.at(null));
    steady("The same, 60 an hour", new Traffic(true, 60, 0.2, 1.2, 0.08, 0), dated);
    Measure.print(
        "%n| Planted | Of | Found | As a drift | Start within 2 |\n|---|---|---|---|---|");
    EnumSet.range(Event.HOLIDAY, Event.LEAVE).forEach(PulseQuality::planted);
  }

  private static void steady(String name, Traffic traffic, UnaryOperator<Graph> change) {
    int length = traffic.hourly() ? HOURS : DAYS;
    List<Change> alarms = new ArrayList<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      GraphSource source =
          new RhythmModel(Network.DEFAULT, traffic, Event.NONE, length, length).open(seed);
      alarms.addAll(alarms(source.toList().stream().map(change).toList()));
    }
    long drifts = alarms.stream().filter(Change::isDrift).count();
    Measure.print(
        "| %s | %,d | %d | %d | %.1f%% |",
        name,
        SEEDS * length,
        alarms.size() - drifts,
        drifts,
        100.0 * alarms.size() / SEEDS / length);
  }

  private static void planted(Event event) {
    int late = event.compareTo(Event.MEMBERS) < 0 ? 0 : LATE;
    int all = 0;
    int found = 0;
    List<Long> errors = new ArrayList<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      GraphSource source =
          new RhythmModel(Network.DEFAULT, Traffic.DEFAULT, event, 45, DAYS).open(seed);
      List<Change> alarms = alarms(source.toList());
      for (KnownChange known : source.knownChanges()) {
        List<Change> near =
            alarms.stream()
                .filter(at -> at.index() >= known.index() && at.index() <= known.index() + late)
                .toList();
        all++;
        found += near.isEmpty() ? 0 : 1;
        near.stream().filter(Change::isDrift).forEach(at -> errors.add(at.start() - known.index()));
      }
    }
    long close = errors.stream().filter(error -> Math.abs(error) <= 2).count();
    Measure.print("| %s | %d | %d | %d | %d |", event, all, found, errors.size(), close);
  }

  private static List<Change> alarms(List<Graph> snapshots) {
    Detector detector = new NetworkPulseDetector();
    return snapshots.stream()
        .flatMap(snapshot -> detector.observe(snapshot).stream())
        .filter(Change::isAlarm)
        .toList();
  }
}
