package moa.classifiers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import graphstreams.InputException;
import graphstreams.outlier.OutlierStreams;
import org.junit.jupiter.api.Test;

class GOutlierTest extends OutlierContract {
  @Override
  String command() {
    return "GOutlier -alpha 25 -maxEdges 120 -deviations 0.5";
  }

  @Test
  void ranksPlantedBridgesAboveChance() {
    assertThat(OutlierStreams.auc(new GOutlier().scorer(), OutlierStreams.planted(false, 1)))
        .isCloseTo(0.75, within(0.08));
  }

  @Test
  void refusesOptionsThatContradictEachOther() {
    assertThatThrownBy(() -> create("GOutlier -alpha 5 -minPart 5"))
        .isInstanceOf(InputException.class)
        .hasMessage("-minPart must be at least 2 and below -alpha (5), not 5");
  }
}
