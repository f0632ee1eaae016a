package moa.classifiers.core.driftdetection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SeqDriftTest {
  private static List<Integer> alarms(ChangeDetector detector, double... means) {
    Random random = new Random(1);
    List<Integer> alarms = new ArrayList<>();
    for (int i = 0; i < 2000 * means.length; i++) {
      detector.input(random.nextDouble() < means[i / 2000] ? 1 : 0);
      if (detector.getChange()) {
        alarms.add(i + 1);
      }
    }
    return alarms;
  }

  @Test
  void aUsedDetectorIsCopiedWithItsOptionsAndResets() {
    SeqDrift original = new SeqDrift();
    original.getOptions().setViaCLIString("-direction rise -blockSize 100");
    assertThat(alarms(original, 0.9, 0.1)).isEmpty();
    ChangeDetector copy = original.copy();
    assertThat(copy.getOutput()).isEqualTo(original.getOutput());
    assertThat(copy.getEstimation()).isBetween(0.05, 0.15);
    assertThat(alarms(copy, 0.8, 0.1)).containsExactly(100).isEqualTo(alarms(original, 0.8, 0.1));
    copy.resetLearning();
    assertThat(alarms(copy, 0.8)).isEmpty();
  }
}
