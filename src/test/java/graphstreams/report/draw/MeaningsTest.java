package graphstreams.report.draw;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.testing.OurClasses;
import java.util.List;
import moa.classifiers.core.driftdetection.GraphChangeDetector;
import org.junit.jupiter.api.Test;

class MeaningsTest {
  @Test
  void everyCurveOfOurDetectorsIsExplained() throws Exception {
    for (var type : OurClasses.of(GraphChangeDetector.class)) {
      GraphChangeDetector adapter = type.getConstructor().newInstance();
      adapter.prepareForUse();
      List<String> measures = adapter.detector().measureNames();
      assertThat(Meanings.curves(measures))
          .as(type.getSimpleName())
          .containsKey(measures.get(0))
          .allSatisfy((name, title) -> assertThat(title).startsWith(name + ": "));
    }
  }

  @Test
  void anotherDetectorsMeasuresKeepTheirNamesAndTheirOrder() {
    assertThat(Meanings.curves(List.of("hubs", "threshold", "window", "gone", "born")).values())
        .containsExactly("hubs", "window", "gone");
  }
}
