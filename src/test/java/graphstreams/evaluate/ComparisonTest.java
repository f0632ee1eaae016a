package graphstreams.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.graph.KnownChange;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final List<KnownChange> CHANGES = List.of(new KnownChange(501, "x"));

  @Test
  void poolsTheSeedsAndKeepsTheSteadyRunsApart() {
    Comparison comparison =
        new Comparison(
            100,
            List.of(
                new Trial("a", 1, false, 1000, CHANGES, List.of(511L, 900L), 0.001, 2000),
                new Trial("a", 1, true, 1000, List.of(), List.of(5L, 6L, 7L), 0.002, 2000),
                new Trial("a", 2, false, 1000, CHANGES, List.of(), 0.009, 4000)));
    Comparison.Row row = comparison.rows().get(0);
    assertThat(row.score()).isEqualTo(new AlarmScore(2, List.of(10L), 0, 1, 2 * 899));
    assertThat(row.f1Deviation()).isCloseTo(Math.sqrt(2) / 3, within(1e-12));
    assertThat(comparison.summary().rows())
        .containsExactly(
            List.of("a", "1/2", 0L, 1L, "0.50 (sd 0.47)", "10 (10-10)", 3L, "2.00", "2"));
    assertThat(comparison.table().rows().get(0)).hasSameSizeAs(comparison.table().columns());
    assertThat(comparison.runs().rows().get(1)).endsWith("5 6 7");
  }

  @Test
  void theTimerFindsEveryChangeByBlindLuck() {
    for (int seed = 1; seed <= 20; seed++) {
      AlarmScore score = new Trial.Course(seed, false, 1000, CHANGES).timer(100).score(99);
      assertThat(List.of(score.hits(), score.repeats(), score.falseAlarms()))
          .containsExactly(1L, 0L, 9L);
    }
  }
}
