package graphstreams.outlier.surprise;

import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.outlier.Incident;
import graphstreams.outlier.OutlierScore;
import graphstreams.outlier.OutlierScorer;
import graphstreams.outlier.ShareRule;
import graphstreams.outlier.VertexNames;
import graphstreams.sketch.Digits;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.List;
import java.util.Objects;

/**
 * EdgeSurprise. All edges of a graph are scored, and offered to the incidents, before any is
 * learnt. Single edges are flagged by the incidents' threshold. Once a graph has had several edges,
 * graphs are flagged by their rank among graphs.
 */
final class SurpriseScorer implements OutlierScorer {
  private final SurpriseSettings settings;
  private final EdgeClock clock = new EdgeClock();
  private final Traffic traffic;
  private final ShareRule graphRule;
  private final Thresholds thresholds;
  private final Grouping grouping;
  private final GraphTally observed = new GraphTally();
  private long graphs;
  private long edges;
  private long loops;
  private boolean sawSeveralEdges;
  private boolean sawUndirected;
  private boolean sawWeights;

  SurpriseScorer(SurpriseSettings settings) {
    this.settings = settings;
    traffic = new Traffic(clock, settings.maxVertices(), settings.maxPairs());
    graphRule = new ShareRule(settings.share());
    thresholds = new Thresholds(settings.share());
    grouping = new Grouping(clock, thresholds);
  }

  @Override
  public OutlierScore score(Graph graph) {
    long[] names = VertexNames.of(graph);
    double now = clock.at(timeOf(graph));
    GraphTally tally = new GraphTally();
    Reading reading = tally.reading();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      long source = names[graph.source(edge)];
      long target = names[graph.target(edge)];
      if (source != target) {
        traffic.read(source, target, graph.isDirected(), now, reading);
        tally.add(graph, edge, reading.score(settings.rare()));
      }
    }
    return tally.result(thresholdFor(graph));
  }

  @Override
  public OutlierScore observe(Graph graph) {
    long[] names = VertexNames.of(graph);
    double threshold = thresholdFor(graph);
    clock.advance(timeOf(graph));
    graphs++;
    grouping.begin();
    observed.clear();
    Reading reading = observed.reading();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      long source = names[graph.source(edge)];
      long target = names[graph.target(edge)];
      if (source != target) {
        traffic.read(source, target, graph.isDirected(), clock.now(), reading);
        double score = reading.score(settings.rare());
        observed.add(graph, edge, score);
        if (++edges > settings.warmUp()) {
          grouping.add(new OddEdge(graphs, graph, edge, source, target, reading), score);
        }
      }
    }
    learn(graph, names);
    OutlierScore result = observed.result(threshold);
    if (sawSeveralEdges && observed.edges() > 0 && graphs > settings.warmUp()) {
      graphRule.add(result.score());
    }
    return result;
  }

  private void learn(Graph graph, long[] names) {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      long source = names[graph.source(edge)];
      long target = names[graph.target(edge)];
      if (source == target) {
        loops++;
      } else {
        traffic.learn(source, target, graph.isDirected(), clock.now());
        clock.countEdge();
      }
    }
    sawSeveralEdges |= graph.edgeCount() > 1;
    sawUndirected |= graph.kind() == Graph.Kind.UNDIRECTED;
    sawWeights |= graph.isWeighted();
  }

  private double timeOf(Graph graph) {
    Time time = graph.time();
    return time == null ? (double) graphs : time.value();
  }

  private double thresholdFor(Graph graph) {
    return sawSeveralEdges || graph.edgeCount() > 1 ? graphRule.threshold() : thresholds.flag();
  }

  @Override
  public List<String> viewNames() {
    return Reading.VIEWS;
  }

  @Override
  public double view(int place) {
    return observed.view(Objects.checkIndex(place, Reading.VIEWS.size()));
  }

  @Override
  public boolean findsIncidents() {
    return true;
  }

  @Override
  public List<Incident> closedIncidents() {
    return grouping.closed();
  }

  @Override
  public List<Incident> openIncidents() {
    return grouping.open();
  }

  @Override
  public List<String> notes() {
    List<String> notes = traffic.notes();
    if (graphs > 0 && edges <= settings.warmUp() + thresholds.needed()) {
      notes.add(
          "No incident could be found: the first %s edges only set the threshold (-warmUp and -share), and the stream has %s."
              .formatted(
                  Digits.count(settings.warmUp() + thresholds.needed()), Digits.count(edges)));
    }
    if (sawSeveralEdges && Double.isInfinite(graphRule.threshold())) {
      notes.add("No whole graph could be flagged. " + graphRule.advice());
    }
    if (10 * clock.stepsBack() > clock.ticks()) {
      notes.add(
          "Time goes back at %s edges, which hides bursts and splits incidents. Sort the rows by time."
              .formatted(Digits.count(clock.stepsBack())));
    } else if (clock.ticks() == 0 && graphs > 1) {
      notes.add("All edges have the same time, so nothing fades and no burst can be told.");
    }
    if (sawUndirected) {
      notes.add(
          "The edges were read without direction. If they have one, add -directed to the stream:"
              + " the scores are better, and fan-ins are told from fan-outs.");
    }
    if (sawWeights) {
      notes.add("Edge weights are added up in each incident's description, but are not scored.");
    }
    if (loops > 0) {
      notes.add("Edges from a vertex to itself, which have no score: " + Digits.count(loops) + ".");
    }
    return notes;
  }

  @Override
  public long byteSize() {
    return traffic.byteSize() + grouping.byteSize();
  }

  private List<Stateful> parts() {
    return List.of(clock, traffic, graphRule, thresholds, grouping);
  }

  @Override
  public void save(StateWriter out) {
    parts().forEach(part -> part.save(out));
    out.writeLong(graphs);
    out.writeLong(edges);
    out.writeLong(loops);
    out.writeBoolean(sawSeveralEdges);
    out.writeBoolean(sawUndirected);
    out.writeBoolean(sawWeights);
  }

  @Override
  public void restore(StateReader in) {
    parts().forEach(part -> part.restore(in));
    graphs = in.readLong();
    edges = in.readLong();
    loops = in.readLong();
    sawSeveralEdges = in.readBoolean();
    sawUndirected = in.readBoolean();
    sawWeights = in.readBoolean();
  }
}
