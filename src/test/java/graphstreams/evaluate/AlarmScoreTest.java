package graphstreams.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.graph.KnownChange;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class AlarmScoreTest {
  private static List<KnownChange> at(long... indexes) {
    return LongStream.of(indexes).mapToObj(index -> new KnownChange(index, "")).toList();
  }

  @Test
  void scoresAWorkedExample() {
    AlarmScore score =
        AlarmScore.of(at(100, 300, 500), List.of(99L, 100L, 120L, 351L, 550L, 900L), 1000, 50);
    assertThat(score).isEqualTo(new AlarmScore(3, List.of(0L, 50L), 1, 3, 1000 - 3 * 51));
    assertThat(score.misses()).isEqualTo(1);
    assertThat(score.precision()).isEqualTo(2 / 6.0);
    assertThat(score.recall()).isEqualTo(2 / 3.0);
    assertThat(score.f1()).isEqualTo(4 / 9.0);
    assertThat(score.meanDelay()).isEqualTo(25);
    assertThat(score.graphsPerFalseAlarm()).isEqualTo(847 / 3.0);
    assertThat(score.plus(new AlarmScore(1, List.of(4L), 0, 0, 9)).medianDelay()).isEqualTo(4);
  }

  @Test
  void aMissIsNoDelayOfZero() {
    AlarmScore score = AlarmScore.of(at(10), List.of(), 100, Long.MAX_VALUE);
    assertThat(score.meanDelay()).isNaN();
    assertThat(score.medianDelay()).isNaN();
    assertThat(score.precision()).isNaN();
    assertThat(score.f1()).isZero();
    assertThat(score.steadyGraphs()).isEqualTo(9);
  }

  @Test
  void equalsAGraphByGraphCountAlsoWhenRestoredOnTheWay() {
    Random random = new Random(1);
    for (int run = 0; run < 500; run++) {
      long[] starts = random.longs(random.nextInt(6), 1, 120).toArray();
      List<Long> alarms = random.longs(random.nextInt(12), 1, 120).distinct().boxed().toList();
      TreeSet<Long> changes = new TreeSet<>(LongStream.of(starts).boxed().toList());
      int tolerance = random.nextInt(30);
      AlarmScorer scorer = new AlarmScorer(tolerance);
      Set<Long> found = new HashSet<>();
      List<Long> delays = new ArrayList<>();
      long repeats = 0;
      long wrong = 0;
      long steady = 0;
      for (long i = 1; i <= 100; i++) {
        Long owner = changes.floor(i);
        boolean owned = owner != null && i - owner <= tolerance;
        steady += owned ? 0 : 1;
        if (changes.contains(i)) {
          scorer.change(i);
        }
        if (alarms.contains(i)) {
          scorer.alarm(i);
          scorer = StateReader.restore(new AlarmScorer(tolerance), StateWriter.bytesOf(scorer));
          if (!owned) {
            wrong++;
          } else if (found.add(owner)) {
            delays.add(i - owner);
          } else {
            repeats++;
          }
        }
      }
      var expected = new AlarmScore(changes.headSet(101L).size(), delays, repeats, wrong, steady);
      assertThat(scorer.score(100)).isEqualTo(expected);
      assertThat(AlarmScore.of(at(starts), alarms, 100, tolerance)).isEqualTo(expected);
    }
  }

  @Test
  void refusesEventsOutOfOrder() {
    AlarmScorer scorer = new AlarmScorer(5);
    scorer.alarm(10);
    assertThatThrownBy(() -> scorer.change(9)).hasMessageContaining("before graph 10");
  }
}
