package graphstreams.drift.karma;

import static graphstreams.drift.karma.KarmaDetectorTest.detector;
import static graphstreams.drift.karma.KarmaDetectorTest.run;
import static graphstreams.drift.karma.KarmaDetectorTest.shifts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import benchmark.RealNetworks;
import benchmark.RealNetworks.Network;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import graphstreams.mining.sets.BruteForceSets;
import graphstreams.testing.Needs;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The figures of an independent implementation, with no edge limit unless one is given. */
@Tag("slow")
class KarmaReferenceTest {
  private static Network levant;

  @BeforeAll
  static void readLevant() {
    Needs.sharedData("edges");
    levant = RealNetworks.levant();
  }

  @Test
  void levant() {
    assertThat(levant.snapshots()).hasSize(11_066);
    assertThat(changedBlocks(levant, 365, "0.05", 29, 34, 2))
        .containsExactly(
            1L, 3L, 4L, 5L, 6L, 7L, 8L, 9L, 10L, 11L, 12L, 13L, 14L, 15L, 16L, 17L, 18L);
    assertThat(counts(levant, 365, "0.05", 1)).containsExactly(10.0, 25.0, 3.0);
    assertThat(counts(levant, 365, "0.05", 2)).containsExactly(13.0, 1.0, 1.0);
    assertThat(changedBlocks(levant, 90, "0.05", 121, 1690, 144)).hasSize(119);
  }

  @Test
  void gulf() {
    Network gulf = RealNetworks.gulf();
    assertThat(gulf.snapshots()).hasSize(7291);
    assertThat(changedBlocks(gulf, 365, "0.02", 18, 500, 116)).hasSize(18);
    assertThat(counts(gulf, 365, "0.02", 11)).containsExactly(5.0, 3.0, 127.0);
  }

  @Test
  void enron() {
    Network enron = RealNetworks.enron();
    assertThat(enron.snapshots()).hasSize(901);
    assertThat(enron.events()).hasSize(25);
    assertThat(changedBlocks(enron, 28, "0.25", 31, 2607, 2))
        .hasSize(23)
        .doesNotContain(6L, 7L, 8L, 9L, 10L, 11L, 22L, 31L);
    assertThat(counts(enron, 28, "0.25", 24)).containsExactly(144.0, 4337.0, 10.0);
  }

  @Test
  void school() {
    Network school = RealNetworks.school();
    assertThat(school.snapshots()).hasSize(104);
    assertThat(changedBlocks(school, 12, "0.5", 7, 580, 0)).hasSize(7);
  }

  @Test
  void senateHasManyPairsOfEdges() {
    Detector detector = detector(2, 2, "0.5", 0.25, 2, 2);
    run(detector, RealNetworks.senate().snapshots().subList(0, 4));
    double[] measures = detector.measures();
    assertThat(measures[1] + measures[2] + measures[3]).isEqualTo(662_376);
  }

  @Test
  void theGulfWarStep() {
    int first = levant.indexAt("1990-12-12T00:00:00Z") - 1;
    int initial = levant.indexAt("1991-03-08T00:00:00Z") - first;
    List<Graph> days = levant.snapshots().subList(first, levant.indexAt("1991-06-07T00:00:00Z"));
    int block = days.size() - initial;
    Detector unlimited = detector(initial, block, "0.02", 0.25, 2, 0);
    assertThat(run(unlimited, days).get(0).score()).isCloseTo(0.9665, within(5e-5));
    assertThat(unlimited.measures()).containsSequence(1192, 34_376, 44, initial);
    assertThat(run(detector(initial, block, "0.02", 0.25, 2, 1), days).get(0).score())
        .isCloseTo(0.5282, within(5e-5));
    Detector limited = detector(initial, block, "0.02", 0.25, 2, 3);
    Change change = run(limited, days).get(0);
    assertThat(change.score()).isCloseTo(0.8877, within(5e-5));
    assertThat(limited.measures()).containsSequence(1015, 7980, 44, initial);
    Detector closed = KarmaDetectorTest.closed(initial, block, "0.02");
    assertThat(run(closed, days).get(0).score()).isCloseTo(0.6512, within(5e-5));
    assertThat(Arrays.stream(closed.measures(), 1, 4).sum()).isEqualTo(2199);
    Set<List<String>> papers =
        Set.of(
            List.of("IRQ", "KWT", "19"), List.of("USA", "IRQ", "19"), List.of("USR", "USA", "11"));
    assertThat(shifts(change))
        .filteredOn(shift -> BruteForceSets.items(shift.pattern()).containsAll(papers))
        .isNotEmpty()
        .allMatch(shift -> shift.score() == (double) days.size() / initial);
  }

  /** The changed blocks, the first window being block 0, once the totals have been checked. */
  private static List<Long> changedBlocks(
      Network network, int block, String support, long steps, long emerging, long jumping) {
    Detector detector = detector(block, block, support, 0.25, 2, 0);
    List<Change> changes = run(detector, network.snapshots());
    assertThat(detector.summaryTables().get(0).rows().get(0))
        .startsWith(
            steps,
            (long) changes.size(),
            changes.stream().map(Change::score).reduce(0.0, Double::sum) / changes.size())
        .endsWith(emerging, jumping);
    return changes.stream().map(change -> change.start() / block).toList();
  }

  /** Both, gone and born at one block. */
  private static List<Double> counts(Network network, int block, String support, int at) {
    Detector detector = detector(block, block, support, 0.25, 2, 0);
    run(detector, network.snapshots().subList(0, (at + 1) * block));
    double[] measures = detector.measures();
    return List.of(measures[1], measures[2], measures[3]);
  }
}
