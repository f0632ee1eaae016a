package moa.classifiers.core.driftdetection;

import static graphstreams.drift.bursts.EdgeStreams.changes;
import static graphstreams.drift.bursts.EdgeStreams.generated;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.generate.BurstSource.Regime;
import graphstreams.graph.Graph;
import java.util.List;
import org.junit.jupiter.api.Test;

class SGDDTest extends DetectorContract {
  @Override
  protected String command() {
    return "SGDD -maxEdges 100";
  }

  @Override
  protected List<Graph> stream() {
    return generated(5000, Regime.A);
  }

  @Test
  void signalsWithoutAChangeAndFallsSilentWithFixedFrequencies() {
    List<Graph> steady = generated(50_000, Regime.A);
    SGDD detector = new SGDD();
    assertThat(changes(detector.createDetector(), steady)).hasSizeGreaterThan(60);
    detector.fixedFrequenciesOption.set();
    assertThat(changes(detector.createDetector(), steady)).hasSizeBetween(1, 8);
  }
}
