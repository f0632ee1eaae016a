package graphstreams.drift.values;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import org.jspecify.annotations.Nullable;

/** One number taken from each graph. An object is used by one thread. */
public final class GraphMeasure {
  /** The forms that {@link #parse} reads, for messages and help. */
  public static final String FORMS =
      "vertices, edges, density or gap (the time since the graph before)";

  private interface Formula {
    double of(Graph graph, @Nullable Time before);
  }

  private final String name;
  private final boolean bit;
  private final Formula formula;

  private GraphMeasure(String name, boolean bit, Formula formula) {
    this.name = name;
    this.bit = bit;
    this.formula = formula;
  }

  /** Reads one of the {@link #FORMS}. */
  public static GraphMeasure parse(String text) {
    return switch (text) {
      case "vertices" -> new GraphMeasure(text, false, (graph, before) -> graph.vertexCount());
      case "edges" -> new GraphMeasure(text, false, (graph, before) -> graph.edgeCount());
      case "density" -> new GraphMeasure(text, false, (graph, before) -> density(graph));
      case "gap" -> new GraphMeasure("time gap", false, GraphMeasure::gap);
      default -> throw new InputException("'" + text + "' is no measure: give " + FORMS);
    };
  }

  /** What is measured, in a few words. */
  public String name() {
    return name;
  }

  /** Whether every value is 0 or 1, and so needs no scaling. */
  public boolean isBit() {
    return bit;
  }

  /** The value for a graph, given the time of the graph before it; NaN if there is none yet. */
  double of(Graph graph, @Nullable Time before) {
    return formula.of(graph, before);
  }

  /** Edges for each pair of vertices, or 0 without a pair. Loops and parallel edges count. */
  private static double density(Graph graph) {
    double pairs = graph.vertexCount() * (graph.vertexCount() - 1.0) / (graph.isDirected() ? 1 : 2);
    return pairs > 0 ? graph.edgeCount() / pairs : 0;
  }

  private static double gap(Graph graph, @Nullable Time before) {
    Time time = graph.time();
    if (time == null) {
      throw new InputException("the measure gap needs graphs with times, and this stream has none");
    }
    return before == null ? Double.NaN : time.value() - before.value();
  }
}
