package graphstreams.drift.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.Restores;
import graphstreams.drift.ValueDetector;
import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureDetectorTest {
  @Test
  void saysSoWhileNoGraphHasHeldThePattern() {
    MeasureDetector detector =
        new MeasureDetector(
            GraphMeasure.parse("pattern:CN"),
            Scale.RAW,
            () -> new SeqDriftDetector(SeqDriftDetector.Settings.DEFAULT, 1),
            List.of());
    assertThat(detector.notes()).isEmpty();
    detector.observe(GraphFiles.smiles("CCO"));
    assertThat(detector.notes()).singleElement().asString().startsWith("No graph held");
    detector.observe(GraphFiles.smiles("CCN"));
    detector.observe(GraphFiles.smiles("CCO"));
    assertThat(detector.notes()).isEmpty();
  }

  @Test
  void aRankCountsAnEqualValueHalf() {
    assertThat(scaled(Scale.RANK, 3, 1, 2, 2)).containsExactly(0, 0.125, 0.5, 0.875, 1);
  }

  @Test
  void theMedianGoesToTheSmallerSide() {
    assertThat(scaled(Scale.BIT, 2, 2, 3, 2)).containsExactly(0, 0, 0, 1, 1);
    assertThat(scaled(Scale.BIT, 2, 2, 1, 2)).containsExactly(0, 0, 1, 1, 1);
    assertThat(scaled(Scale.BIT, 1, 2, 2, 3)).startsWith(0, 0).endsWith(1, 1);
    assertThat(scaled(Scale.BIT, 2, 2, 2, 2)).containsExactly(1, 1, 0, 1, 1);
  }

  /** The reference is 30 edges, so the two edges that follow rank above all of it. */
  @Test
  void theTestGetsItsReferenceLateAndANewOneAfterADrift() {
    List<Double> got = new ArrayList<>();
    Supplier<Detector> detectors =
        () ->
            new MeasureDetector(
                GraphMeasure.parse("edges"), Scale.RANK, () -> new Echo(got), List.of());
    List<Graph> stream = new ArrayList<>(Collections.nCopies(40, GraphFiles.smiles("CC")));
    stream.addAll(Collections.nCopies(33, GraphFiles.smiles("CCC")));
    stream.addAll(Collections.nCopies(2, GraphFiles.smiles("C")));
    stream.subList(0, 29).forEach(detectors.get()::observe);
    assertThat(got).isEmpty();
    stream.subList(0, 30).forEach(detectors.get()::observe);
    assertThat(got).hasSize(30).containsOnly(0.5);
    assertThat(Restores.compare(detectors, stream, 1))
        .extracting(Change::index, Change::kind, Change::description)
        .containsExactly(
            tuple(41L, Change.Kind.DRIFT, "mean edges rose from 1 to 2"),
            tuple(74L, Change.Kind.WARNING, "edges may be changing"));
  }

  @Test
  void theDensityOfAnUndirectedGraphCountsEachPairOnce() {
    GraphMeasure density = GraphMeasure.parse("density");
    assertThat(density.of(GraphFiles.smiles("CCCC"), null)).isEqualTo(0.5);
    assertThat(density.of(GraphFiles.smiles("C"), null)).isZero();
  }

  @Test
  void aPatternIsConnectedWhicheverWayItsEdgesAreWritten(@TempDir Path folder) throws IOException {
    String apart = "t # 0\nv 0 a\nv 1 b\nv 2 c\nv 3 d\ne 0 1\ne 2 3\n";
    Path file = Files.writeString(folder.resolve("pattern"), apart);
    assertThatThrownBy(() -> GraphMeasure.parse("patternFile:" + file))
        .hasMessageContaining("connected");
    Files.writeString(file, apart + "e 3 1\n");
    assertThat(
            GraphMeasure.parse("patternFile:" + file)
                .of(GraphFiles.read(file.toString()).get(0), null))
        .isOne();
  }

  /** Takes a 1 for a drift and a 0 for a warning. */
  private record Echo(List<Double> got) implements ValueDetector {
    @Override
    public Signal observe(double value) {
      got.add(value);
      return value == 1 ? Signal.DRIFT : value == 0 ? Signal.WARNING : Signal.NONE;
    }

    @Override
    public void save(StateWriter out) {}

    @Override
    public void restore(StateReader in) {}
  }

  /** What the values 0 to 4 become. */
  private static double[] scaled(Scale scale, double... reference) {
    return Arrays.stream(new double[] {0, 1, 2, 3, 4}).map(scale.fitTo(reference)).toArray();
  }
}
