package graphstreams.drift.miners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.GTest;
import org.junit.jupiter.api.Test;

/** What the miners remember of a stream, against counting in the stream itself. */
class CountsTest {
  @Test
  void aHistoryHasEachPatternsCountOnBothSidesOfEveryBoundary() {
    Random random = new Random(1);
    History history = new History();
    // Each pattern is a column of bits, and the first graph that counts for it.
    List<BitSet> columns = new ArrayList<>();
    List<Integer> firsts = new ArrayList<>();
    for (int now = 32; now <= 6400; now += 32) {
      if (now % 640 == 32) {
        int mined = now - 32 + now / 640 % 3;
        int kept = Math.max(0, columns.size() - now / 640 % 2);
        int dropped = columns.size() - kept;
        history.repattern(
            IntStream.rangeClosed(0, kept).map(p -> p < kept ? p + dropped : -1).toArray(), mined);
        columns.subList(0, dropped).clear();
        firsts.subList(0, dropped).clear();
        columns.add(BitSet.valueOf(random.longs(100).toArray()));
        firsts.add(mined % 32 == 0 ? mined : now);
        history = StateReader.restore(new History(), StateWriter.bytesOf(history));
      }
      int[] block = new int[columns.size()];
      for (int p = 0; p < block.length; p++) {
        block[p] = (int) columns.get(p).get(now - 32, now).toLongArray()[0];
      }
      history.add(block, now);
      for (History.Boundary boundary : history.boundaries) {
        int at = (int) boundary.index;
        int p = random.nextInt(block.length);
        Share before = share(columns.get(p), firsts.get(p), at);
        assertThat(List.of(history.before(boundary, p), history.before(at + 1, p)))
            .containsOnly(before);
        assertThat(history.after(boundary, p))
            .isEqualTo(share(columns.get(p), Math.max(at, firsts.get(p)), now));
      }
    }
    assertThat(history.boundaries.stream().map(boundary -> 6400 - boundary.index))
        .startsWith(5376L, 4352L, 3840L, 3328L)
        .endsWith(384L, 320L, 256L, 224L, 192L, 160L, 128L, 96L, 64L, 32L);
    assertThat(history.before(6368, 0).graphs()).isEqualTo(6336 - firsts.get(0));
    history.restart(6400);
    assertThat(history.boundaries).isEmpty();
    assertThat(history.totals).containsOnly(0);
    assertThat(history.hasJoined(0)).isFalse();
  }

  @Test
  void aReservoirIsAUniformSampleInRandomOrder() {
    List<Graph> graphs = numbered(8);
    Reservoir reservoir = new Reservoir(3);
    long[][] inPlace = new long[3][8];
    for (int run = 0; run < 4000; run++) {
      reservoir.clear();
      for (int g = 0; g < 8; g++) {
        reservoir.offer(graphs.get(g), g);
        if (run < 20 && g == 2) {
          assertThat(reservoir.before(2)).containsExactlyInAnyOrderElementsOf(graphs.subList(0, 2));
        }
      }
      List<Graph> sample = reservoir.before(8);
      for (int place = 0; place < sample.size(); place++) {
        inPlace[place][graphs.indexOf(sample.get(place))]++;
      }
    }
    // 500 each, with a standard error of 21.
    assertThat(Arrays.stream(inPlace).flatMapToLong(Arrays::stream))
        .allMatch(count -> Math.abs(count - 500) < 80);
  }

  @Test
  void theLatestGraphsAreHeldInOrderAcrossARestore() {
    List<Graph> graphs = numbered(13);
    RecentGraphs recent = new RecentGraphs(4);
    for (int seen = 1; seen <= 13; seen++) {
      recent.add(graphs.get(seen - 1));
      if (seen == 10) {
        recent = StateReader.restore(new RecentGraphs(4), StateWriter.bytesOf(recent));
      }
      assertThat(recent.seen()).isEqualTo(seen);
      assertThat(recent.latest(9)).isEqualTo(graphs.subList(Math.max(0, seen - 4), seen));
      assertThat(recent.latest(2)).isEqualTo(graphs.subList(Math.max(0, seen - 2), seen));
    }
  }

  @Test
  void theCorrelationOfTwoPatternsIsPearsons() {
    Presence presence =
        new Presence(
            Mixes.of("N O C C S"), Mixes.of("NCO NCO CN CO CO C C C"), new MinerSettings("1"));
    double[] nitrogen = {1, 1, 1, 0, 0, 0, 0, 0};
    double[] oxygen = {1, 1, 0, 1, 1, 0, 0, 0};
    assertThat(presence.correlation(0, 1))
        .isCloseTo(new PearsonsCorrelation().correlation(nitrogen, oxygen), within(1e-12));
    assertThat(presence.correlation(2, 3)).isOne();
    assertThat(presence.correlation(2, 4)).isZero();
  }

  @Test
  void theRatioIsHalfOfTheGStatistic() {
    double g = new GTest().gDataSetsComparison(new long[] {30, 970}, new long[] {25, 175});
    assertThat(new Share(30, 1000).against(new Share(25, 200))).isCloseTo(g / 2, within(1e-9));
    assertThat(new Share(0, 4).smoothed()).isEqualTo(0.1);
  }

  private static Share share(BitSet column, int from, int to) {
    return from >= to ? new Share(0, 0) : new Share(column.get(from, to).cardinality(), to - from);
  }

  private static List<Graph> numbered(int count) {
    return IntStream.range(0, count).mapToObj(i -> Graph.edge("a", "v" + i, "", false)).toList();
  }
}
