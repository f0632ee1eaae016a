package moa.classifiers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.outlier.Incident;
import graphstreams.outlier.LabelledEdges;
import graphstreams.testing.Needs;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeSurpriseTest extends OutlierContract {
  @Override
  String command() {
    return "EdgeSurprise -maxVertices 128 -maxPairs 1024";
  }

  @Override
  List<String> notesOnOddGraphs() {
    return List.of("no score: 2", "-warmUp", "-directed");
  }

  /** The figures are those of a separately written prototype. */
  @ParameterizedTest
  @CsvSource({
    "darpanormal-shapes, 0.8, 0.914, 0.955",
    "unsw-head, 1, 0.375, 0.955",
    "ctu-normal-40, 1, 0.983, 0.703",
    "ctu-normal-42, 1, 0.968, 0.704",
    "bitcoin-alpha, 1, 0.725, 0.696",
    "amlsim-mixed, 1, 0.270, 0.177",
    "uci-random, 0.5, 0.848, 0.930",
    "uci-shapes, 0.8, 0.864, 0.864",
    "enron-hijack, 0.1, 0.947, 0.951"
  })
  @Tag("slow")
  void ranksLabelledEdgesAsExpected(String name, double scored, double auc, double rareAuc)
      throws Exception {
    var set = LabelledEdges.read(Needs.sharedData("labelled-edges/" + name + ".csv.gz"), scored);
    assertThat(set.auc(create("EdgeSurprise").scorer())).isCloseTo(auc, within(0.01));
    assertThat(set.auc(create("EdgeSurprise -rare").scorer())).isCloseTo(rareAuc, within(0.01));
  }

  @Test
  @Tag("slow")
  void findsDarpasAttacks() {
    var darpa = LabelledEdges.darpa(Needs.sharedData("edges/darpa_original.zip"));
    assertThat(darpa.auc(new EdgeSurprise().scorer())).isGreaterThan(0.985);
    List<Incident> heaviest =
        LabelledEdges.incidents(new EdgeSurprise().scorer(), darpa.edges()).subList(0, 100);
    assertThat(heaviest.stream().map(darpa::classOf).filter(LabelledEdges.NORMAL::equals))
        .hasSizeLessThanOrEqualTo(10);
  }
}
