package graphstreams.outlier.surprise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.graph.Graph;
import graphstreams.outlier.OutlierScorer;
import graphstreams.outlier.OutlierStreams;
import graphstreams.sketch.Names;
import graphstreams.sketch.RunningAuc;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TablesTest {
  private static long key(int number) {
    return Names.hash("v" + number);
  }

  @Test
  void slotsCountLikeAMapWhileTheyGrow() {
    Slots slots = new Slots(2, 1 << 16);
    Map<Long, Double> expected = new HashMap<>();
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      long key = key(random.nextInt(3000));
      assertThat(slots.get(slots.find(key), 1)).isEqualTo(expected.getOrDefault(key, 0.0));
      slots.add(slots.claim(key, 0), 1, 1);
      expected.merge(key, 1.0, Double::sum);
    }
    assertThat(slots.forgotten()).isZero();
  }

  @Test
  void fullSlotsForgetTheKeyClaimedLongestAgo() {
    Slots slots = new Slots(1, Slots.BUCKET);
    for (int number : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 0, 8}) {
      slots.add(slots.claim(key(number), 0), 0, 1);
    }
    assertThat(List.of(0, 1, 2, 8).stream().map(number -> slots.get(slots.find(key(number)), 0)))
        .containsExactly(2.0, 0.0, 1.0, 1.0);
  }

  @Test
  void theSketchEstimatesTheOverlapOfPartners() {
    for (int shared : new int[] {0, 100, 200, 300}) {
      double mean = 0;
      for (int run = 0; run < 50; run++) {
        Slots slots = new Slots(PartnerSketch.FIELDS, Slots.BUCKET);
        PartnerSketch partners = new PartnerSketch(slots, 0);
        for (int i = 1000 * run; i < 1000 * run + 300; i++) {
          partners.add(0, key(i));
          partners.add(1, key(i + 300 - shared));
        }
        mean += partners.overlap(0, 1) / 50;
      }
      assertThat(mean).isCloseTo(shared / (600.0 - shared), within(0.03));
    }
  }

  @Test
  void theFirstEdgeScoresAsWorkedOutByHand() {
    OutlierScorer scorer = SurpriseSettings.DEFAULT.newScorer();
    double link = -Math.log(0.1);
    double quietAndNew = Math.log(1 + 64 / Math.log(2) / 128) + 3;
    assertThat(scorer.observe(Graph.edge("a", "b", "", true)).score())
        .isCloseTo(link + quietAndNew, within(1e-12));
    assertThat(scorer.view(0)).isCloseTo(link, within(1e-12));
    assertThat(scorer.view(2)).isZero();
  }

  @Test
  void theRunningAucIsThatOfTheSortedScores() {
    List<Graph> stream = OutlierStreams.paper(1, false, 1).subList(0, 5000);
    OutlierScorer scorer = SurpriseSettings.DEFAULT.newScorer();
    RunningAuc running = new RunningAuc();
    for (int i = 0; i < stream.size(); i++) {
      double score = scorer.observe(stream.get(i)).score();
      if (i >= OutlierStreams.SKIPPED) {
        running.add(score - 8, OutlierStreams.isOutlier(stream.get(i)));
      }
    }
    assertThat(running.value())
        .isCloseTo(OutlierStreams.auc(SurpriseSettings.DEFAULT.newScorer(), stream), within(0.001));
  }
}
