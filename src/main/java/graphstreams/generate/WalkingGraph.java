package graphstreams.generate;

import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.state.SeededRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The bipartite graph behind {@link BurstSource}. In each step a few new edges arrive, and each is
 * tied in along a random walk that prefers strong vertices. Edges expire after a few steps, which
 * keeps the bursts stationary and the graph small. In a growing graph they expire by their
 * timestamps instead, behind a border that moves more slowly than the clock.
 */
final class WalkingGraph {
  private static final int BATCH = 10;
  private static final int LIFETIME = 5;
  private static final int LONGEST_WALK = 4;
  private static final int SEED_VERTICES = 400;
  private static final int SEED_EDGES = 1000;
  private static final List<String> WEIGHTS = List.of("1", "2", "3", "4", "5");

  private final boolean growing;
  private final SeededRandom random;
  private final Consumer<Graph> out;
  private final List<Vertex> lefts = new ArrayList<>();
  private final List<Vertex> rights = new ArrayList<>();
  private final ArrayDeque<Edge> byAge = new ArrayDeque<>();
  private long clock;
  private long steps;
  private long named;

  /** Starts from random edges. Every edge that is added, these too, goes to {@code out}. */
  WalkingGraph(boolean growing, SeededRandom random, Consumer<Graph> out) {
    this.growing = growing;
    this.random = random;
    this.out = out;
    List<Vertex> pool = new ArrayList<>();
    for (int i = 0; i < 2 * SEED_VERTICES; i++) {
      pool.add(new Vertex(i < SEED_VERTICES));
    }
    while (byAge.size() < SEED_EDGES) {
      Vertex left = pool.get(random.nextInt(SEED_VERTICES));
      add(left, pool.get(SEED_VERTICES + random.nextInt(SEED_VERTICES)), clock);
      clock += growing && random.nextBoolean() ? 1 : 0;
    }
    clock++;
  }

  /** Takes one step, asking for the regime before each walk. */
  void step(Supplier<BurstSource.Regime> regime) {
    steps++;
    List<Edge> batch = new ArrayList<>();
    for (int left = random.nextInt(BATCH); left > 0; left--) {
      add(new Vertex(true), new Vertex(false), clock);
      batch.add(byAge.getLast());
    }
    for (Edge edge : batch) {
      int omega = random.nextInt(-1, 6);
      if (omega < 0) {
        remove(edge);
      } else if (omega > 0) {
        tieIn(edge, regime.get());
      }
      clock += Math.abs((omega - 3) * (omega - 4) * (omega - 5)) / 2;
    }
    for (Edge edge : batch) {
      for (Vertex end : List.of(edge.left, edge.right)) {
        if (end.edges.size() == 1) {
          remove(end.edges.get(0));
        }
      }
    }
    clock++;
    expire();
  }

  private void expire() {
    if (!growing) {
      while (!byAge.isEmpty() && byAge.getFirst().step <= steps - LIFETIME) {
        remove(byAge.removeFirst());
      }
    } else if (steps % LIFETIME == 0) {
      Predicate<Edge> expired = edge -> edge.time < LIFETIME * steps;
      byAge.stream().filter(expired).forEach(WalkingGraph::remove);
      byAge.removeIf(expired);
    }
  }

  private void tieIn(Edge edge, BurstSource.Regime regime) {
    for (Vertex walked : walk(random.nextInt(regime.shortestWalk, LONGEST_WALK + 1))) {
      Vertex twin = walked.isLeft ? edge.left : edge.right;
      if (twin.equals(walked)) {
        continue;
      }
      Vertex opposite = edge.across(twin);
      List<Vertex> neighbours = walked.neighbours();
      add(walked, opposite, opposite.birth);
      if (random.nextDouble() < regime.connection) {
        List<Vertex> others = opposite.side();
        Vertex other = others.get(random.nextInt(others.size()));
        add(walked, other, Math.min(walked.birth, other.birth));
      }
      for (Vertex neighbour : neighbours) {
        if (random.nextDouble() < regime.connection) {
          add(twin, neighbour, neighbour.birth);
        }
      }
    }
  }

  private List<Vertex> walk(int length) {
    List<Vertex> path = new ArrayList<>();
    List<Vertex> choices = rights;
    while (path.size() < length && !choices.isEmpty()) {
      Vertex next = byStrength(choices);
      path.add(next);
      choices = next.neighbours();
      choices.removeAll(path);
    }
    return path;
  }

  private Vertex byStrength(List<Vertex> choices) {
    int total = 0;
    for (Vertex vertex : choices) {
      total += vertex.strength;
    }
    int place = 0;
    for (int rest = random.nextInt(total); rest >= choices.get(place).strength; place++) {
      rest -= choices.get(place).strength;
    }
    return choices.get(place);
  }

  private void add(Vertex one, Vertex other, long time) {
    for (Edge edge : one.edges) {
      if (edge.across(one).equals(other)) {
        return;
      }
    }
    int weight = 1 + random.nextInt(WEIGHTS.size());
    Edge edge = new Edge(one.isLeft ? one : other, one.isLeft ? other : one, weight, steps, time);
    one.attach(edge);
    other.attach(edge);
    byAge.add(edge);
    out.accept(
        Graph.edge(edge.left.name, edge.right.name, WEIGHTS.get(weight - 1), true)
            .at(Time.ticks((double) time)));
  }

  private static void remove(Edge edge) {
    edge.left.detach(edge);
    edge.right.detach(edge);
  }

  private final class Vertex {
    final boolean isLeft;
    final String name;
    final long birth = clock;
    final List<Edge> edges = new ArrayList<>();
    int strength;

    Vertex(boolean isLeft) {
      this.isLeft = isLeft;
      name = (isLeft ? "u" : "v") + named++;
    }

    List<Vertex> side() {
      return isLeft ? lefts : rights;
    }

    List<Vertex> neighbours() {
      List<Vertex> neighbours = new ArrayList<>(edges.size());
      edges.forEach(edge -> neighbours.add(edge.across(this)));
      return neighbours;
    }

    void attach(Edge edge) {
      if (edges.isEmpty()) {
        side().add(this);
      }
      edges.add(edge);
      strength += edge.weight;
    }

    void detach(Edge edge) {
      if (edges.remove(edge)) {
        strength -= edge.weight;
        if (edges.isEmpty()) {
          side().remove(this);
        }
      }
    }
  }

  /** Equal only to itself: two vertices may be joined again after their edge has gone. */
  private static final class Edge {
    final Vertex left;
    final Vertex right;
    final int weight;
    final long step;
    final long time;

    Edge(Vertex left, Vertex right, int weight, long step, long time) {
      this.left = left;
      this.right = right;
      this.weight = weight;
      this.step = step;
      this.time = time;
    }

    Vertex across(Vertex end) {
      return end.isLeft ? right : left;
    }
  }
}
