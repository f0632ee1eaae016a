package graphstreams.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SketchTest {
  @Test
  void theWindowEqualsSortingItsLatestValues() {
    Random random = new Random(1);
    RankWindow window = new RankWindow(7);
    List<Double> all = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      all.add((double) random.nextInt(6));
      window.add(all.get(i));
      List<Double> latest = all.subList(Math.max(0, i - 6), i + 1);
      assertThat(IntStream.range(0, window.size()).mapToObj(window::atRank))
          .containsExactlyElementsOf(latest.stream().sorted().toList());
      assertThat(window.countBelow(3)).isEqualTo(latest.stream().filter(x -> x < 3).count());
      assertThat(window.mean(0, 1)).isEqualTo(all.get(i));
    }
  }

  @Test
  void likeNamesHashApart() {
    assertThat(IntStream.range(0, 300_000).mapToLong(i -> Names.hash("v" + i)).distinct().count())
        .isEqualTo(300_000);
    assertThat(Names.pair(Names.hash("1"), Names.hash("23")))
        .isEqualTo(Names.pair(Names.hash("23"), Names.hash("1")))
        .isNotEqualTo(Names.pair(Names.hash("12"), Names.hash("3")));
  }
}
