package graphstreams.mining.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TallyTest {
  /** A graph's rows may fill several words, with its one hit in any of them. */
  @Test
  void countsEachGraphOnceWhereverItsRowsLie() {
    Random random = new Random(1);
    Tally tally = new Tally();
    for (int round = 0; round < 200; round++) {
      BitSet hits = new BitSet();
      BitSet ends = new BitSet();
      int rows = 0;
      int graphs = 0;
      for (int graph = 0; graph < 8; graph++) {
        int size = 1 + random.nextInt(round % 2 == 0 ? 20 : 150);
        int own = random.nextInt(3);
        random.ints(own, rows, rows + size).forEach(hits::set);
        rows += size;
        ends.set(rows - 1);
        graphs += Math.min(1, own);
      }
      long[] graphEnds = ends.toLongArray();
      long[] words = Arrays.copyOf(hits.toLongArray(), graphEnds.length);
      tally.start(1, rows);
      for (int word = 0; word < words.length; word++) {
        tally.slots[0] = words[word];
        tally.addBlock(graphEnds[word], -1);
      }
      List<Extension> frequent = new ArrayList<>();
      tally.addIfFrequent(0, 0, 1, frequent);
      assertThat(frequent.stream().mapToInt(extension -> extension.support).sum())
          .isEqualTo(graphs);
    }
  }
}
