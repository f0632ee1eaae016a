package moa.classifiers.core.driftdetection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.Evidence;
import graphstreams.drift.ValueDetector;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.io.GraphFiles;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import moa.options.ClassOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphMeasureDetectorTest extends DetectorContract {
  @Override
  protected String command() {
    return "GraphMeasureDetector -d (HDDM_A_Test -d 0.0005) -m gap";
  }

  @Override
  protected List<Graph> stream() {
    return gaps(1, 1, 10, 100);
  }

  /** A thousand edges for each mean, with exponential gaps of that mean times the unit. */
  private static List<Graph> gaps(double unit, double... means) {
    Random random = new Random(1);
    List<Graph> graphs = new ArrayList<>();
    double time = 0;
    for (int i = 0; i < 1000 * means.length; i++) {
      time += random.nextExponential() * means[i / 1000];
      graphs.add(Graph.edge("a", "b", "", false).at(Time.ticks(time * unit)));
    }
    return graphs;
  }

  private static ChangeDetector scalar(String command) throws Exception {
    return (ChangeDetector) ClassOption.cliStringToObject(command, ChangeDetector.class, null);
  }

  private static List<Change> drifts(String command, String measure, List<Graph> graphs)
      throws Exception {
    Detector detector = GraphDetectors.of(scalar(command), measure);
    return graphs.stream()
        .flatMap(g -> detector.observe(g).stream())
        .filter(Change::isDrift)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ADWINChangeDetector",
        "SeqDrift",
        "SeqDrift1ChangeDetector",
        "SeqDrift2ChangeDetector",
        "SEEDChangeDetector",
        "HDDM_A_Test",
        "HDDM_W_Test",
        "CusumDM",
        "PageHinkleyDM",
        "DDM",
        "RDDM",
        "STEPD"
      })
  void seesARiseAndAFall(String command) throws Exception {
    for (double after : new double[] {30, 1 / 30.0}) {
      assertThat(drifts(command, "gap", gaps(1, 1, after)))
          .anyMatch(drift -> drift.index() > 1000 && drift.index() <= 1500);
    }
  }

  @Test
  void saysOnceWhereTheLevelMovedAndHowFar() throws Exception {
    List<Change> drifts = drifts("ADWINChangeDetector", "gap", gaps(1, 8, 8, 1, 1));
    assertThat(drifts).hasSize(1);
    assertThat(drifts.get(0).start()).isBetween(1985L, 2015L);
    assertThat(drifts.get(0).description()).startsWith("mean time gap fell from ");
    var shift = (Evidence.LevelShift) drifts.get(0).evidence().get(0);
    assertThat(shift.before()).isCloseTo(8, within(0.5));
    assertThat(shift.after()).isCloseTo(1, within(0.6));
  }

  @Test
  void placesAChangeThatIsFoundLongAfterwards() throws Exception {
    double[] means = new double[24];
    Arrays.setAll(means, i -> i < 10 ? 1 : 3);
    Change drift = drifts("CusumDM -l 1000", "gap", gaps(1, means)).get(0);
    assertThat(drift.index()).isGreaterThan(15_000);
    assertThat(drift.start()).isBetween(9900L, 10_100L);
    assertThat(((Evidence.LevelShift) drift.evidence().get(0)).before()).isCloseTo(1, within(0.05));
  }

  @Test
  void theUnitMattersOnlyToRawValues() throws Exception {
    List<Graph> tiny = gaps(1e-6, 1, 5);
    assertThat(drifts("ADWINChangeDetector", "gap", tiny))
        .extracting(Change::index)
        .containsExactly(drifts("ADWINChangeDetector", "gap", gaps(1e6, 1, 5)).get(0).index());
    assertThat(drifts("ADWINChangeDetector", "raw:gap", tiny)).isEmpty();
  }

  @Test
  void isSilentOnASteadyStream() throws Exception {
    List<Graph> steady = gaps(1, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3);
    for (String measure : List.of("gap", "bit:gap", "edges", "vertices", "density")) {
      assertThat(drifts("ADWINChangeDetector", measure, steady)).isEmpty();
      assertThat(drifts("SeqDrift", measure, steady)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"vertices,4", "edges,3", "density,0.25"})
  void measuresAGraph(String measure, double expected) throws Exception {
    Detector detector = GraphDetectors.of(scalar("DDM"), measure);
    var path = Graph.builder(Graph.Kind.DIRECTED);
    detector.observe(
        path.addEdge("a", "b", "").addEdge("b", "c", "").addEdge("c", "d", "").build());
    assertThat(detector.measures()).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "ADWINChangeDetector,true",
    "SeqDrift,true",
    "HDDM_W_Test,true",
    "RDDM,true",
    "STEPD,true",
    "EDDM,true",
    "PageHinkleyDM -l 20,true",
    "'EnsembleDriftDetectionMethods -c DDM,SeqDrift',true",
    "SeqDrift1ChangeDetector,false",
    "SeqDrift2ChangeDetector,false",
    "SEEDChangeDetector,false"
  })
  void knowsWhatCanBeSavedAndRestoresThatExactly(String command, boolean saves) throws Exception {
    assertThat(GraphDetectors.canBeSaved(scalar(command))).isEqualTo(saves);
    var tests = GraphDetectors.valueDetectors(scalar(command));
    ValueDetector unbroken = tests.get();
    Random random = new Random(1);
    random.ints(700, 0, 2).forEach(unbroken::observe);
    if (saves) {
      ValueDetector resumed = StateReader.restore(tests.get(), StateWriter.bytesOf(unbroken));
      for (int i = 0; i < 700; i++) {
        int bit = random.nextInt(20) == 0 ? 1 : 0;
        assertThat(resumed.observe(bit)).isEqualTo(unbroken.observe(bit));
      }
    } else {
      assertThatThrownBy(() -> StateWriter.bytesOf(unbroken)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void watchesAPatternGivenAsSmilesOrAsAFile(@TempDir Path folder) throws Exception {
    List<Graph> graphs = new ArrayList<>(Collections.nCopies(500, GraphFiles.smiles("CC(=O)NC")));
    graphs.addAll(Collections.nCopies(500, GraphFiles.smiles("CC(=O)CN")));
    Path file = Files.writeString(folder.resolve("amide.smi"), "NC=O\n");
    for (String measure : List.of("pattern:NC=O", "patternFile:" + file)) {
      assertThat(drifts("ADWINChangeDetector", measure, graphs))
          .extracting(Change::description, Change::start)
          .containsExactly(tuple("support of N-C=O fell from 100% to 0%", 501L));
    }
    assertThatThrownBy(() -> drifts("DDM", "pattern:C.O", graphs))
        .hasMessageContaining("connected");
    assertThatThrownBy(() -> drifts("DDM", "pattern:CO", stream()))
        .hasMessageContaining("patternFile");
  }

  @Test
  void twoCopiesOfHddmDoNotShareTheirAverages() throws Exception {
    var tests = GraphDetectors.valueDetectors(scalar("HDDM_W_Test"));
    ValueDetector low = tests.get();
    ValueDetector high = tests.get();
    List<ValueDetector.Signal> signals = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      signals.add(i / 200 % 2 == 0 ? low.observe(0) : high.observe(1));
    }
    assertThat(signals).containsOnly(ValueDetector.Signal.NONE);
  }

  @Test
  void saysWhatItCannotDo() throws Exception {
    ChangeDetector adwin = scalar("ADWINChangeDetector");
    assertThatThrownBy(() -> GraphDetectors.of(adwin, "size")).hasMessageContaining("density");
    assertThatThrownBy(() -> drifts("DDM", "gap", List.of(Graph.edge("a", "b", "", false))))
        .hasMessageContaining("times");
    assertThatThrownBy(() -> GraphDetectors.valueDetectors(adwin).get().observe(Double.NaN))
        .hasMessageContaining("finite");
    assertThat(GraphDetectors.of(scalar("SeqDrift1ChangeDetector"), "edges").notes())
        .singleElement()
        .asString()
        .contains("unseeded");
  }
}
