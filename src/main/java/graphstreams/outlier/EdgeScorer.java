package graphstreams.outlier;

import static graphstreams.Checks.require;

import graphstreams.graph.Graph;
import graphstreams.outlier.OutlierScore.StrangeEdge;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scores a graph by the mean or the worst surprise of its edges under an {@link EdgeModel}. */
final class EdgeScorer implements OutlierScorer {
  private static final int SHOWN_EDGES = 3;

  private final EdgeModel model;
  private final boolean byMean;
  private final AlarmRule rule;
  private final long warmUp;
  private long scored;
  private long flaggable;
  private long edgeless;
  private long withRepeatedNames;

  /** MOA asks for a graph's score and then has it learnt; this saves scoring it twice. */
  private @Nullable Scored latest;

  private record Scored(Graph graph, SimpleEdges edges, OutlierScore score) {}

  EdgeScorer(EdgeModel model, boolean byMean, AlarmRule rule, long warmUp) {
    require(warmUp >= 0, "-warmUp must be 0 or more", warmUp);
    this.model = model;
    this.byMean = byMean;
    this.rule = rule;
    this.warmUp = warmUp;
  }

  @Override
  public OutlierScore score(Graph graph) {
    return scoredNow(graph).score();
  }

  @Override
  public OutlierScore observe(Graph graph) {
    Scored now = scoredNow(graph);
    latest = null;
    withRepeatedNames += now.edges().repeatsAName() ? 1 : 0;
    if (now.edges().size() == 0) {
      edgeless++;
    } else {
      flaggable += Double.isFinite(now.score().threshold()) ? 1 : 0;
      if (++scored > warmUp) {
        rule.add(now.score().score());
      }
      model.learn(now.edges());
    }
    return now.score();
  }

  private Scored scoredNow(Graph graph) {
    if (latest == null || !latest.graph().equals(graph)) {
      SimpleEdges edges = new SimpleEdges(graph);
      latest = new Scored(graph, edges, scoreOf(edges));
    }
    return latest;
  }

  private OutlierScore scoreOf(SimpleEdges edges) {
    if (edges.size() == 0) {
      return new OutlierScore(Double.NaN, rule.threshold(), List.of());
    }
    EdgeModel.Judge judge = model.judge(edges.vertices());
    int[] worstEdges = new int[SHOWN_EDGES + 1];
    double[] worst = new double[SHOWN_EDGES + 1];
    double sum = 0;
    for (int edge = 0; edge < edges.size(); edge++) {
      double surprise = judge.surprise(edges.source(edge), edges.target(edge));
      sum += surprise;
      int place = Math.min(edge, SHOWN_EDGES);
      for (; place > 0 && surprise > worst[place - 1]; place--) {
        worst[place] = worst[place - 1];
        worstEdges[place] = worstEdges[place - 1];
      }
      worst[place] = surprise;
      worstEdges[place] = edge;
    }
    List<StrangeEdge> strangest = new ArrayList<>();
    for (int place = 0; place < Math.min(edges.size(), SHOWN_EDGES); place++) {
      int edge = worstEdges[place];
      String reason = judge.reason(edges.source(edge), edges.target(edge));
      strangest.add(
          new StrangeEdge(edges.sourceName(edge), edges.targetName(edge), worst[place], reason));
    }
    return new OutlierScore(byMean ? sum / edges.size() : worst[0], rule.threshold(), strangest);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(model.notes());
    if (edgeless > 0) {
      notes.add("Graphs with no edge between two vertices, and so no score: " + edgeless + ".");
    }
    if (withRepeatedNames > 0) {
      notes.add(
          "Labels are taken for names, so vertices with the same label count as one. Graphs with"
              + " such vertices: "
              + withRepeatedNames
              + ".");
    }
    if (2 * flaggable < scored) {
      notes.add(
          "The alarm rule had a threshold for only "
              + flaggable
              + " of "
              + scored
              + " graphs, and could flag no other. "
              + rule.advice());
    }
    return notes;
  }

  @Override
  public long byteSize() {
    return model.byteSize();
  }

  @Override
  public void save(StateWriter out) {
    model.save(out);
    rule.save(out);
    out.writeLong(scored);
    out.writeLong(flaggable);
    out.writeLong(edgeless);
    out.writeLong(withRepeatedNames);
  }

  @Override
  public void restore(StateReader in) {
    model.restore(in);
    rule.restore(in);
    scored = in.readLong();
    flaggable = in.readLong();
    edgeless = in.readLong();
    withRepeatedNames = in.readLong();
  }
}
