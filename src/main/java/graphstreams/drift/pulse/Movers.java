package graphstreams.drift.pulse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The vertices and links that differ most between two stretches, by the roots of their weights. */
final class Movers {
  /** A vertex, whose two ends are the same, or a link. */
  record Move(int source, int target, double before, double after) {}

  final Stretch before;
  final Stretch after;
  private final List<Snapshot> both;
  private final int numbers;
  private final double expected;

  /**
   * All vertex numbers are below {@code numbers}.
   *
   * @param expected the factor by which every weight was expected to grow, which is no news
   */
  Movers(Stretch before, Stretch after, int numbers, double expected) {
    this.before = before;
    this.after = after;
    this.numbers = numbers;
    this.expected = expected;
    both = Stream.concat(before.snapshots().stream(), after.snapshots().stream()).toList();
  }

  double gap(Move move) {
    return Math.abs(Math.sqrt(move.after) - Math.sqrt(expected * move.before));
  }

  /** Every vertex of either stretch, the one whose figure moved most first. */
  List<Move> vertices(ToDoubleBiFunction<Snapshot, Integer> figure) {
    BitSet present = new BitSet();
    both.forEach(snapshot -> Arrays.stream(snapshot.vertices).forEach(present::set));
    return present.stream()
        .mapToObj(
            v -> {
              ToDoubleFunction<Snapshot> own = snapshot -> figure.applyAsDouble(snapshot, v);
              return new Move(v, v, before.of(own), after.of(own));
            })
        .sorted(Comparator.comparingDouble(move -> -gap(move)))
        .toList();
  }

  /**
   * The links of highest rank, from the top, and none of rank 0.
   *
   * @param among which vertices may be their ends
   */
  List<Move> links(int most, IntPredicate among, ToDoubleFunction<Move> rank) {
    Comparator<Move> rising = Comparator.comparingDouble(rank);
    PriorityQueue<Move> top = new PriorityQueue<>(rising);
    List<Links.Cursor> cursors = both.stream().map(each -> each.links.new Cursor()).toList();
    int[] slots = new int[numbers];
    Arrays.fill(slots, -1);
    for (int source = 0; source < numbers; source++) {
      if (!among.test(source)) {
        continue;
      }
      for (Move move : row(source, cursors, slots)) {
        boolean counts = among.test(move.target) && rank.applyAsDouble(move) > 0;
        if (counts && (top.size() < most || rising.compare(move, top.element()) > 0)) {
          top.add(move);
        }
        if (top.size() > most) {
          top.remove();
        }
      }
    }
    return top.stream().sorted(rising.reversed()).toList();
  }

  /** The links from one vertex. The slots are all -1 before and after. */
  private List<Move> row(int source, List<Links.Cursor> cursors, int[] slots) {
    IntArrayList targets = new IntArrayList();
    for (int s = 0; s < both.size(); s++) {
      Links.Cursor cursor = cursors.get(s);
      cursor.seek(source);
      for (int link = cursor.start; link < cursor.end; link++) {
        int target = both.get(s).links.targets[link];
        if (slots[target] < 0) {
          slots[target] = targets.size() * both.size();
          targets.add(target);
        }
      }
    }
    double[] weights = new double[targets.size() * both.size()];
    for (int s = 0; s < both.size(); s++) {
      Links links = both.get(s).links;
      for (int link = cursors.get(s).start; link < cursors.get(s).end; link++) {
        weights[slots[links.targets[link]] + s] = links.weight(link);
      }
    }
    List<Move> moves = new ArrayList<>();
    for (int target : targets.toIntArray()) {
      int slot = slots[target];
      int later = slot + before.snapshots().size();
      moves.add(new Move(source, target, before.of(weights, slot), after.of(weights, later)));
      slots[target] = -1;
    }
    return moves;
  }
}
