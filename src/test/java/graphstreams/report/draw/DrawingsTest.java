package graphstreams.report.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.drift.Evidence.BlockMap;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.Time;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.mining.Pattern;
import graphstreams.run.RunStatus;
import graphstreams.run.ScoringRecord;
import graphstreams.run.Series;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

class DrawingsTest {
  private static Sketch chain(String atoms, String bonds) {
    GraphBuilder fragment = Graph.builder(Graph.Kind.MOLECULE);
    List.of(atoms.split(" ")).forEach(fragment::addVertex);
    for (int b = 0; b < bonds.length(); b++) {
      fragment.addEdge(b, (b + 1) % fragment.vertexCount(), bonds.substring(b, b + 1));
    }
    return MoleculePicture.of(fragment.build()).orElseThrow();
  }

  private static <M> List<M> marks(Sketch sketch, Class<M> type) {
    return sketch.marks.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static List<String> words(Sketch sketch) {
    return marks(sketch, Sketch.Text.class).stream().map(Sketch.Text::text).toList();
  }

  @Test
  void everyKindOfBondLooksDifferent() {
    assertThat(List.of("-", "=", "#", ":"))
        .map(bond -> marks(chain("C C", bond), Sketch.Line.class).size())
        .containsExactly(1, 2, 3, 1 + 3);
  }

  @Test
  void onlyAWholeAromaticRingHasACircle() {
    String six = "C C C C C C";
    assertThat(marks(chain(six, "::::::"), Sketch.Box.class)).hasSize(1);
    assertThat(marks(chain(six, "::::::"), Sketch.Line.class)).hasSize(6);
    assertThat(marks(chain(six, ":::::-"), Sketch.Box.class)).isEmpty();
    assertThat(marks(chain(six, ":::::"), Sketch.Line.class)).hasSize(5 * 4);
    assertThat(chain(six, ":::::").width)
        .as("curled")
        .isLessThan(chain(six, "-----").width * 2 / 3);
  }

  @Test
  void atomsKeepWhatTheirLabelsSayAndGainNoHydrogens() {
    assertThat(words(chain("C C O", "--"))).containsExactly("C", "O");
    assertThat(words(chain("O- N+ c n", "--:"))).containsExactly("O⁻", "N⁺", "N");
    assertThat(words(chain("c Fe+2 *", "--"))).containsExactly("c", "Fe²⁺", "*");
    assertThat(words(chain("O C O", "=="))).containsExactly("O", "C", "O");
  }

  @Test
  void realMoleculesAreAllDrawnWithinTheirBounds() {
    List<Graph> all = GraphFiles.open("example:nci.smi.gz", new GraphFileSettings()).toList();
    for (int i = 0; i < all.size(); i += 25) {
      Sketch sketch = MoleculePicture.of(all.get(i)).orElseThrow();
      for (Sketch.Line line : marks(sketch, Sketch.Line.class)) {
        assertThat(List.of(line.x1(), line.x2())).allMatch(x -> x >= 0 && x <= sketch.width);
        assertThat(List.of(line.y1(), line.y2())).allMatch(y -> y >= 0 && y <= sketch.height);
      }
    }
  }

  @Test
  void verticesNeverHideEachOther() {
    Random random = new Random(1);
    for (int n = 1; n <= 40; n++) {
      GraphBuilder network = Graph.builder(Graph.Kind.DIRECTED);
      for (int e = 0; e < 2 * n; e++) {
        network.addEdge("v" + random.nextInt(1 + e / 2) * 77, "v" + random.nextInt(n) * 77, "");
      }
      Graph graph = network.build();
      Sketch sketch = NetworkPicture.of(graph, 0);
      assertThat(words(sketch)).hasSize(graph.vertexCount());
      List<Sketch.Box> boxes =
          marks(sketch, Sketch.Box.class).stream().filter(box -> box.fill() == Ink.PALE).toList();
      for (Sketch.Box a : boxes) {
        assertThat(a.x()).isBetween(0.0, sketch.width - a.width());
        assertThat(a.y()).isBetween(0.0, sketch.height - a.height());
        assertThat(boxes)
            .filteredOn(b -> b.x() < a.x() + a.width() && a.x() < b.x() + b.width())
            .filteredOn(b -> Math.abs(a.y() - b.y()) < a.height())
            .containsExactly(a);
      }
    }
  }

  @Test
  void separateEdgesStandInRowsAndStayVisible() {
    GraphBuilder network = Graph.builder(Graph.Kind.UNDIRECTED);
    IntStream.range(0, 3).forEach(e -> network.addEdge("source" + e, "target" + e, ""));
    network.addVertex("alone");
    Sketch sketch = NetworkPicture.of(network.build(), 1);
    double box = marks(sketch, Sketch.Box.class).get(0).width();
    assertThat(marks(sketch, Sketch.Line.class))
        .hasSize(3)
        .allSatisfy(line -> assertThat(line.y1()).isCloseTo(line.y2(), within(0.1)))
        .allSatisfy(line -> assertThat(Math.abs(line.x1() - line.x2())).isGreaterThan(box + 20));
    assertThat(marks(sketch, Sketch.Text.class)).map(Sketch.Text::y).map(Math::round).isSorted();
  }

  @Test
  void aLabelThatIsCutIsGivenWholeInTheCaption() {
    String relation = "is a subsidiary company of";
    assertThat(Tiles.of(new Pattern(Graph.edge("a", "b", relation, true), 1, 2)).caption())
        .contains(relation);
    assertThat(Tiles.of(new Pattern(Graph.edge("a", "b", "owns", true), 1, 2)).caption()).isEmpty();
  }

  @Test
  void anArrowPointsAtItsTarget() {
    Sketch sketch = NetworkPicture.of(Graph.edge("from", "to", "", true), 0);
    List<Sketch.Text> ends = marks(sketch, Sketch.Text.class);
    Sketch.Triangle head = marks(sketch, Sketch.Triangle.class).get(0);
    assertThat(Math.signum(head.x1() - head.x2()))
        .isEqualTo(Math.signum(ends.get(1).x() - ends.get(0).x()));
  }

  @Test
  void aLargeCliqueIsAListThatCountsTheRest() {
    Graph clique = Graph.clique(IntStream.range(0, 2000).mapToObj(i -> "user" + i).toList());
    List<String> words = words(NetworkPicture.of(clique, 0));
    assertThat(words).contains("2,000 members, all joined", "user0").hasSizeLessThan(60);
    assertThat(words).contains("and " + Wording.number(2000 - (words.size() - 2)) + " more");
  }

  @Test
  void mapsOfOneChangeShareRowsAndShades() {
    BlockMap before = new BlockMap("before", List.of(9), List.of(List.of(0.2)));
    List<Double> none = List.of(0.0, 0.0, 0.0);
    BlockMap after =
        new BlockMap(
            "after",
            List.of(5, 0, 4),
            List.of(List.of(0.2, 0.0, 0.1), none, List.of(0.0, 0.0, 0.8)));
    DensityMaps maps = new DensityMaps(List.of(before, after));
    assertThat(words(maps.draw(before)))
        .containsExactly("block", "9 members in 1", "1", "20%", "0 members in 3", "3");
    assertThat(words(maps.draw(after)))
        .containsSubsequence("20%", "10%", "4 members in 3", "0%", "80%");
    assertThat(marks(maps.draw(before), Sketch.Box.class).get(0))
        .isEqualTo(marks(maps.draw(after), Sketch.Box.class).get(0));
  }

  @Test
  void theAxisShowsDatesOnlyIfTheyRise() {
    Series days = new Series();
    days.add(10, Time.epochSeconds(1000), 0);
    days.add(20, Time.epochSeconds(2000), 0);
    assertThat(new StreamAxis(30, days.points()).at(15)).isCloseTo(1.5e6, within(1.0));
    assertThat(new StreamAxis(30, days.points()).at(30)).isCloseTo(3e6, within(1.0));
    days.add(30, Time.epochSeconds(1500), 0);
    assertThat(new StreamAxis(30, days.points()).at(15)).isEqualTo(15);
  }

  @Test
  void aCurveOfZerosHasAnAxisFromZeroToOne() {
    Series zeros = new Series();
    zeros.add(1, null, 0);
    var status = new RunStatus(1, 0, RunStatus.Phase.COMPLETE, List.of(), List.of());
    var record =
        new ScoringRecord(
            "", status, zeros.points(), List.of(), 0, 0, 0, List.of(), List.of(), null, Map.of());
    var panels = (CombinedDomainXYPlot) Timeline.of(record).plot();
    Range axis = ((XYPlot) panels.getSubplots().get(0)).getRangeAxis().getRange();
    assertThat(axis.getLowerBound()).isZero();
    assertThat(axis.getUpperBound()).isBetween(1.0, 1.5);
  }

  @Test
  void roundingNeverClaimsNoneOrAll() {
    assertThat(List.of(0.0, 0.0004, 0.2649, 0.9996, 1.0))
        .map(Wording::percent)
        .containsExactly("0%", "<0.1%", "26.5%", ">99.9%", "100%");
    assertThat(List.of(1234567.0, 0.012345, Double.POSITIVE_INFINITY, Double.NaN))
        .map(Wording::number)
        .containsExactly("1,234,567", "0.0123", "∞", "–");
    assertThat(List.of(0.0, 99.99, 1.234e-300, -5e200))
        .map(Wording::number)
        .containsExactly("0", "100", "1.23E-300", "-5E+200");
  }

  @Test
  void aFewStrayDatesDoNotSqueezeTheTimeline() {
    Series series = new Series();
    for (int graph = 1; graph <= 1000; graph++) {
      double day = graph <= 7 ? 0 : graph > 998 ? 50_000 : 10_000 + graph;
      series.add(graph, Time.epochSeconds(86_400 * day), 1);
    }
    StreamAxis axis = new StreamAxis(1000, series.points());
    assertThat(List.of(1, 8, 500, 998, 1000))
        .map(graph -> axis.at(graph) / 86_400_000)
        .containsExactly(10_008.0, 10_008.0, 10_500.0, 10_998.0, 10_998.0);
    assertThat(axis.axis().getLabel()).startsWith("1997-05-27 to 2000-02-11").contains("edge");
  }
}
