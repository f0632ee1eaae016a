package graphstreams.drift.miners;

import graphstreams.drift.Change;
import graphstreams.graph.Graph;
import graphstreams.sketch.Digits;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the alarms of a {@link ChangeTest} into events, one for each change. The first alarm is a
 * warning and later ones are merged into it. It becomes a drift once enough graphs have followed
 * the change to explain it; if it does not stand on that many, it was a short run of odd graphs.
 */
final class DriftWatch implements Stateful {
  /**
   * An alarm that is not yet settled.
   *
   * @param raised the graph at which it was raised
   * @param onset where the change is thought to have begun
   * @param certain whether it needs no confirming by the test
   */
  private record Alarm(long raised, Onset onset, boolean certain) {}

  private final MinerSettings settings;
  private final BoundedMining mining;
  private final ChangeTest test;
  private final RecentGraphs recent;
  private final Catalogue catalogue;
  private final History history = new History();
  private final Reservoir reservoir;
  private final Regimes regimes;
  private @Nullable Alarm alarm;

  DriftWatch(BoundedMining mining, ChangeTest test, RecentGraphs recent, Catalogue catalogue) {
    this.mining = mining;
    settings = mining.settings;
    this.test = test;
    this.recent = recent;
    this.catalogue = catalogue;
    reservoir = new Reservoir(4 * settings.firstSample());
    regimes = new Regimes(mining);
  }

  void onGraph(Graph graph) {
    reservoir.offer(graph, recent.seen());
  }

  void onBlock(int[] block) {
    history.add(block, recent.seen());
    raiseIf(test.onBlock(block, history));
    test.cuts().forEach((pattern, left) -> catalogue.cut(pattern, left, recent.seen()));
  }

  void onBatch(IntSupplier closedPatterns) {
    raiseIf(test.onBatch(closedPatterns));
  }

  /**
   * Follows a change of the tracked patterns. A drift may consist of new patterns alone, which no
   * test was watching: so each is counted in the latest graphs and in the sample of the earlier
   * ones.
   */
  void onMining(int[] previous) {
    long seen = recent.seen();
    history.repattern(previous, seen);
    test.repattern(previous);
    List<Graph> fresh =
        IntStream.range(0, previous.length)
            .filter(p -> previous[p] < 0)
            .mapToObj(catalogue.graphs()::get)
            .toList();
    long latest = Math.min(settings.batch, recent.window() / 2);
    Presence before = new Presence(fresh, reservoir.before(seen - latest + 1), settings);
    Presence after = new Presence(fresh, recent.latest(latest), settings);
    List<Shift> news =
        IntStream.range(0, fresh.size())
            .mapToObj(p -> new Shift(p, fresh.get(p), before.share(p), after.share(p)))
            .filter(shift -> test.isNews(shift.before(), shift.after(), previous.length))
            .toList();
    if (alarm == null && !news.isEmpty()) {
      alarm = new Alarm(seen, Onset.among(news, recent, recent.window() - 1, settings), true);
    }
  }

  /** The event that is due at the latest graph. After a drift the test starts afresh. */
  List<Change> settle(Graph latest) {
    Alarm open = alarm;
    long seen = recent.seen();
    if (open == null || (seen > open.raised && seen % History.BLOCK != 0)) {
      return List.of();
    }
    int wait = settings.explainAfter;
    long start = open.onset.start();
    Change.Kind kind;
    String text;
    if (seen - start + 1 >= wait && (open.certain || test.confirms(history, wait))) {
      return List.of(drift(start, latest));
    } else if (seen == open.raised) {
      kind = Change.Kind.WARNING;
      text = "Supports began to move near graph " + Digits.count(recent.place(start)) + ".";
    } else if (seen - open.raised >= wait) {
      kind = Change.Kind.INTERNAL;
      text =
          "The unusual graphs from about "
              + Digits.count(recent.place(start))
              + " on were a short run, not a drift.";
      alarm = null;
    } else {
      return List.of();
    }
    double score = open.onset.score();
    return List.of(
        new Change(
            recent.place(seen), latest.time(), kind, score, text, recent.place(start), List.of()));
  }

  /** Why no drift could have been found so far, or null. */
  @Nullable String untested() {
    if (recent.window() < recent.seen()) {
      return null;
    }
    long needed = Math.max(settings.firstSample(), test.leastGraphs());
    boolean tested = recent.seen() >= needed && !catalogue.graphs().isEmpty();
    return Untested.reason(settings, recent, tested, needed);
  }

  List<String> notes() {
    return alarm == null
        ? List.of()
        : List.of(
            "The stream ended before the warning at graph "
                + Digits.count(recent.place(alarm.raised))
                + " could be settled.");
  }

  private void raiseIf(boolean fired) {
    if (fired && alarm == null) {
      Onset onset = Onset.of(history, catalogue.graphs(), recent, settings);
      alarm = new Alarm(recent.seen(), onset, false);
    }
  }

  private Change drift(long start, Graph latest) {
    long seen = recent.seen();
    List<Graph> before = reservoir.before(start);
    List<Graph> after = recent.latest(seen - start + 1);
    DriftStory explanation =
        new DriftStory(mining, catalogue.graphs(), p -> history.before(start, p), before, after);
    String description =
        explanation.story() + "." + regimes.turn(recent.place(start), before, explanation, after);
    alarm = null;
    history.restart(seen);
    test.restart();
    reservoir.clear();
    return new Change(
        recent.place(seen),
        latest.time(),
        Change.Kind.DRIFT,
        explanation.score(),
        description,
        recent.place(start),
        explanation.evidence());
  }

  @Override
  public void save(StateWriter out) {
    List.of(test, history, reservoir, regimes).forEach(part -> part.save(out));
    out.writeOptional(
        alarm,
        open -> {
          out.writeLong(open.raised);
          out.writeLong(open.onset.start());
          out.writeDouble(open.onset.score());
          out.writeBoolean(open.certain);
        });
  }

  @Override
  public void restore(StateReader in) {
    List.of(test, history, reservoir, regimes).forEach(part -> part.restore(in));
    alarm =
        in.readOptional(
            () ->
                new Alarm(
                    in.readLong(), new Onset(in.readLong(), in.readDouble()), in.readBoolean()));
  }
}
