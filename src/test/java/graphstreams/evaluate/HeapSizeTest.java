package graphstreams.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HeapSizeTest {
  private record Pair(long[] first, Object second) {}

  @Test
  void countsASharedArrayOnce() {
    long[] array = new long[1000];
    assertThat(HeapSize.of(array)).isEqualTo(16 + 8000);
    assertThat(HeapSize.of(new Pair(array, array))).isEqualTo(24 + 16 + 8000);
  }

  @Test
  void looksIntoTheCollectionsOfTheJdkAndSurvivesACycle() {
    Map<String, Object> map = new HashMap<>();
    List<Object> list = new ArrayList<>(List.of(new byte[100_000], map));
    map.put("x".repeat(50_000), list);
    assertThat(HeapSize.of(map)).isBetween(150_000L, 150_400L);
  }
}
