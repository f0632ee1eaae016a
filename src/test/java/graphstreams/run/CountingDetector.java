package graphstreams.run;

import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.drift.Evidence;
import graphstreams.drift.MiningDetector;
import graphstreams.drift.Table;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.List;

/** Uses every part of the detector contract at fixed places, so its tables can be told by hand. */
final class CountingDetector implements MiningDetector {
  private static final Graph EDGE = Graph.edge("a", "b", "", false);

  private long graphs;
  private long loops;
  private List<Table> latest = List.of();

  @Override
  public List<Change> observe(Graph graph) {
    graphs++;
    if (graph.edgeCount() == 0) {
      throw new InputException("needs edges");
    }
    loops += 2 - graph.vertexCount();
    latest =
        graphs % 70 == 0
            ? List.of(new Table("own", List.of("at"), List.of(List.of(graphs))))
            : List.of();
    if (graphs % 25 != 0) {
      return List.of();
    }
    Change.Kind kind = Change.Kind.values()[(int) (graphs / 25 - 1) % 3];
    List<Evidence> evidence =
        List.of(
            new Evidence.PatternShift(EDGE, Evidence.Movement.ROSE, 0.07, 0.5, 3, true),
            new Evidence.BlockMap("after", List.of(2), List.of(List.of(0.5))),
            new Evidence.LevelShift("loops", 0, loops));
    return List.of(new Change(graphs, graph.time(), kind, 1.5, "up, a lot", graphs - 5, evidence));
  }

  @Override
  public List<String> measureNames() {
    return List.of("loops", "unknown");
  }

  @Override
  public double[] measures() {
    return new double[] {loops, Double.NaN};
  }

  @Override
  public int measureEvery() {
    return 10;
  }

  @Override
  public List<Table> latestRows() {
    return latest;
  }

  @Override
  public List<Table> summaryTables() {
    return List.of(new Table("total", List.of("graphs"), List.of(List.of(graphs))));
  }

  @Override
  public List<Pattern> patterns() {
    return List.of(new Pattern(EDGE, loops, graphs));
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(graphs);
    out.writeLong(loops);
  }

  @Override
  public void restore(StateReader in) {
    graphs = in.readLong();
    loops = in.readLong();
  }
}
