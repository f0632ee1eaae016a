package graphstreams.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import graphstreams.InputException;
import graphstreams.generate.StreamChain.Part;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.graph.Time;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StreamChainTest {
  /** Edges from the part's name to their number, one every 10 ticks. */
  private static Part part(String name, int length) {
    List<Graph> graphs =
        IntStream.range(0, length)
            .mapToObj(i -> Graph.edge(name, "" + i, "", true).at(Time.ticks(10.0 * i)))
            .toList();
    return new Part(name, () -> GraphSource.of(graphs));
  }

  private static GraphPool pool(String name, int length) {
    return GraphPool.read(name, part(name, length).opener().get(), 1000);
  }

  private static List<String> numbersOf(String name, List<Graph> graphs) {
    return graphs.stream()
        .filter(graph -> graph.vertexLabel(0).equals(name))
        .map(graph -> graph.vertexLabel(1))
        .toList();
  }

  private static void assertTicksEvenly(List<Graph> graphs) {
    assertThat(graphs.stream().map(graph -> Objects.requireNonNull(graph.time()).value()).toList())
        .isEqualTo(IntStream.range(0, graphs.size()).mapToObj(i -> 10.0 * i).toList());
  }

  @Test
  void everyTransitionKeepsAllGraphsInOrderAndTimeRunning() {
    List<Part> parts = List.of(part("a", 500), part("b", 30), part("c", 400));
    for (Transition transition :
        List.of(
            Transition.ABRUPT,
            Transition.gradual(200),
            Transition.gradual(5000),
            Transition.slope(1e-3, 100),
            Transition.slope(0.5, 100))) {
      List<Graph> graphs = new StreamChain(parts, transition, 1).toList();
      for (Part part : parts) {
        assertThat(numbersOf(part.name(), graphs))
            .isEqualTo(numbersOf(part.name(), part.opener().get().toList()));
      }
      assertTicksEvenly(graphs);
    }
  }

  @Test
  void knowsItsJoinsAndThoseOfItsParts() {
    Part inner =
        new Part(
            "bc", () -> new StreamChain(List.of(part("b", 3), part("c", 2)), Transition.ABRUPT, 1));
    GraphSource chain =
        new StreamChain(
            List.of(part("none", 0), part("a", 4), part("a", 1), inner), Transition.ABRUPT, 1);
    assertThat(chain.toList()).hasSize(10);
    assertThat(chain.knownChanges())
        .containsExactly(new KnownChange(6, "a to bc"), new KnownChange(9, "b to c"));
  }

  @Test
  void aGradualShareRisesInAStraightLine() {
    var chain =
        new StreamChain(
            List.of(part("a", 15_000), part("b", 15_000)), Transition.gradual(20_000), 1);
    List<Graph> graphs = chain.toList();
    assertThat(chain.knownChanges()).containsExactly(new KnownChange(5001, "a to b"));
    assertThat(numbersOf("b", graphs.subList(0, 5000))).isEmpty();
    assertThat(numbersOf("a", graphs.subList(25_000, 30_000))).isEmpty();
    for (int quarter = 0; quarter < 4; quarter++) {
      int from = 5000 + 5000 * quarter;
      assertThat(numbersOf("b", graphs.subList(from, from + 5000)).size() / 5000.0)
          .isCloseTo((quarter + 0.5) / 4, within(0.025));
    }
  }

  @Test
  void theThesisSlopeMixesInFewGraphsBeforeThePoolEnds() {
    var chain =
        new StreamChain(
            List.of(part("a", 8000), part("b", 8000), part("c", 10)),
            Transition.slope(3e-6, 5000),
            1);
    List<Graph> graphs = chain.toList();
    assertThat(chain.knownChanges()).extracting(KnownChange::index).containsExactly(3001L, 11_001L);
    // The expected number is 3e-6 * 5000 * 5000 / 2 = 37.5.
    assertThat(numbersOf("b", graphs.subList(0, 8000))).hasSizeBetween(20, 56);
    assertThat(numbersOf("a", graphs.subList(8100, 16_010))).isEmpty();
  }

  @Test
  void repeatsAShortPartWithoutAChange() {
    GraphSource repeated = GraphSources.repeat(part("a", 3), 7);
    List<Graph> graphs = repeated.toList();
    assertThat(numbersOf("a", graphs)).containsExactly("0", "1", "2", "0", "1", "2", "0");
    assertThat(repeated.knownChanges()).isEmpty();
    assertTicksEvenly(graphs);
    assertThatThrownBy(() -> GraphSources.repeat(part("a", 0), 7).toList())
        .isInstanceOf(InputException.class);
  }

  @Test
  void drawsEvenlyAndByItsSeed() {
    List<Graph> graphs = pool("a", 4).draw(8000, 1).toList();
    for (String number : List.of("0", "1", "2", "3")) {
      assertThat(numbersOf("a", graphs)).filteredOn(number::equals).hasSizeBetween(1850, 2150);
    }
    assertTicksEvenly(graphs);
    assertThat(pool("a", 4).draw(8000, 1).toList()).isEqualTo(graphs);
    assertThat(pool("a", 4).draw(8000, 2).toList()).isNotEqualTo(graphs);
    assertThat(numbersOf("b", pool("a", 4).drawMixed(pool("b", 90), 0.2, 8000, 1).toList()))
        .hasSizeBetween(1480, 1720);
  }

  @Test
  void shufflesEveryGraphOnce() {
    List<String> inOrder = numbersOf("a", part("a", 50).opener().get().toList());
    List<Graph> shuffled = pool("a", 50).shuffle(1).toList();
    assertThat(numbersOf("a", shuffled)).isNotEqualTo(inOrder).hasSameElementsAs(inOrder);
    assertTicksEvenly(shuffled);
  }

  @Test
  void refusesAPoolThatIsEmptyOrTooLong() {
    assertThatThrownBy(() -> pool("a", 0)).hasMessage("a has no graphs");
    assertThatThrownBy(() -> pool("a", 1001)).hasMessageContaining("-maxPool");
  }

  @Test
  void renamesVerticesAndNothingElse() {
    Graph edge = Graph.edge("a", "b", "x", true).with(Time.ticks(1), "name", "class");
    GraphSource source = GraphSource.of(List.of(edge, Graph.clique(List.of("a", "b", "c"))));
    assertThat(GraphSources.rename(source, "#1").toList())
        .containsExactly(
            Graph.edge("a#1", "b#1", "x", true).with(Time.ticks(1), "name", "class"),
            Graph.clique(List.of("a#1", "b#1", "c#1")));
  }

  @Test
  void aLateGraphStaysAsLateInAShiftedPart() {
    List<Graph> graphs =
        IntStream.of(10, 20, 12, 20, 30, 15)
            .mapToObj(t -> Graph.edge("a", "b", "", true).at(Time.ticks(t)))
            .toList();
    Part part = new Part("late", () -> GraphSource.of(graphs));
    assertThat(new StreamChain(List.of(part, part), Transition.ABRUPT, 1).toList())
        .extracting(graph -> Objects.requireNonNull(graph.time()).value())
        .containsExactly(10.0, 20.0, 12.0, 20.0, 30.0, 15.0, 40.0, 50.0, 42.0, 50.0, 60.0, 45.0);
  }
}
