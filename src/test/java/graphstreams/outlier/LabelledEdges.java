package graphstreams.outlier;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import graphstreams.outlier.Incident.Link;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Directed edges with classes, for tests and benchmarks.
 *
 * @param edges those of class {@link #NORMAL}, and the odd ones, each with the name of its attack
 * @param scoredShare the last part of the stream that counts, as odd edges were injected only there
 */
public record LabelledEdges(List<Graph> edges, double scoredShare) {
  public static final String NORMAL = "-";

  /** One of the files {@code source,target,time,label[,kind]}. */
  public static LabelledEdges read(Path file, double scoredShare) {
    boolean named = file.toString().contains("shapes");
    var settings = new EdgeFileSettings().classColumn(named ? "kind" : "label");
    return read(file, settings, scoredShare);
  }

  /** The DARPA 1998 traffic as MIDAS's authors give it. It takes about 300 MB. */
  public static LabelledEdges darpa(Path file) {
    return read(file, new EdgeFileSettings().timeFormat("MM/dd/yyyy-HH:mm").classColumn("4"), 1);
  }

  /** Equal rows share one graph. */
  private static LabelledEdges read(Path file, EdgeFileSettings settings, double scoredShare) {
    List<Graph> edges = new ArrayList<>();
    Map<Graph, Graph> atThisTime = new HashMap<>();
    try (GraphSource rows =
        EdgeFiles.open(file.toString(), settings.columns("1,2,3").directed(true))) {
      for (Graph row = rows.next(); row != null; row = rows.next()) {
        if (!edges.isEmpty() && !Objects.equals(row.time(), edges.get(edges.size() - 1).time())) {
          atThisTime.clear();
        }
        Graph edge = "0".equals(row.classLabel()) ? row.with(row.time(), null, NORMAL) : row;
        edges.add(atThisTime.computeIfAbsent(edge, same -> same));
      }
    }
    return new LabelledEdges(edges, scoredShare);
  }

  public double auc(OutlierScorer scorer) {
    return auc(edge -> scorer.observe(edge).score());
  }

  public double auc(ToDoubleFunction<Graph> scorer) {
    return OutlierStreams.auc(
        scorer,
        GraphSource.of(edges),
        (long) (edges.size() * (1 - scoredShare)),
        edge -> !NORMAL.equals(edge.classLabel()));
  }

  /** All incidents, the heaviest first. */
  public static List<Incident> incidents(OutlierScorer scorer, List<Graph> graphs) {
    List<Incident> incidents = new ArrayList<>();
    for (Graph graph : graphs) {
      scorer.observe(graph);
      incidents.addAll(scorer.closedIncidents());
    }
    incidents.addAll(scorer.openIncidents());
    incidents.sort(Comparator.comparingDouble(incident -> -incident.weight()));
    return incidents;
  }

  /** The commonest class among all rows on an incident's links, from its first row to its last. */
  public String classOf(Incident incident) {
    Map<String, Integer> rows = new HashMap<>();
    for (Graph edge : edges.subList((int) incident.firstGraph() - 1, (int) incident.lastGraph())) {
      for (Link link : incident.links()) {
        if (link.source().equals(edge.vertexLabel(edge.source(0)))
            && link.target().equals(edge.vertexLabel(edge.target(0)))) {
          rows.merge(String.valueOf(edge.classLabel()), 1, Integer::sum);
        }
      }
    }
    return rows.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }
}
