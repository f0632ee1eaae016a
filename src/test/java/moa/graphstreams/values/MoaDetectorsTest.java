package moa.graphstreams.values;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.drift.ValueDetector;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import moa.classifiers.core.driftdetection.EnsembleDriftDetectionMethods;
import moa.classifiers.core.driftdetection.HDDM_W_Test;
import org.junit.jupiter.api.Test;

class MoaDetectorsTest {
  @Test
  void hddmKeepsItsOwnAveragesInsideAnEnsembleToo() {
    var ensemble = new EnsembleDriftDetectionMethods();
    ensemble.changeDetectorsOption.setValueViaCLIString("HDDM_W_Test");
    var ensembles = MoaDetectors.valueDetectors(ensemble);
    ValueDetector inside = ensembles.get();
    ValueDetector alone = MoaDetectors.valueDetectors(new HDDM_W_Test()).get();
    List<Integer> found = new ArrayList<>();
    List<Integer> expected = new ArrayList<>();
    Random random = new Random(1);
    for (int i = 0; i < 1000 && expected.isEmpty(); i++) {
      double value = random.nextDouble() < (i < 500 ? 0.1 : 0.9) ? 1 : 0;
      if (i == 490) {
        inside = StateReader.restore(ensembles.get(), StateWriter.bytesOf(inside));
      }
      if (inside.observe(value) == ValueDetector.Signal.DRIFT) {
        found.add(i);
      }
      if (alone.observe(value) == ValueDetector.Signal.DRIFT) {
        expected.add(i);
      }
    }
    assertThat(found).isEqualTo(expected).singleElement().matches(at -> at >= 500);
  }
}
