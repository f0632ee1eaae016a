package graphstreams.mining.contrast;

import graphstreams.graph.Graph;
import graphstreams.sketch.Digits;
import graphstreams.state.SeededRandom;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The graphs that a contrast searches and tests: all, unless a group is huge or dwarfs the other.
 * What ten graphs share is too rare among 100,000 for any search to reach, but not among 500. The
 * draw is seeded and blind to the graphs, so a test within the sample is valid.
 */
final class Sample {
  private static final int MOST_IN_GROUP = 50_000;
  private static final int MOST_RATIO = 50;
  private static final int ALWAYS_ALLOWED = 500;

  final Groups all;
  final Groups searched;

  /** The places in {@link #all} of the graphs that are not searched. */
  final BitSet leftOut = new BitSet();

  Sample(Groups all) {
    this.all = all;
    int[] left = {all.complementCount(), all.focusCount()};
    long dwarfing = Math.max(ALWAYS_ALLOWED, (long) MOST_RATIO * Math.min(left[0], left[1]));
    int most = (int) Math.min(MOST_IN_GROUP, dwarfing);
    int[] wanted = {most, most};
    SeededRandom random = new SeededRandom(1);
    List<Graph> graphs = new ArrayList<>();
    BitSet focus = new BitSet();
    for (int g = 0; g < all.graphs().size(); g++) {
      int side = all.focus().get(g) ? 1 : 0;
      if (random.nextInt(left[side]--) < wanted[side]) {
        wanted[side]--;
        focus.set(graphs.size(), side == 1);
        graphs.add(all.graphs().get(g));
      } else {
        leftOut.set(g);
      }
    }
    searched = new Groups(graphs, focus, all.focusName(), all.complementName(), all.notes());
  }

  /** What the user should know, if any graph was left out. */
  Optional<String> note() {
    return leftOut.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The search and the adjusted p rest on a random sample of "
                + Digits.count(searched.focusCount())
                + " and "
                + Digits.count(searched.complementCount())
                + " graphs of the two groups; the counts, odds ratios and plain p on all.");
  }
}
