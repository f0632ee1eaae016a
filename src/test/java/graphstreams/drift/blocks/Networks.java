package graphstreams.drift.blocks;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Test networks that owe nothing to the project's own generator. */
final class Networks {
  /** The chance of an edge between two vertices. */
  @FunctionalInterface
  interface Chance {
    double of(int a, int b);
  }

  private Networks() {}

  /** A network of those among {@code n0}, {@code n1} and so on that get an edge. */
  static Graph draw(int vertices, boolean directed, Random random, Chance chance) {
    GraphBuilder builder = Graph.builder(directed ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED);
    for (int a = 0; a < vertices; a++) {
      for (int b = directed ? 0 : a + 1; b < vertices; b++) {
        if (random.nextDouble() < chance.of(a, b)) {
          builder.addEdge("n" + a, "n" + b, "");
        }
      }
    }
    return builder.build();
  }

  /** Undirected snapshots, given the chances at each index from 1. */
  static List<Graph> stream(int length, int vertices, long seed, IntFunction<Chance> chances) {
    Random random = new Random(seed);
    return IntStream.rangeClosed(1, length)
        .mapToObj(index -> draw(vertices, false, random, chances.apply(index)))
        .toList();
  }

  /** Groups of 30 consecutive vertices. */
  static double groups(int a, int b) {
    return a / 30 == b / 30 ? 0.6 : 0.05;
  }

  static List<Change> changes(Detector detector, List<Graph> graphs) {
    List<Change> changes = new ArrayList<>();
    graphs.forEach(graph -> changes.addAll(detector.observe(graph)));
    return changes;
  }

  static List<Change> drifts(Detector detector, List<Graph> graphs) {
    return changes(detector, graphs).stream().filter(Change::isDrift).toList();
  }
}
