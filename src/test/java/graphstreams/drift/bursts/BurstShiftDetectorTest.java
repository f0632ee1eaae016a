package graphstreams.drift.bursts;

import static graphstreams.drift.bursts.EdgeStreams.edge;
import static graphstreams.testing.Ranges.assertEdge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.Restores;
import graphstreams.drift.bursts.BurstShiftDetector.Settings;
import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BurstShiftDetectorTest {
  @Test
  void theSumsArePagesOnMidRanks() {
    Random random = new Random(1);
    RankCusum cusum = new RankCusum(80, 0.25);
    List<Integer> values = new ArrayList<>();
    double[] sums = new double[2];
    int[] starts = new int[2];
    for (int i = 0; i < 400; i++) {
      int value = random.nextInt(6) + (i / 100 % 2 == 0 ? 0 : 3);
      List<Integer> past = List.copyOf(values.subList(Math.max(0, i - 80), i));
      values.add(value);
      cusum.add(value, i);
      cusum = StateReader.restore(new RankCusum(80, 0.25), StateWriter.bytesOf(cusum));
      double rank = past.stream().mapToDouble(x -> Integer.signum(value - x) / 2.0).sum();
      for (int side = 0; i >= 50 && side < 2; side++) {
        double z = (1 - 2 * side) * rank / (past.size() + 1) * Math.sqrt(12);
        starts[side] = sums[side] == 0 ? i : starts[side];
        sums[side] = Math.max(0, sums[side] + z - 0.25);
      }
      int side = sums[0] > sums[1] ? 0 : 1;
      assertThat(cusum.sum()).isCloseTo(sums[side], within(1e-9));
      if (sums[side] > 5) {
        assertThat(cusum.start()).isEqualTo(starts[side]);
        int since = Math.max(starts[side], i + 1 - 55);
        assertThat(cusum.meanAfter()).isCloseTo(mean(values.subList(since, i + 1)), within(1e-9));
        assertThat(cusum.meanBefore())
            .isCloseTo(mean(values.subList(Math.max(0, i - 79), since)), within(1e-9));
      }
    }
  }

  /** Every burst has four edges: a star at first, then one butterfly, then a star again. */
  @Test
  void butterfliesRiseAndFallWhileSizesStay() {
    List<Graph> stream = new ArrayList<>();
    for (int time = 0; time < 300; time++) {
      for (int e = 0; e < 4; e++) {
        stream.add(time / 100 == 1 ? edge(e / 2, e % 2, time) : edge(0, e, time));
      }
    }
    Settings settings = new Settings(0, 10, 0.25, 1000, true, 100);
    assertThat(Restores.compare(() -> new BurstShiftDetector(settings), stream, 37))
        .extracting(Change::start, Change::description)
        .containsExactly(
            tuple(401L, "Butterflies per edge rose: from 0 to 0.25"),
            tuple(801L, "Butterflies per edge fell: from 0.25 to 0"));
    Detector detector = new BurstShiftDetector(settings);
    stream.subList(0, 405).forEach(detector::observe);
    assertThat(detector.measureNames())
        .containsExactly("burst size", "cusum", "butterflies per edge");
    assertThat(detector.measures())
        .containsExactly(new double[] {4, 50.0 / 101 * Math.sqrt(12) - 0.25, 0.25}, within(1e-9));
    assertThat(detector.measureEvery()).isEqualTo(405 / 102);
  }

  /** A sum of 40 takes 27 steps of at most 1.482, after 50 bursts and before the closing one. */
  @Test
  void saysSoWhileTheStreamIsTooShortForAnAlarm() {
    Detector detector = new BurstShiftDetector(Settings.DEFAULT);
    assertThat(detector.notes()).isEmpty();
    assertThat(detector.measures()).containsExactly(Double.NaN, 0);
    IntStream.range(0, 2 * 77).forEach(i -> detector.observe(edge(0, 0, Math.floorDiv(i, 2))));
    assertThat(detector.notes())
        .singleElement()
        .asString()
        .startsWith("The stream has 77 bursts, and no change can be reported in the first 77");
    detector.observe(edge(0, 0, 77));
    assertThat(detector.notes()).isEmpty();
  }

  @Test
  void takesTheEndsOfEachRangeAndNothingBeyond() {
    assertEdge("-threshold", 1e-9, 0, x -> new Settings(0, x, 0, 50, true, 4));
    assertEdge("-slack", 1.5, 1.6, x -> new Settings(0, 1, x, 50, true, 4));
    assertEdge("-window", 50, 49, x -> new Settings(0, 1, 0, (int) x, true, 4));
    assertEdge("-maxEdges", 4, 3, x -> new BurstGraph((int) x));
    assertEdge("-quantum", 0, -1, Bursts::new);
  }

  private static double mean(List<Integer> values) {
    return values.stream().mapToInt(x -> x).average().orElseThrow();
  }
}
