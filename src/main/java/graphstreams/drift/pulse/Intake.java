package graphstreams.drift.pulse;

import graphstreams.InputException;
import graphstreams.drift.SnapshotRules;
import graphstreams.graph.Graph;
import graphstreams.sketch.Digits;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns graphs into {@link Snapshot}s, and counts what it leaves out. A vertex keeps its number
 * while a kept snapshot has it; then the number is used again.
 */
final class Intake implements Stateful {
  private static final SnapshotRules RULES = new SnapshotRules("NetworkPulse");

  /** Squares of sums of weights up to this stay finite. */
  private static final double HEAVIEST = 1e100;

  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
  private List<String> names = new ArrayList<>();
  private BitSet used = new BitSet();
  private boolean directed;
  private boolean weighted;
  private long read;
  private long empty;
  private long singleEdges;
  private long loops;
  private long weightless;
  private long negative;

  /** The graph as a snapshot, or null if it has no link. */
  @Nullable Snapshot take(Graph graph) {
    read++;
    singleEdges += SnapshotRules.isSingleEdge(graph) ? 1 : 0;
    RULES.check(graph, read, singleEdges, empty < read - 1 && graph.isDirected() != directed);
    int[] number = number(graph);
    int[] from = new int[graph.edgeCount()];
    int[] to = new int[from.length];
    double[] weights = new double[from.length];
    int count = 0;
    for (int e = 0; e < from.length; e++) {
      int a = number[graph.source(e)];
      int b = number[graph.target(e)];
      if (a == b) {
        loops++;
      } else if (graph.weight(e) == 0) {
        weightless++;
      } else {
        from[count] = graph.isDirected() ? a : Math.min(a, b);
        to[count] = graph.isDirected() ? b : Math.max(a, b);
        weights[count++] = sizeOf(graph.weight(e));
      }
    }
    if (count == 0) {
      empty++;
      return null;
    }
    directed = graph.isDirected();
    Snapshot snapshot =
        new Snapshot(read - 1, Links.of(names.size(), count, from, to, weights), names.size());
    weighted |= snapshot.lightest != 1 || snapshot.weight != snapshot.links.size();
    return snapshot;
  }

  private double sizeOf(double weight) {
    if (Math.abs(weight) > HEAVIEST) {
      throw new InputException(
          "NetworkPulse takes weights up to 1e100, but graph " + read + " has " + weight);
    }
    negative += weight < 0 ? 1 : 0;
    return Math.abs(weight);
  }

  private int[] number(Graph graph) {
    int[] number = new int[graph.vertexCount()];
    BitSet present = new BitSet();
    int free = 0;
    for (int v = 0; v < number.length; v++) {
      String name = graph.vertexLabel(v);
      number[v] = numbers.getOrDefault(name, -1);
      if (number[v] < 0) {
        free = used.nextClearBit(free);
        number[v] = free;
        used.set(free);
        numbers.put(name, free);
        if (free == names.size()) {
          names.add(name);
        }
        names.set(free, name);
      }
      if (present.get(number[v])) {
        throw RULES.twoLabelled(read, name);
      }
      present.set(number[v]);
    }
    return number;
  }

  /** Forgets every vertex that none of these snapshots has. */
  void keepOnly(List<Snapshot> kept) {
    BitSet needed = new BitSet(names.size());
    for (Snapshot snapshot : kept) {
      for (int v : snapshot.vertices) {
        needed.set(v);
      }
    }
    used.andNot(needed);
    used.stream().forEach(v -> numbers.removeInt(names.set(v, "")));
    used = needed;
  }

  /** Every vertex number is below this. */
  int numbers() {
    return names.size();
  }

  String name(int vertex) {
    return names.get(vertex);
  }

  boolean isDirected() {
    return directed;
  }

  /** Whether some link has had a weight other than 1. */
  boolean isWeighted() {
    return weighted;
  }

  /** The graphs read so far. */
  long read() {
    return read;
  }

  /** Why a detector that needs so many snapshots with links could not test; null if it could. */
  @Nullable String untested(int needed) {
    return SnapshotRules.untested(read, singleEdges, read - empty, needed);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    note(notes, "Snapshots without links, which NetworkPulse takes for silence", empty);
    note(notes, "Loops, which NetworkPulse leaves out", loops);
    note(notes, "Edges of weight 0, which NetworkPulse takes for no link", weightless);
    note(notes, "Negative weights, which NetworkPulse counts by their size", negative);
    return notes;
  }

  private static void note(List<String> notes, String what, long count) {
    if (count > 0) {
      notes.add(what + ": " + Digits.count(count) + ".");
    }
  }

  @Override
  public void save(StateWriter out) {
    out.writeList(names, out::writeString);
    out.writeLongs(used.toLongArray());
    out.writeBoolean(directed);
    out.writeBoolean(weighted);
    for (long count : new long[] {read, empty, singleEdges, loops, weightless, negative}) {
      out.writeLong(count);
    }
  }

  @Override
  public void restore(StateReader in) {
    names = in.readList(in::readString);
    used = BitSet.valueOf(in.readLongs());
    used.stream().forEach(v -> numbers.put(names.get(v), v));
    directed = in.readBoolean();
    weighted = in.readBoolean();
    read = in.readLong();
    empty = in.readLong();
    singleEdges = in.readLong();
    loops = in.readLong();
    weightless = in.readLong();
    negative = in.readLong();
  }
}
