package graphstreams.generate;

import graphstreams.generate.BlockModel.Scenario;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.graph.Time;
import graphstreams.state.SeededRandom;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of a {@link BlockModel}. An edge is the number {@code source * vertices + target}. */
final class BlockModelSource implements GraphSource {
  private static final List<Scenario> TURNS =
      List.of(Scenario.MEMBERS, Scenario.DENSITIES, Scenario.VOLUME);

  private final BlockModel model;
  private final int vertices;
  private final boolean directed;
  private final SeededRandom random;
  private final double[] shares;
  private final double[][] densities;
  private final int[] blocks;
  private final String[] names;
  private final List<KnownChange> known;
  private LongArrayList edges = new LongArrayList();
  private boolean quiet;
  private long named;
  private int index;

  BlockModelSource(BlockModel model, long seed) {
    this.model = model;
    vertices = model.network().vertices();
    directed = model.network().directed();
    random = new SeededRandom(seed);
    int k = model.network().blocks();
    double degree = model.network().degree();
    shares = new double[k];
    Arrays.setAll(shares, b -> degree > 0 ? 1 : -StrictMath.log1p(-random.nextDouble()));
    densities = new double[k][k];
    for (int from = 0; from < k; from++) {
      for (int to = 0; to < k; to++) {
        double inside = k == 1 ? 1 : BlockModel.INSIDE;
        double share = from == to ? inside : (1 - inside) / (k - 1);
        double arcsine = StrictMath.pow(StrictMath.sin(Math.PI / 2 * random.nextDouble()), 2);
        densities[from][to] = degree > 0 ? share * degree * k / vertices : arcsine;
      }
    }
    blocks = new int[vertices];
    names = new String[vertices];
    IntStream.range(0, vertices).forEach(this::replace);
    List<KnownChange> changes = new ArrayList<>();
    for (long at = model.period(); at < model.length(); at += model.period()) {
      switch (eventAt(at)) {
        case MEMBERS -> changes.add(new KnownChange(at, "members moved"));
        case DENSITIES -> changes.add(new KnownChange(at, "densities changed"));
        case SLOW -> changes.add(new KnownChange(at, "densities began to change"));
        default -> {}
      }
    }
    known = List.copyOf(changes);
  }

  private Scenario eventAt(long at) {
    if (at % model.period() != 0 || at == model.length()) {
      return Scenario.NONE;
    }
    int turn = (int) ((at / model.period() - 1) % TURNS.size());
    return model.scenario() == Scenario.MIXED ? TURNS.get(turn) : model.scenario();
  }

  @Override
  public @Nullable Graph next() {
    if (index == model.length()) {
      return null;
    }
    Scenario event = eventAt(++index);
    int[] oldBlocks = blocks.clone();
    double[][] oldChances = chances();
    switch (event) {
      case MEMBERS -> swapMembers();
      case DENSITIES, SLOW -> moveDensities();
      case VOLUME -> quiet = !quiet;
      default -> {}
    }
    boolean abrupt = event != Scenario.NONE && event != Scenario.SLOW;
    boolean keeps = abrupt && model.keepsEdges() && event != Scenario.REDRAW;
    BitSet replaced = new BitSet();
    if (keeps) {
      IntStream.range(0, vertices).filter(v -> blocks[v] != oldBlocks[v]).forEach(replaced::set);
      adjust(oldChances, chances());
    }
    for (int v = 0; index > 1 && v < vertices; v++) {
      if (random.nextDouble() < model.noise().turnover()) {
        replace(v);
        replaced.set(v);
      }
    }
    boolean all = index == 1 || (abrupt && !keeps);
    double share = all ? 1 : model.noise().redraw();
    long salt = random.nextLong();
    redraw(
        edge ->
            (SeededRandom.mix(edge + salt) >>> 11) * 0x1p-53 < share
                || replaced.get((int) (edge / vertices))
                || replaced.get((int) (edge % vertices)));
    return snapshot();
  }

  private void replace(int vertex) {
    names[vertex] = "v" + ++named;
    double left = random.nextDouble() * Arrays.stream(shares).sum();
    int block = 0;
    while (block < shares.length - 1 && left >= shares[block]) {
      left -= shares[block++];
    }
    blocks[vertex] = block;
  }

  private void swapMembers() {
    for (int pair = Math.max(1, vertices / 10); pair > 0; pair--) {
      int a = random.nextInt(vertices);
      int b = random.nextInt(vertices);
      int held = blocks[a];
      blocks[a] = blocks[b];
      blocks[b] = held;
    }
  }

  /** The paper adds up to ±0.1. That would swamp a sparse network, which gets a factor up to 2. */
  private void moveDensities() {
    for (double[] row : densities) {
      for (int to = 0; to < row.length; to++) {
        double step = 2 * random.nextDouble() - 1;
        row[to] =
            model.network().degree() > 0
                ? Math.min(0.999, row[to] * StrictMath.pow(2, step))
                : Math.max(0.001, Math.min(0.999, row[to] + step / 10));
      }
    }
  }

  /** The chance of an edge from each block to each, at the present volume. */
  private double[][] chances() {
    double volume = quiet ? 0.8 : 1;
    return Arrays.stream(densities)
        .map(row -> Arrays.stream(row).map(density -> Math.min(1, density * volume)).toArray())
        .toArray(double[][]::new);
  }

  /** Draws the chosen cells anew. */
  private void redraw(LongPredicate chosen) {
    edges = LongArrayList.toList(edges.longStream().filter(chosen.negate()));
    draw(chances(), chosen);
  }

  /** Moves to new chances with the fewest changes: a pair of blocks loses edges or gains some. */
  private void adjust(double[][] before, double[][] after) {
    LongArrayList kept = new LongArrayList();
    for (int e = 0; e < edges.size(); e++) {
      long edge = edges.getLong(e);
      int one = blocks[(int) (edge / vertices)];
      int other = blocks[(int) (edge % vertices)];
      int from = directed ? one : Math.min(one, other);
      int to = directed ? other : Math.max(one, other);
      if (random.nextDouble() * before[from][to] <= after[from][to]) {
        kept.add(edge);
      }
    }
    edges = kept;
    double[][] gains = new double[after.length][after.length];
    for (int from = 0; from < after.length; from++) {
      for (int to = 0; to < after.length; to++) {
        double rise = after[from][to] - before[from][to];
        gains[from][to] = rise > 0 ? rise / (1 - before[from][to]) : 0;
      }
    }
    LongSet present = new LongOpenHashSet(kept);
    draw(gains, edge -> !present.contains(edge));
  }

  /** Adds edges in the chosen cells, leaping from one to the next by geometric steps. */
  private void draw(double[][] chances, LongPredicate chosen) {
    int[][] members = new int[shares.length][];
    Arrays.setAll(members, b -> IntStream.range(0, vertices).filter(v -> blocks[v] == b).toArray());
    for (int from = 0; from < members.length; from++) {
      for (int to = directed ? 0 : from; to < members.length; to++) {
        double logMiss = StrictMath.log1p(-chances[from][to]);
        long cells = (long) members[from].length * members[to].length;
        for (long cell = gap(logMiss); cell < cells; cell += 1 + gap(logMiss)) {
          long a = members[from][(int) (cell / members[to].length)];
          long b = members[to][(int) (cell % members[to].length)];
          long edge = directed || a < b ? a * vertices + b : b * vertices + a;
          if ((directed || from != to || a < b) && chosen.test(edge)) {
            edges.add(edge);
          }
        }
      }
    }
  }

  /** The cells without an edge before the next one with, capped so that sums cannot overflow. */
  private long gap(double logMiss) {
    return (long) Math.min(1e18, StrictMath.log(1 - random.nextDouble()) / logMiss);
  }

  private Graph snapshot() {
    GraphBuilder builder = Graph.builder(directed ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED);
    Arrays.stream(names).forEach(builder::addVertex);
    double swing = model.noise().swing();
    double shown = (1 + swing * (2 * random.nextDouble() - 1)) / (1 + swing);
    for (int e = 0; e < edges.size(); e++) {
      if (swing == 0 || random.nextDouble() < shown) {
        long edge = edges.getLong(e);
        builder.addEdge((int) (edge / vertices), (int) (edge % vertices), "");
      }
    }
    return builder.build().at(Time.ticks(index));
  }

  @Override
  public double progress() {
    return model.length() == 0 ? 1 : (double) index / model.length();
  }

  @Override
  public List<KnownChange> knownChanges() {
    return known;
  }
}
