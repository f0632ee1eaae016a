package graphstreams.drift.bursts;

import static org.assertj.core.api.Assertions.assertThat;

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
}
