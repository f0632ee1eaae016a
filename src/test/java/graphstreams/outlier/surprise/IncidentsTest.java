package graphstreams.outlier.surprise;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.Time;
import graphstreams.outlier.Incident;
import graphstreams.outlier.Incident.Kind;
import graphstreams.outlier.LabelledEdges;
import graphstreams.outlier.OutlierScorer;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncidentsTest {
  private static final int LENGTH = 12_000;
  private static final int PLANTED_AT = 9000;

  /** An edge a tick within 20 teams of 6, named such as 3a. */
  private static List<Graph> steady(boolean directed, int length, long seed) {
    Random random = new Random(seed);
    List<Graph> edges = new ArrayList<>();
    for (int tick = 0; tick < length; tick++) {
      int team = random.nextInt(20);
      int one = random.nextInt(6);
      int other = (one + 1 + random.nextInt(5)) % 6;
      edges.add(edge(member(team, one) + " " + member(team, other), directed, tick));
    }
    return edges;
  }

  private static String member(int team, int place) {
    return team + "abcdef".substring(place, place + 1);
  }

  private static Graph edge(String ends, boolean directed, double time) {
    String[] names = ends.split(" ", -1);
    return Graph.edge(names[0], names[1], "", directed).at(Time.ticks(time));
  }

  /** Steady traffic with this many more edges within one tick. */
  private static List<Graph> planted(boolean directed, int count, IntFunction<String> ends) {
    List<Graph> edges = steady(directed, LENGTH, 1);
    List<Graph> more = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      more.add(edge(ends.apply(i), directed, PLANTED_AT - 1 + (i + 1.0) / (count + 1)));
    }
    edges.addAll(PLANTED_AT, more);
    return edges;
  }

  private static List<Incident> incidents(List<Graph> graphs) {
    return LabelledEdges.incidents(SurpriseSettings.DEFAULT.newScorer(), graphs);
  }

  private static Incident heaviest(List<Graph> graphs, Kind kind) {
    Incident incident = incidents(graphs).get(0);
    assertThat(incident.kind()).as(incident.description()).isEqualTo(kind);
    return incident;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void namesEachPlantedShape(boolean directed) {
    Incident flood = heaviest(planted(directed, 300, i -> "0a 7b"), Kind.FLOOD);
    assertThat(flood.links().get(0)).isEqualTo(new Incident.Link("0a", "7b", 300));
    assertThat(flood.firstGraph()).isEqualTo(PLANTED_AT + 1);
    assertThat(flood.description()).contains("300 edges", "never met and shared no partner");

    Incident out = heaviest(planted(directed, 19, i -> "0a " + member(i + 1, 0)), Kind.FAN_OUT);
    assertThat(out.description())
        .startsWith(directed ? "0a sent 19 edges to 19 targets" : "0a had 19 edges with 19 partn");

    List<Graph> inward = planted(directed, 19, i -> member(i + 1, 0) + " 0a");
    Incident in = heaviest(inward, directed ? Kind.FAN_IN : Kind.FAN_OUT);
    assertThat(in.links())
        .hasSize(19)
        .allMatch(to -> "0a".equals(directed ? to.target() : to.source()));

    List<Graph> block = planted(directed, 25, i -> member(1, i / 5) + " " + member(2, i % 5));
    assertThat(heaviest(block, Kind.DENSE_BLOCK).description())
        .contains(
            directed ? "5 sources" : "10 vertices",
            directed ? "on 25 pairs" : "25 of the pairs had never met");
  }

  @Test
  void findsAllButTheStartOfAFloodBetweenOldPartners() {
    Incident flood = heaviest(planted(true, 5000, i -> "0a 0b"), Kind.FLOOD);
    assertThat(flood.edges()).isBetween(4750L, 5000L);
  }

  @Test
  void aLoneStrangerIsANewLinkAndItsMoneyIsAddedUp() {
    List<Graph> paid =
        planted(true, 2, i -> "0a 7b").stream().map(edge -> edge.weighted(1250.25)).toList();
    assertThat(incidents(paid))
        .filteredOn(incident -> incident.firstGraph() == PLANTED_AT + 1)
        .singleElement()
        .matches(incident -> incident.kind() == Kind.NEW_LINK)
        .extracting(Incident::description)
        .asString()
        .startsWith("0a sent 2 edges to 7b")
        .endsWith("total edge weight 2,501.");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void steadyTrafficHasOnlyLightIncidentsAndAboutTheShareFlagged(boolean directed) {
    for (long seed = 1; seed <= 2; seed++) {
      List<Graph> edges = steady(directed, 40_000, seed);
      assertThat(incidents(edges)).allMatch(incident -> incident.weight() < Incident.SLIGHT);
      OutlierScorer scorer = SurpriseSettings.DEFAULT.newScorer();
      // Scores rise with the stream's length, so a running threshold lets more than its 1% through.
      assertThat(edges.stream().filter(edge -> scorer.observe(edge).isOutlier()).count())
          .isBetween(200L, 1200L);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 2000, 10_000})
  void coarseTimesDoNotMakeSteadyTrafficAnIncident(int edgesInATick) {
    List<Graph> edges = retimed(steady(true, 40_000, 1), time -> Math.floor(time / edgesInATick));
    assertThat(incidents(edges)).allMatch(incident -> incident.weight() < Incident.SLIGHT);
  }

  @Test
  void theUnitOfTimeDoesNotMatterNorDoesOneStrayTime() {
    List<Graph> ticks = planted(true, 19, i -> "0a " + member(i + 1, 0));
    List<String> expected = incidents(ticks).stream().map(Incident::description).toList();
    assertThat(incidents(retimed(ticks, time -> time * 1024)))
        .extracting(Incident::description)
        .isEqualTo(expected);
    for (DoubleUnaryOperator clock :
        List.<DoubleUnaryOperator>of(
            time -> Math.floor(time / 500), time -> time == 4000 ? 1e12 : time)) {
      assertThat(heaviest(retimed(ticks, clock), Kind.FAN_OUT).description())
          .startsWith("0a sent 19 edges");
    }
  }

  private static List<Graph> retimed(List<Graph> edges, DoubleUnaryOperator clock) {
    return edges.stream()
        .map(
            edge ->
                edge.time() == null
                    ? edge
                    : edge.at(Time.ticks(clock.applyAsDouble(edge.time().value()))))
        .toList();
  }

  @Test
  void saysWhenTimesAreUnsortedOrAllTheSame() {
    List<Graph> edges = steady(true, 2000, 1);
    assertThat(notes(edges)).isEmpty();
    assertThat(notes(retimed(edges, time -> 7))).singleElement().asString().contains("same time");
    Collections.shuffle(edges, new Random(1));
    assertThat(notes(edges)).singleElement().asString().contains("Sort the rows");
  }

  private static List<String> notes(List<Graph> edges) {
    OutlierScorer scorer = SurpriseSettings.DEFAULT.newScorer();
    edges.forEach(scorer::observe);
    return scorer.notes();
  }

  @Test
  void findsAShapeInsideASnapshot() {
    List<Graph> edges = planted(true, 19, i -> "0a " + member(i + 1, 0));
    List<Graph> snapshots = new ArrayList<>();
    for (int from = 0; from < LENGTH; from += 200) {
      GraphBuilder snapshot = Graph.builder(Graph.Kind.DIRECTED);
      edges
          .subList(from, from + 200)
          .forEach(e -> snapshot.addEdge(e.vertexLabel(0), e.vertexLabel(1), ""));
      snapshots.add(snapshot.build());
    }
    assertThat(heaviest(snapshots, Kind.FAN_OUT).firstGraph()).isEqualTo(PLANTED_AT / 200 + 1);
  }

  @Test
  void restoredAtAnyPointItClosesTheSameIncidents() {
    List<Graph> edges = planted(true, 200, i -> member(i % 7, 0) + " " + member(10 + i % 9, 1));
    OutlierScorer unbroken = SurpriseSettings.DEFAULT.newScorer();
    OutlierScorer resumed = SurpriseSettings.DEFAULT.newScorer();
    for (int i = 0; i < edges.size(); i++) {
      if (i % 997 == 0 || (i > PLANTED_AT && i < PLANTED_AT + 250 && i % 3 == 0)) {
        assertThat(resumed.openIncidents()).isEqualTo(unbroken.openIncidents());
        byte[] state = StateWriter.bytesOf(resumed);
        resumed = StateReader.restore(SurpriseSettings.DEFAULT.newScorer(), state);
      }
      assertThat(resumed.score(edges.get(i))).isEqualTo(unbroken.observe(edges.get(i)));
      resumed.observe(edges.get(i));
      assertThat(resumed.closedIncidents()).isEqualTo(unbroken.closedIncidents());
    }
  }

  @Test
  void anEndlessScanIsCountedInBoundedMemory() {
    OutlierScorer scorer = new SurpriseSettings(false, 1024, 4096, 0.01, 100).newScorer();
    List<Graph> edges = planted(true, 100_000, i -> "0a host" + i);
    LabelledEdges.incidents(scorer, edges.subList(0, PLANTED_AT + 100_000));
    Incident scan =
        scorer.openIncidents().stream().filter(open -> open.edges() > 9).findAny().orElseThrow();
    assertThat(scan.kind()).isEqualTo(Kind.FAN_OUT);
    assertThat(scan.edges()).isBetween(99_990L, 100_010L);
    assertThat(scan.description()).contains("too many to tell apart");
    assertThat(StateWriter.bytesOf(scorer)).hasSizeLessThan(1_500_000);
  }
}
