package graphstreams.drift.values;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.Time;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.mining.PatternMatcher;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One number taken from each graph. An object is used by one thread. */
@Internal
public final class GraphMeasure {
  /** The forms that {@link #parse} reads, for messages and help. */
  public static final String FORMS =
      "vertices, edges, density, gap (the time since the graph before), or the presence of a"
          + " pattern as pattern:SMILES or patternFile:FILE";

  private static final String PATTERN = "pattern:";
  private static final String PATTERN_FILE = "patternFile:";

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
    if (text.startsWith(PATTERN)) {
      Graph fragment = GraphFiles.smiles(text.substring(PATTERN.length()));
      return presenceOf(fragment, () -> fragment);
    }
    if (text.startsWith(PATTERN_FILE)) {
      String file = text.substring(PATTERN_FILE.length());
      return presenceOf(onlyGraphOf(file, false), () -> onlyGraphOf(file, true));
    }
    return switch (text) {
      case "vertices" -> new GraphMeasure(text, false, (graph, before) -> graph.vertexCount());
      case "edges" -> new GraphMeasure(text, false, (graph, before) -> graph.edgeCount());
      case "density" -> new GraphMeasure(text, false, (graph, before) -> density(graph));
      case "gap" -> new GraphMeasure("time gap", false, GraphMeasure::gap);
      default -> throw new InputException("'" + text + "' is no measure: give " + FORMS);
    };
  }

  /** 1 for a graph that holds the pattern, given as read without and with directions; else 0. */
  private static GraphMeasure presenceOf(Graph pattern, Supplier<Graph> directed) {
    if (!isConnected(pattern)) {
      throw new InputException("a pattern must be one connected piece, not '" + pattern + "'");
    }
    Map<Boolean, PatternMatcher> matchers = new HashMap<>();
    return new GraphMeasure(
        "support of " + pattern,
        true,
        (graph, before) -> {
          if (pattern.kind() == Graph.Kind.MOLECULE && graph.kind() != Graph.Kind.MOLECULE) {
            throw new InputException(
                "the pattern "
                    + pattern
                    + " is a molecule, and the stream's graphs are not: give"
                    + " it in the stream's format, as patternFile:FILE");
          }
          return matchers
              .computeIfAbsent(
                  graph.isDirected(),
                  arrows -> new PatternMatcher(List.of(arrows ? directed.get() : pattern)))
              .match(graph)
              .cardinality();
        });
  }

  private static Graph onlyGraphOf(String file, boolean directed) {
    try (GraphSource source = GraphFiles.open(file, new GraphFileSettings().directed(directed))) {
      Graph graph = source.next();
      if (graph == null || source.next() != null) {
        throw new InputException(file + ": a pattern file must hold exactly one graph");
      }
      return graph;
    }
  }

  private static boolean isConnected(Graph graph) {
    BitSet reached = new BitSet();
    reached.set(0);
    for (int before = 0; before < reached.cardinality(); ) {
      before = reached.cardinality();
      for (int e = 0; e < graph.edgeCount(); e++) {
        if (reached.get(graph.source(e)) || reached.get(graph.target(e))) {
          reached.set(graph.source(e));
          reached.set(graph.target(e));
        }
      }
    }
    return reached.cardinality() == graph.vertexCount();
  }

  /** What is measured, in a few words. */
  String name() {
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
