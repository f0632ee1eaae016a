package graphstreams.report.draw;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.testing.OurClasses;
import java.util.List;
import moa.classifiers.core.driftdetection.GraphChangeDetector;
import moa.classifiers.core.driftdetection.GraphDetectors;
import moa.classifiers.core.driftdetection.SeqDrift;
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
  void soAreTheMeasuresThatADetectorOfNumbersCanWatch() {
    for (String measure : List.of("edges", "density", "gap")) {
      List<String> names = GraphDetectors.of(new SeqDrift(), measure).measureNames();
      assertThat(Meanings.curves(names).get(names.get(0))).startsWith(names.get(0) + ": ");
    }
  }

  @Test
  void anotherDetectorsMeasuresKeepTheirNamesAndTheirOrder() {
    assertThat(Meanings.curves(List.of("hubs", "threshold", "window", "gone", "born")).values())
        .containsExactly("hubs", "window", "gone");
  }
}
