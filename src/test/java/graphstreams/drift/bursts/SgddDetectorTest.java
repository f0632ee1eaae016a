package graphstreams.drift.bursts;

import static graphstreams.drift.bursts.EdgeStreams.changes;
import static graphstreams.drift.bursts.EdgeStreams.edge;
import static graphstreams.testing.Ranges.assertEdge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import graphstreams.drift.Change;
import graphstreams.drift.bursts.SgddDetector.Settings;
import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class SgddDetectorTest {
  private static List<Graph> biclique(int time, List<Integer> sources, List<Integer> targets) {
    return sources.stream().flatMap(i -> targets.stream().map(j -> edge(i, j, time))).toList();
  }

  private static Oscillators oscillatorsOf(BurstGraph burst) {
    Oscillators oscillators = new Oscillators(burst.rightCount());
    burst.forEachPair((first, second, count) -> oscillators.add(first, second, (int) count));
    return oscillators;
  }

  @Test
  void givesTheWeightsAndPhasesOfThePapersFigure6() {
    BurstGraph burst = new BurstGraph(100);
    biclique(0, List.of(2, 3, 4), List.of(1, 2)).forEach(burst::add);
    int[][] others = {{5, 2}, {7, 4}, {9, 5}, {11, 6}, {13, 8}};
    for (int[] low : others) {
      biclique(0, List.of(low[0], low[0] + 1), List.of(low[1], low[1] + 1)).forEach(burst::add);
    }
    Oscillators oscillators = oscillatorsOf(burst);
    assertThat(oscillators.weights()).containsExactly(1, 2, 3, 4, 1, 2, 2, 1);
    double[] phases = oscillators.phases(new double[] {1, 2, 3, 4, 5, 6, 7, 8});
    assertThat(phases[7]).isZero();
    assertThat(phases[4]).isEqualTo(phases[6]).isEqualTo(6);
  }

  @Test
  void runningTotalsEqualListingEveryButterflyAndLink() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      boolean[][] joined = new boolean[5][6];
      BurstGraph burst = new BurstGraph(100);
      for (int j = 0; j < 6; j++) {
        for (int tries = 1 + random.nextInt(6); tries > 0; tries--) {
          int i = random.nextInt(5);
          joined[i][j] = true;
          burst.add(edge(i, j, 0));
        }
      }
      double[][] links = links(butterflies(joined));
      int n = links.length;
      assertThat(burst.butterflyCount()).isEqualTo(n);
      double[] ids = random.ints(n, 0, Integer.MAX_VALUE).asDoubleStream().toArray();
      double[] frequencies = random.doubles(n, -2, 2).toArray();
      double[] phases = new double[n];
      Arrays.setAll(
          phases,
          v ->
              IntStream.range(0, n).mapToDouble(u -> links[v][u] > 0 ? ids[u] : 0).sum()
                  % (2 * Math.PI));
      Oscillators oscillators = oscillatorsOf(burst);
      assertThat(oscillators.phases(ids)).containsExactly(phases, within(1e-12));
      double[] k1 = slopes(links, frequencies, phases, new double[n], 0);
      double[] k2 = slopes(links, frequencies, phases, k1, 0.005);
      double[] k3 = slopes(links, frequencies, phases, k2, 0.005);
      double[] k4 = slopes(links, frequencies, phases, k3, 0.01);
      double[] moves = new double[n];
      Arrays.setAll(moves, v -> 0.01 / 6 * (k1[v] + 2 * k2[v] + 2 * k3[v] + k4[v]));
      assertThat(oscillators.step(phases, frequencies)).containsExactly(moves, within(1e-9));
    }
  }

  /** The right vertices of each butterfly, by trying every four vertices. */
  private static List<List<Integer>> butterflies(boolean[][] joined) {
    List<List<Integer>> found = new ArrayList<>();
    for (int b = 0; b < joined[0].length; b++) {
      for (int a = 0; a < b; a++) {
        for (int i = 0; i < joined.length; i++) {
          for (int k = 0; k < i; k++) {
            if (joined[i][a] && joined[i][b] && joined[k][a] && joined[k][b]) {
              found.add(List.of(a, b));
            }
          }
        }
      }
    }
    return found;
  }

  private static double[][] links(List<List<Integer>> butterflies) {
    double[][] links = new double[butterflies.size()][butterflies.size()];
    for (int v = 0; v < links.length; v++) {
      List<Integer> own = butterflies.get(v);
      int[] earlier =
          IntStream.range(0, v)
              .filter(u -> !Collections.disjoint(own, butterflies.get(u)))
              .toArray();
      for (int u : earlier) {
        links[u][v] = earlier.length + 1;
        links[v][u] = earlier.length + 1;
      }
    }
    return links;
  }

  private static double[] slopes(
      double[][] links, double[] frequencies, double[] phases, double[] before, double ahead) {
    double[] slopes = frequencies.clone();
    for (int v = 0; v < slopes.length; v++) {
      for (int u = 0; u < slopes.length; u++) {
        slopes[v] +=
            links[v][u] * Math.sin(phases[u] + ahead * before[u] - phases[v] - ahead * before[v]);
      }
    }
    return slopes;
  }

  @Test
  void theShakenOrderScattersAsRedrawingEveryFrequencyDoes() {
    Random random = new Random(1);
    double[] angles = random.doubles(100, -1, 2).toArray();
    SummaryStatistics redrawn = new SummaryStatistics();
    for (int round = 0; round < 3000; round++) {
      OrderParameter order = new OrderParameter();
      order.add(Arrays.stream(angles).map(angle -> angle + 0.01 * random.nextGaussian()).toArray());
      redrawn.addValue(order.value());
    }
    OrderParameter order = new OrderParameter();
    order.add(angles);
    assertThat(order.shaken(0.01, 0)).isCloseTo(redrawn.getMean(), within(4e-5));
    assertThat(order.shaken(0.01, 1) - order.shaken(0.01, 0))
        .isCloseTo(redrawn.getStandardDeviation(), withinPercentage(5));
  }

  @Test
  void onlyButterfliesWithRecentTargetsCount() {
    List<Graph> stream = new ArrayList<>();
    IntStream.range(0, 20).forEach(time -> stream.add(edge(0, 0, time)));
    stream.addAll(biclique(2, List.of(1, 2), List.of(1, 2)));
    stream.addAll(biclique(18, List.of(3, 4, 5), List.of(3, 4)));
    stream.add(edge(0, 0, 20));
    SgddDetector quarter = new SgddDetector(Settings.DEFAULT);
    SgddDetector all = new SgddDetector(new Settings(0, 1, false, 100, 100, 1));
    SgddDetector capped = new SgddDetector(new Settings(0, 1, false, 100, 2, 1));
    List.of(quarter, all, capped).forEach(detector -> changes(detector, stream));
    assertThat(quarter.measures()[2]).isEqualTo(3);
    assertThat(all.measures()[2]).isEqualTo(4);
    assertThat(capped.notes()).anyMatch(note -> note.startsWith("2 butterflies were left out"));
  }

  @Test
  void aHugeBurstDoesNotForgetItsFirstButterfly() {
    List<Graph> stream = new ArrayList<>(List.of(edge(0, 0, 0)));
    stream.addAll(biclique(1, List.of(1, 2), List.of(1, 2)));
    IntStream.range(3, 40_000).forEach(i -> stream.add(edge(i, i, 1)));
    stream.add(edge(0, 0, 2));
    SgddDetector detector = new SgddDetector(Settings.DEFAULT);
    changes(detector, stream);
    assertThat(detector.measures()[2]).isEqualTo(1);
    assertThat(detector.notes()).anyMatch(note -> note.startsWith("20002 edges came after"));
  }

  @Test
  void whilePhasesHoldStillItSignalsAtEveryEleventhBurst() {
    List<Graph> stream = new ArrayList<>(biclique(0, List.of(1, 2, 3), List.of(1, 2)));
    IntStream.range(1, 5000).forEach(time -> stream.add(edge(0, 0, time)));
    List<Change> changes =
        changes(new SgddDetector(new Settings(0, 1, false, 100, 100, 1)), stream);
    assertThat(changes).hasSizeBetween(450, 454);
    assertThat(changes.get(440).index() - changes.get(439).index()).isEqualTo(11);
    assertThat(changes(new SgddDetector(new Settings(0, 1, true, 100, 100, 1)), stream)).isEmpty();
  }

  @Test
  void theOrderOfTwoAnglesIsTheCosineOfHalfTheirGap() {
    OrderParameter used = new OrderParameter();
    assertThat(List.of(used.value(), used.shaken(0.1, 1))).containsOnly(0.0);
    used.add(new double[] {0.3, 1.5});
    OrderParameter order = StateReader.restore(new OrderParameter(), StateWriter.bytesOf(used));
    assertThat(order.value()).isCloseTo(Math.cos(0.6), within(1e-12));
    // Each angle is 0.6 from the mean, and the variance of a shaken cosine is known.
    double mean = Math.exp(-0.5) * Math.cos(0.6);
    double variance = (1 + Math.exp(-2) * Math.cos(1.2)) / 2 - mean * mean;
    assertThat(order.shaken(1, 2)).isCloseTo(mean + 2 * Math.sqrt(variance / 2), within(1e-12));
  }

  @Test
  void aLoneButterflyIsInPerfectOrderAndNoneIsNoted() {
    SgddDetector detector = new SgddDetector(new Settings(0, 1, true, 100, 100, 1));
    assertThat(detector.notes()).isEmpty();
    changes(detector, List.of(edge(0, 0, 0), edge(0, 1, 0), edge(0, 0, 1)));
    assertThat(detector.measures()).containsExactly(Double.NaN, Double.NaN, 0, 2);
    assertThat(detector.notes()).noneMatch(note -> note.contains("nothing to watch"));
    changes(detector, biclique(2, List.of(1, 2), List.of(3, 4)));
    assertThat(detector.notes()).anyMatch(note -> note.contains("nothing to watch"));
    detector.observe(edge(0, 0, 3));
    assertThat(detector.measures()).containsExactly(new double[] {1, 1, 1, 4}, within(1e-12));
    assertThat(detector.notes()).singleElement().asString().contains("4 bursts", "first 12");
    assertEdge("-maxButterflies", 1, 0, x -> new Settings(0, 1, true, 100, (int) x, 1));
    assertEdge("-young", 1e-9, 0, x -> new Settings(0, x, true, 100, 1, 1));
  }
}
