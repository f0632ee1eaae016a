package graphstreams.drift.values;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.io.GraphFiles;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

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
    assertThat(scaled(Scale.BIT, 2, 2, 2, 2)).containsExactly(1, 1, 0, 1, 1);
  }

  /** What the values 0 to 4 become. */
  private static double[] scaled(Scale scale, double... reference) {
    return Arrays.stream(new double[] {0, 1, 2, 3, 4}).map(scale.fitTo(reference)).toArray();
  }
}
