package graphstreams.drift.miners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import graphstreams.mining.Pattern;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MinerSettingsTest {
  /** At 10% of 10,000 the standard error is 30; at 10% of 100 it is 3. */
  @Test
  void patternsAreTrackedFromThreeStandardErrorsBelowTheSupport() {
    MinerSettings settings = new MinerSettings("10%");
    assertThat(settings.trackedFrom(10_000)).isEqualTo(910);
    assertThat(settings.surelyFrequentFrom(10_000)).isEqualTo(1090);
    assertThat(settings.trackedFrom(110)).as("half of 11").isEqualTo(6);
    assertThat(settings.trackedFrom(20)).isEqualTo(2);
    assertThat(settings.trackedFrom(10)).isOne();
  }

  @Test
  void theFirstSampleShowsAFrequentPatternFiveTimes() {
    assertThat(new MinerSettings("10%").firstSample()).isEqualTo(500);
    assertThat(new MinerSettings("0.25%").firstSample()).isEqualTo(2000);
    assertThat(new MinerSettings("0.25%").batch(700).firstSample()).isEqualTo(700);
  }

  @Test
  void takesTheEndsOfEachRangeAndNothingBeyond() {
    MinerSettings settings = new MinerSettings("10%");
    settings.batch(1).delta(0).delta(1).minShift(0).minShift(100).explainAfter(0).falseAlarms(1e-9);
    assertThat(settings.minShift).isOne();
    Map.<String, Runnable>of(
            "-batch", () -> settings.batch(0),
            "-delta", () -> settings.delta(1.01),
            "-minShift", () -> settings.minShift(-1),
            "-explainAfter", () -> settings.explainAfter(-1),
            "-falseAlarms", () -> settings.falseAlarms(0),
            "-window", () -> StreamMiner.windowed(settings, 0))
        .forEach(
            (option, setting) ->
                assertThatThrownBy(setting::run)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(option));
  }

  @Test
  void aMinerObeysTheLimitOnEdges() {
    StreamMiner miner = StreamMiner.windowed(new MinerSettings("1").maxEdges(1).batch(1), 1);
    Mixes.of("S CNO").forEach(miner::observe);
    assertThat(miner.patterns()).extracting(Pattern::description).containsExactly("C-N", "N-O");
  }
}
