package graphstreams.drift.miners;

import static graphstreams.testing.Ranges.assertEdge;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.mining.Pattern;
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
    assertEdge("-batch", 1, 0, x -> settings.batch((int) x));
    assertEdge("-delta", 0, -0.01, settings::delta);
    assertEdge("-delta", 1, 1.01, settings::delta);
    assertEdge("-minShift", 0, -1, settings::minShift);
    assertEdge("-minShift", 100, 101, settings::minShift);
    assertEdge("-explainAfter", 0, -1, x -> settings.explainAfter((int) x));
    assertEdge("-falseAlarms", 1e-9, 0, settings::falseAlarms);
    assertEdge("-maxEdges", 0, -1, x -> settings.maxEdges((int) x));
    assertEdge("-budget", 1, 0, x -> settings.budget((long) x));
    assertEdge("-window", 1, 0, x -> StreamMiner.windowed(settings, (int) x));
  }

  @Test
  void aMinerObeysTheLimitOnEdges() {
    StreamMiner miner = StreamMiner.windowed(new MinerSettings("1").maxEdges(1).batch(1), 1);
    Mixes.of("S CNO").forEach(miner::observe);
    assertThat(miner.patterns()).extracting(Pattern::description).containsExactly("C-N", "N-O");
  }
}
