package graphstreams.drift.bursts;

import static graphstreams.testing.Ranges.assertEdge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.drift.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SgdpDetectorTest {
  /** The paper's mean has a burst of one edge before the first; the last burst is still open. */
  @Test
  void averagesTheClosedBursts() {
    SgdpDetector detector = new SgdpDetector();
    DoubleStream.of(1, 1, 1, 2, 1, 2, 2, 2, 3).forEach(detector::observe);
    assertThat(detector.meanBurstSize()).isEqualTo((1 + 3 + 5) / 3.0);
  }

  @Test
  void signalsWhereAPlainReadingOfTheAlgorithmDoes() {
    for (SgdpDetector.Suffix suffix : SgdpDetector.Suffix.values()) {
      Random random = new Random(1);
      SgdpDetector detector = new SgdpDetector(suffix, 0.8, 0);
      List<Double> means = new ArrayList<>();
      int edges = 0;
      int largest = 1;
      int signals = 0;
      int last = 0;
      detector.observe(1);
      for (int closed = 1; closed <= 600; closed++) {
        int size = 1 + random.nextInt(9);
        for (int e = 1; e < size; e++) {
          detector.observe(closed);
        }
        edges += size;
        largest = Math.max(largest, size);
        double mean = (1.0 + edges) / (closed + 1);
        // With bursts below 10 the ratio of magnitudes is 2.
        double ratio = suffix == SgdpDetector.Suffix.PLAIN || signals % 2 == 0 ? 2 : 0.5;
        int length = (int) Math.max(1, (suffix == SgdpDetector.Suffix.SHORT ? 1 : largest) * ratio);
        List<Double> past = means.subList(Math.max(0, means.size() - length), means.size());
        List<Change> changes = detector.observe(closed + 1);
        assertThat(detector.meanBurstSize()).isCloseTo(mean, within(1e-9));
        double exact = detector.meanBurstSize();
        long above = past.stream().filter(m -> m > exact).count();
        long aside = Math.max(above, past.stream().filter(m -> m < exact).count());
        boolean due = closed - 1 - last > exact && past.size() == length && aside >= 0.8 * length;
        assertThat(changes)
            .map(Change::score)
            .isEqualTo(due ? List.of((double) aside / length) : List.of());
        signals += due ? 1 : 0;
        last = due ? closed - 1 : last;
        if (closed > 1) {
          means.add(exact);
        }
      }
      assertThat(signals).isGreaterThan(20);
      assertThat(detector.notes()).isEmpty();
    }
  }

  @Test
  void saysHowManyBurstsItsFirstCheckNeeds() {
    SgdpDetector detector = new SgdpDetector();
    DoubleStream.of(1, 1, 1, 2, 2, 3).forEach(detector::observe);
    assertThat(detector.notes()).singleElement().asString().contains("3 bursts", "first 8");
    assertEdge("-fraction", 1e-9, 0, x -> new SgdpDetector(SgdpDetector.Suffix.SHORT, x, 0));
  }

  @Test
  void oneHugeBurstClosesTheGateAndANoteSaysSo() {
    SgdpDetector detector = new SgdpDetector();
    int signals = 0;
    for (int edge = 0; edge < 20_000; edge++) {
      boolean huge = edge >= 1000 && edge < 11_000;
      signals += detector.observe(huge ? -1 : Math.floorDiv(edge, 10)).size();
    }
    assertThat(signals).as("at edges 220, 320, ... 920, and never after").isEqualTo(8);
    assertThat(detector.notes()).anyMatch(note -> note.contains("stopped testing"));
  }
}
