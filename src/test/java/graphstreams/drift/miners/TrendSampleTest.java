package graphstreams.drift.miners;

import static graphstreams.drift.miners.Molecules.NCI;
import static graphstreams.drift.miners.Molecules.WEHI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.drift.Change;
import graphstreams.drift.Evidence.PatternShift;
import graphstreams.graph.Graph;
import graphstreams.mining.PatternMatcher;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrendSampleTest {
  private final StreamMiner miner = StreamMiner.live(new MinerSettings("40%"));
  private final List<Change> drifts = new ArrayList<>();

  /** A point stands on 200 graphs, so three and a half standard errors are 12 points at most. */
  @Test
  void theHeadlinesFollowTheirSharesInEachPoolAndStepAtTheDrift() {
    List<Trend> trends = trendsOf(new Molecules(1).then(NCI, 9000).then(WEHI, 6000).stream());
    assertThat(drifts).hasSize(1);
    assertThat(trends).hasSizeBetween(2, 5);
    assertThat(trends.get(0).pattern())
        .isEqualTo(((PatternShift) drifts.get(0).evidence().get(0)).pattern());
    for (Trend trend : trends) {
      double before = share(trend.pattern(), NCI);
      double after = share(trend.pattern(), WEHI);
      for (Trend.Point point : trend.points()) {
        assertThat(point.share())
            .isCloseTo(point.index() < drifts.get(0).start() ? before : after, within(0.125));
      }
    }
  }

  @Test
  void withoutADriftUnlikePatternsAreShown() {
    List<Trend> trends = trendsOf(Mixes.cycle("CCN.S CCN.S O.S O O", 1000));
    assertThat(trends).extracting(trend -> trend.pattern().toString()).contains("C-C-N", "O");
    assertThat(trends.get(0).points()).allMatch(point -> point.share() == 0.4);
  }

  @Test
  void aFewGraphsHaveNoTrend() {
    assertThat(trendsOf(NCI.subList(0, 60))).isEmpty();
  }

  private List<Trend> trendsOf(List<Graph> stream) {
    TrendSample sample = new TrendSample(miner);
    for (int g = 0; g < stream.size(); g++) {
      miner.observe(stream.get(g)).stream().filter(Change::isDrift).forEach(drifts::add);
      sample.offer(g + 1, stream.get(g));
    }
    return StateReader.restore(new TrendSample(miner), StateWriter.bytesOf(sample))
        .trends(drifts, miner.patterns());
  }

  private static double share(Graph pattern, List<Graph> pool) {
    PatternMatcher matcher = new PatternMatcher(List.of(pattern));
    return (double) pool.stream().filter(graph -> matcher.match(graph).get(0)).count()
        / pool.size();
  }
}
