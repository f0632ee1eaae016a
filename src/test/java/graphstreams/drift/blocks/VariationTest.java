package graphstreams.drift.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.stat.inference.GTest;
import org.junit.jupiter.api.Test;

class VariationTest {
  @Test
  void permutationsHoldTheirLevelOnHeavyTails() {
    Random random = new Random(1);
    int rejected = 0;
    for (int trial = 0; trial < 1000; trial++) {
      float[][] departures = new float[12][3];
      for (float[] departure : departures) {
        for (int i = 0; i < 3; i++) {
          departure[i] = (float) (random.nextGaussian() / random.nextGaussian());
        }
      }
      rejected += new Variation(departures).chanceOfSplit(0.01, random) <= 0.05 ? 1 : 0;
    }
    assertThat(rejected).isBetween(30, 70);
  }

  @Test
  void aCleanStepIsFoundAndIsAsRareAsCountingSays() {
    float[][] departures = {{1}, {2}, {9}, {-1}, {-3}, {-1}, {-2}, {-5}};
    Variation variation = new Variation(departures);
    assertThat(variation.split()).isEqualTo(3);
    Random random = new Random(1);
    double orders = 0;
    for (int run = 0; run < 400; run++) {
      orders += 1 / variation.chanceOfSplit(1e-4, random) / 400;
    }
    // Of the 56 ways to place the three positive ones, two put them all at one end.
    assertThat(orders).isCloseTo(28, within(1.5));
  }

  @Test
  void theLastValueIsJudgedByStudentsTable() {
    double last = 6.965 * Math.sqrt(1 + 1.0 / 3);
    assertThat(Variation.chanceOfLast(new double[] {-1, 0, 1, last}, 0.1))
        .isCloseTo(0.01, within(1e-5));
    assertThat(Variation.chanceOfLast(new double[] {0, 0, 0, -last}, 1))
        .isCloseTo(0.99, within(1e-5));
    assertThat(Variation.chanceOfLast(new double[] {0, 0, 1000}, 0.1)).isEqualTo(1);
  }

  @Test
  void devianceWithAVolumeFactorIsTheGTestOfEqualShares() {
    double[] ones = {1, 1, 1};
    double expected =
        new GTest().gDataSetsComparison(new long[] {30, 5, 9}, new long[] {200, 90, 3});
    assertThat(Densities.deviance(new double[] {30, 5, 9}, new double[] {200, 90, 3}, ones, ones))
        .isCloseTo(expected, within(1e-8));
  }

  /** 9, 10 and 11 have a mean of 10 and a deviation of 1; 2.920 is Student's 5% point for 2. */
  @Test
  void theLastValueIsMeasuredFromTheMeanOfTheOthers() {
    double last = 10 + 2.920 * Math.sqrt(1 + 1.0 / 3);
    assertThat(Variation.chanceOfLast(new double[] {9, 10, 11, last}, 0.1))
        .isCloseTo(0.05, within(1e-4));
    assertThat(new Variation(new float[7][1]).splits()).as("after 2, 3, 4 or 5").isEqualTo(4);
  }
}
