package graphstreams.drift.pulse;

import static graphstreams.drift.pulse.Pulses.alarms;
import static graphstreams.drift.pulse.Pulses.changes;
import static graphstreams.drift.pulse.Pulses.planted;
import static graphstreams.drift.pulse.Pulses.reweighted;
import static graphstreams.drift.pulse.Pulses.series;
import static graphstreams.drift.pulse.Pulses.steady;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.Evidence.LinkShift;
import graphstreams.drift.Evidence.NetworkShift;
import graphstreams.generate.RhythmModel;
import graphstreams.generate.RhythmModel.Event;
import graphstreams.generate.RhythmModel.Network;
import graphstreams.generate.RhythmModel.Traffic;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.io.GraphFiles;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkPulseDetectorTest {
  private static final Graph SILENCE = Graph.builder(Graph.Kind.UNDIRECTED).build();

  @ParameterizedTest
  @EnumSource(names = {"HOLIDAY", "FANOUT", "BURST", "CLIQUE"})
  void aPassingEventIsReportedAtOnceAndItsVerticesAreNamed(Event event) {
    GraphSource source = planted(event, 94, 110);
    List<Change> alarms = alarms(source.toList());
    KnownChange known = source.knownChanges().get(0);
    assertThat(alarms).hasSize(1);
    assertThat(alarms.get(0).kind()).isEqualTo(Change.Kind.EVENT);
    assertThat(alarms.get(0).index()).isEqualTo(known.index());
    assertThat(vertices(alarms.get(0).description()))
        .isNotEmpty()
        .containsAll(vertices(known.label()));
  }

  @ParameterizedTest
  @EnumSource(names = {"MEMBERS", "VOLUME", "LEAVE"})
  void aLastingChangeIsADriftThatKnowsItsStart(Event event) {
    GraphSource source = planted(event, 94, 110);
    List<Change> drifts = alarms(source.toList()).stream().filter(Change::isDrift).toList();
    KnownChange known = source.knownChanges().get(0);
    assertThat(drifts).hasSize(1);
    assertThat(drifts.get(0).start()).isCloseTo(known.index(), within(2L));
    assertThat(vertices(drifts.get(0).description())).containsAll(vertices(known.label()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theFirstSnapshotsDoNotHideAnEarlyClique(int seed) {
    List<Graph> days =
        new ArrayList<>(
            new RhythmModel(Network.DEFAULT, Traffic.DEFAULT, Event.NONE, 10, 10)
                .open(seed)
                .toList());
    Graph day = days.get(9);
    GraphBuilder builder = Graph.builder(day.kind());
    for (int e = 0; e < day.edgeCount(); e++) {
      builder.addEdge(
          builder.vertexNamed(day.vertexLabel(day.source(e))),
          builder.vertexNamed(day.vertexLabel(day.target(e))),
          "",
          day.weight(e));
    }
    for (int a = 1; a <= 20; a++) {
      for (int b = 1; b < a; b++) {
        builder.addEdge("v" + 7 * a, "v" + 7 * b, "");
      }
    }
    days.set(9, builder.build().at(day.time()));
    assertThat(alarms(days))
        .singleElement()
        .satisfies(
            alarm -> assertThat(alarm.description()).startsWith("a new, tightly knit group"));
  }

  @Test
  void aBlockInABipartiteNetworkIsAnEventThatShowsBothSides() {
    Random random = new Random(5);
    List<Graph> days = new ArrayList<>();
    for (int day = 1; day <= 40; day++) {
      GraphBuilder builder = Graph.builder(Graph.Kind.DIRECTED);
      for (int e = 0; e < 1000; e++) {
        builder.addEdge("user" + random.nextInt(1000), "item" + random.nextInt(300), "");
      }
      for (int e = 0; day == 30 && e < 20 * 3; e++) {
        builder.addEdge("user" + e / 3, "item" + e % 3, "");
      }
      days.add(builder.build());
    }
    assertThat(alarms(days))
        .singleElement()
        .satisfies(
            alarm -> {
              assertThat(alarm.index()).isEqualTo(30);
              assertThat(alarm.description())
                  .containsPattern("group \\(\\d+ cycles of four links against \\d\\)")
                  .containsPattern("The new group: [^.]*user[^.]* and 1[01] more")
                  .containsPattern("The new group: [^.]*item");
              assertThat(((NetworkShift) alarm.evidence().get(0)).links())
                  .filteredOn(
                      link ->
                          link.source().matches("user1?\\d") && link.target().matches("item[012]"))
                  .hasSizeGreaterThan(12);
            });
  }

  private static List<String> vertices(String text) {
    return Pattern.compile("v\\d+").matcher(text).results().map(MatchResult::group).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
  void theFirstWeekendsRaiseNoAlarmWhateverDayComesFirst(int skipped) {
    List<Graph> days = steady(Traffic.DEFAULT, 28).subList(skipped, 28);
    assertThat(alarms(days)).isEmpty();
    assertThat(alarms(days.stream().map(day -> day.at(null)).toList())).isEmpty();
  }

  @Test
  void whatIsHeldBackInTheFirstWeekendIsStillTold() {
    List<Graph> days = new ArrayList<>(steady(new Traffic(false, 600, 1, 1, 0.02, 0), 7));
    days.set(6, reweighted(days.get(6), weight -> 1000 * weight));
    assertThat(changes(new NetworkPulseDetector(), days))
        .singleElement()
        .matches(change -> change.kind() == Change.Kind.INTERNAL)
        .matches(change -> change.description().contains("the first weekend"));
  }

  @Test
  void steadyStreamsKeepWithinTheConfidence() {
    assertThat(alarms(steady(Traffic.DEFAULT, 300))).hasSizeLessThanOrEqualTo(3);
    assertThat(alarms(steady(new Traffic(false, 300, 0.2, 1, 0.08, 2), 500)))
        .hasSizeLessThanOrEqualTo(5);
    assertThat(alarms(steady(new Traffic(true, 100, 0.2, 1, 0.08, 0), 700)))
        .hasSizeLessThanOrEqualTo(7);
  }

  @Test
  void noiseIsNotCalledARhythm() {
    Random random = new Random(1);
    for (int stream = 0; stream < 40; stream++) {
      NetworkPulseDetector detector = new NetworkPulseDetector();
      for (int day = 0; day < 45; day++) {
        GraphBuilder builder = Graph.builder(Graph.Kind.UNDIRECTED);
        IntStream.range(0, 300)
            .filter(e -> random.nextInt(10) == 0)
            .forEach(e -> builder.addEdge("a" + e, "b" + e, ""));
        detector.observe(builder.build());
      }
      assertThat(detector.rhythm()).startsWith("No ");
    }
  }

  @Test
  void theRhythmIsPutIntoWords() {
    NetworkPulseDetector detector = new NetworkPulseDetector();
    changes(detector, steady(Traffic.DEFAULT, 40));
    assertThat(detector.hasRhythm()).isTrue();
    assertThat(new NetworkPulseDetector().hasRhythm()).isFalse();
    assertThat(detector.rhythm()).contains("a weekly rhythm").containsPattern("quietest on S[au]");
    detector = new NetworkPulseDetector();
    changes(detector, steady(new Traffic(true, 100, 1, 1, 0.08, 0), 120));
    assertThat(detector.rhythm())
        .contains("a daily rhythm")
        .containsPattern("busiest at 1[1-5]:00");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.01, -3, 1e60})
  void theUnitAndSignOfTheWeightsDoNotMatter(double unit) {
    List<Graph> counts = planted(Event.BURST, 30, 40).toList();
    List<Graph> scaled = counts.stream().map(day -> reweighted(day, w -> w * unit)).toList();
    assertThat(Arrays.copyOfRange(series(scaled, "score"), 2, 40))
        .containsExactly(Arrays.copyOfRange(series(counts, "score"), 2, 40), within(1e-4));
    assertThat(alarms(scaled)).extracting(Change::index).containsExactly(30L);
  }

  @Test
  void theFiguresOfAnEventAreThoseOfTheSnapshots() {
    List<Graph> days = planted(Event.BURST, 45, 45).toList();
    NetworkShift shift = (NetworkShift) alarms(days).get(0).evidence().get(0);
    assertThat(shift.before()).isEqualTo("usual on Wednesdays: median of the last 4");
    assertThat(shift.totals().get(0).after()).isCloseTo(days.get(44).edgeCount(), within(1e-9));
    assertThat(shift.links()).hasSizeGreaterThan(1);
    for (LinkShift link : shift.links()) {
      double[] usual =
          IntStream.of(16, 23, 30, 37)
              .mapToDouble(t -> weight(days.get(t), link))
              .sorted()
              .toArray();
      assertThat(link.before()).isEqualTo((usual[1] + usual[2]) / 2);
      assertThat(link.after()).isEqualTo(weight(days.get(44), link));
    }
  }

  private static double weight(Graph day, LinkShift link) {
    List<String> ends = List.of(link.source(), link.target());
    return IntStream.range(0, day.edgeCount())
        .filter(e -> ends.contains(day.vertexLabel(day.source(e))))
        .filter(e -> ends.contains(day.vertexLabel(day.target(e))))
        .mapToDouble(day::weight)
        .sum();
  }

  @Test
  void aSilentSnapshotIsAnEventInABusyNetwork() {
    List<Graph> days = new ArrayList<>(steady(Traffic.DEFAULT, 45));
    days.set(44, SILENCE.at(days.get(44).time()));
    assertThat(alarms(days)).singleElement().matches(at -> at.description().startsWith("silent"));
  }

  @Test
  void theConfidenceThatANoteAdvisesGivesTheEvent() {
    List<Graph> days = steady(Traffic.DEFAULT, 60);
    Detector strict = new NetworkPulseDetector(1e-6);
    assertThat(changes(strict, days)).isEmpty();
    MatchResult advice =
        Pattern.compile("Nearest came graph (\\d+).*-confidence ([\\d.]+)")
            .matcher(String.join(" ", strict.notes()))
            .results()
            .findFirst()
            .orElseThrow();
    assertThat(changes(new NetworkPulseDetector(Double.parseDouble(advice.group(2))), days))
        .extracting(Change::index)
        .contains(Long.parseLong(advice.group(1)));
  }

  @Test
  void saysWhenItCouldNotTest() {
    Detector detector = new NetworkPulseDetector();
    List<Graph> days = steady(Traffic.DEFAULT, 8);
    changes(detector, days.subList(0, 7));
    assertThat(detector.untested()).contains("needs 8 snapshots with edges, and had 7");
    detector.observe(days.get(7));
    assertThat(detector.untested()).isNull();
    assertThat(detector.notes()).anyMatch(note -> note.contains("events only"));
  }

  @Test
  void refusesWhatIsNoSequenceOfSnapshots() {
    assertThatThrownBy(() -> alarms(List.of(GraphFiles.smiles("CCO"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("graph 1 is a molecule");
    assertThatThrownBy(() -> alarms(Collections.nCopies(100, Graph.edge("a", "b", "", true))))
        .hasMessageContaining("-w WIDTH");
    assertThatThrownBy(() -> alarms(List.of(Graph.edge("a", "b", "", true).weighted(1e200))))
        .hasMessageContaining("weights up to 1e100");
  }

  /** It runs past the history that is kept, with vertices whose numbers are used again. */
  @Test
  void oddStreamsAreExplainedAndResumedInBoundedMemory() {
    Random random = new Random(3);
    Detector unbroken = new NetworkPulseDetector(0.3);
    Detector resumed = new NetworkPulseDetector(0.3);
    List<Integer> sizes = new ArrayList<>();
    for (int t = 1; t <= 4800; t++) {
      GraphBuilder builder = Graph.builder(Graph.Kind.DIRECTED);
      for (int e = random.nextInt(t % 5 == 0 ? 12 : 3); e > 0; e--) {
        double weight = random.nextInt(50) == 0 ? 1e40 : random.nextInt(4) - 1;
        builder.addEdge(
            builder.vertexNamed("v" + (t / 9 + random.nextInt(6))),
            builder.vertexNamed("v" + (t / 9 + random.nextInt(6))),
            "",
            weight);
      }
      Graph graph = builder.build();
      List<Change> changes = unbroken.observe(graph);
      assertThat(changes).noneMatch(change -> change.toString().matches(".*(NaN|Infinity).*"));
      assertThat(resumed.observe(graph)).isEqualTo(changes);
      assertThat(resumed.measures()).isEqualTo(unbroken.measures());
      if (t % 600 == 0) {
        byte[] state = StateWriter.bytesOf(resumed);
        sizes.add(state.length);
        resumed = StateReader.restore(new NetworkPulseDetector(0.3), state);
      }
    }
    assertThat(sizes.get(7)).isCloseTo(sizes.get(6), within(2000));
  }
}
