package graphstreams.drift;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Runs a detector unbroken, and beside it one that is saved and restored again and again. */
public final class Restores {
  private Restores() {}

  /** Asserts that the two agree after every graph and in their last state; gives the changes. */
  public static List<Change> compare(
      Supplier<? extends Detector> detectors, List<Graph> stream, int restoreEvery) {
    Detector unbroken = detectors.get();
    Detector resumed = detectors.get();
    List<Change> changes = new ArrayList<>();
    for (int g = 0; g < stream.size(); g++) {
      List<Change> expected = unbroken.observe(stream.get(g));
      changes.addAll(expected);
      assertEquals(expected, resumed.observe(stream.get(g)));
      if (g % restoreEvery == 0 || !expected.isEmpty()) {
        resumed = StateReader.restore(detectors.get(), StateWriter.bytesOf(resumed));
        assertEquals(unbroken.notes(), resumed.notes());
      }
      assertArrayEquals(unbroken.measures(), resumed.measures());
    }
    assertArrayEquals(StateWriter.bytesOf(unbroken), StateWriter.bytesOf(resumed));
    return changes;
  }
}
