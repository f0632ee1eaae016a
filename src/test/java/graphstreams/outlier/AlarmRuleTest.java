package graphstreams.outlier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlarmRuleTest {
  private static int flagged(AlarmRule rule, DoubleStream scores) {
    int flagged = 0;
    for (double score : scores.toArray()) {
      flagged += score > rule.threshold() ? 1 : 0;
      rule.add(score);
    }
    return flagged;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.01, 0.05, 0.5})
  void theShareAskedForIsFlagged(double share) {
    DoubleStream skewed = new Random(1).doubles(200_000).map(x -> 1 / x);
    assertThat(flagged(new ShareRule(share), skewed) / 200_000.0)
        .isCloseTo(share, withinPercentage(10));
  }

  @Test
  void equalScoresAreNeverFlagged() {
    for (double score : new Random(1).doubles(50, 0, 9).toArray()) {
      double[] equal = DoubleStream.generate(() -> score).limit(200).toArray();
      assertThat(flagged(new ShareRule(0.05), DoubleStream.of(equal))).isZero();
      assertThat(flagged(new DeviationRule(1), DoubleStream.of(equal))).isZero();
    }
  }

  @Test
  void thePapersRuleWorksOnFitsAndCanGoSilent() {
    AlarmRule rule = new DeviationRule(1);
    DoubleStream.of(0.2, 0.4, 0.6).forEach(fit -> rule.add(-Math.log(fit)));
    assertThat(Math.exp(-rule.threshold())).isCloseTo(0.2, within(1e-9));
    DoubleStream.generate(() -> 20).limit(10).forEach(rule::add);
    assertThat(rule.threshold()).isInfinite();
  }

  @Test
  void refusesNegativeCountsOfGraphs() {
    assertThatThrownBy(() -> new NoveltySettings(false, 0, 9, 9, 0.1, -1).newScorer())
        .hasMessageContaining("-warmUp");
    assertThatThrownBy(() -> new GOutlierSettings(10, 70, 3, 0.1, 9, -1, 1, 0, 0, 1))
        .hasMessageContaining("-rebuildEvery");
  }
}
