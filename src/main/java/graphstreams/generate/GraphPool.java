package graphstreams.generate;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.Time;
import graphstreams.state.SeededRandom;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Graphs held in memory, from which streams without a change are made by drawing or shuffling.
 *
 * <p>A graph with a time takes along its gap from the graph before it, and the new stream adds up
 * those gaps. So time still runs forward, and the pace of the stream is as steady as its content. A
 * pool never changes, and any number of streams may read it at once.
 */
@Internal
public final class GraphPool {
  private final List<Graph> graphs;
  private final double[] gaps;
  private final List<String> notes;

  private GraphPool(List<Graph> graphs, double[] gaps, List<String> notes) {
    this.graphs = graphs;
    this.gaps = gaps;
    this.notes = notes;
  }

  /**
   * Reads a stream to its end and closes it.
   *
   * @param name what an error calls the stream
   * @param most the most graphs to hold; a longer stream is refused
   */
  public static GraphPool read(String name, GraphSource source, int most) {
    try (source) {
      List<Graph> graphs = new ArrayList<>();
      for (Graph graph = source.next(); graph != null; graph = source.next()) {
        if (graphs.size() == most) {
          throw new InputException(
              name + " has more than " + most + " graphs to hold: shorten it or raise -maxPool");
        }
        graphs.add(graph);
      }
      if (graphs.isEmpty()) {
        throw new InputException(name + " has no graphs");
      }
      return new GraphPool(graphs, gapsOf(graphs), List.copyOf(source.notes()));
    }
  }

  public int size() {
    return graphs.size();
  }

  /** The graphs as they were read. */
  public List<Graph> graphs() {
    return Collections.unmodifiableList(graphs);
  }

  /** Draws this many graphs with replacement. */
  public GraphSource draw(long length, long seed) {
    SeededRandom random = new SeededRandom(seed);
    return new Picks(length, () -> random.nextInt(size()));
  }

  /** Draws with replacement: from the other pool with the chance {@code share}, else from this. */
  public GraphSource drawMixed(GraphPool other, double share, long length, long seed) {
    double[] allGaps = new double[size() + other.size()];
    System.arraycopy(gaps, 0, allGaps, 0, size());
    System.arraycopy(other.gaps, 0, allGaps, size(), other.size());
    GraphPool both =
        new GraphPool(joined(graphs, other.graphs), allGaps, joined(notes, other.notes));
    SeededRandom random = new SeededRandom(seed);
    return both
    .new Picks(
        length,
        () ->
            random.nextDouble() < share
                ? size() + random.nextInt(other.size())
                : random.nextInt(size()));
  }

  /** Every graph once, in random order. */
  public GraphSource shuffle(long seed) {
    int[] order = IntStream.range(0, size()).toArray();
    IntArrays.shuffle(order, new Random(SeededRandom.mix(seed)));
    return new Picks(size(), IntStream.of(order).iterator()::nextInt);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** The first graph has no gap of its own, and borrows that of the second. */
  private static double[] gapsOf(List<Graph> graphs) {
    double[] gaps = new double[graphs.size()];
    for (int i = 1; i < gaps.length; i++) {
      Time before = graphs.get(i - 1).time();
      Time time = graphs.get(i).time();
      gaps[i] = before == null || time == null ? 0 : Math.max(0, time.value() - before.value());
    }
    gaps[0] = gaps.length > 1 ? gaps[1] : 0;
    return gaps;
  }

  private final class Picks implements GraphSource {
    private final long length;
    private final IntSupplier picker;
    private long returned;
    private @Nullable Time clock;

    Picks(long length, IntSupplier picker) {
      this.length = length;
      this.picker = picker;
    }

    @Override
    public @Nullable Graph next() {
      if (returned == length) {
        return null;
      }
      returned++;
      int pick = picker.getAsInt();
      Graph graph = graphs.get(pick);
      Time own = graph.time();
      if (own == null) {
        return graph;
      }
      if (clock == null) {
        Time first = graphs.get(0).time();
        clock = first == null ? own : first;
      } else {
        clock = new Time(clock.value() + gaps[pick], clock.calendar());
      }
      return graph.at(clock);
    }

    @Override
    public double progress() {
      return length == 0 ? 1 : (double) returned / length;
    }

    @Override
    public List<String> notes() {
      return notes;
    }
  }
}
