package graphstreams.drift.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecentValuesTest {
  /** Beyond the 4,096 values that are kept, the step lies on a mark. */
  @ParameterizedTest
  @CsvSource({"1, 1", "40, 25", "5000, 100", "10, 4096", "6400, 5000", "64, 4097", "192, 9000"})
  void theSplitOfAStepHasTheMeansAndTheScoreOfItsTwoSides(int before, int after) {
    Random random = new Random(1);
    double[] values = new double[before + after];
    Arrays.setAll(values, i -> (i < before ? 3 : 8) + random.nextDouble());
    RecentValues recent = new RecentValues();
    for (int i = 0; i < values.length; i++) {
      recent.add(values[i]);
      if (i == values.length * 2 / 3) {
        recent = StateReader.restore(new RecentValues(), StateWriter.bytesOf(recent));
      }
    }
    double first = StatUtils.mean(values, 0, before);
    double second = StatUtils.mean(values, before, after);
    double error = Math.sqrt(StatUtils.populationVariance(values) * (1.0 / before + 1.0 / after));
    RecentValues.Split split = recent.split();
    assertThat(split.valuesAfter()).isEqualTo(after);
    assertThat(new double[] {split.before(), split.after(), split.score()})
        .containsExactly(new double[] {first, second, (second - first) / error}, within(1e-7));
  }
}
