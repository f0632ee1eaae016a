package moa.streams.generators.cd;

import com.github.javacliparser.IntOption;
import graphstreams.generate.GraphPool;
import graphstreams.generate.TimeOrder;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.util.List;
import moa.graphstreams.StreamOptions;

/** The graphs of its parts in the order of their times. */
public final class SortGenerator extends DerivedGenerator {
  private static final long serialVersionUID = 1L;

  public IntOption maxPoolOption = StreamOptions.newMaxPool();

  @Override
  public String getPurposeString() {
    return "Puts the graphs of files or streams into the order of their times.";
  }

  @Override
  public GraphSource open() {
    GraphSource parts = openParts();
    List<Graph> graphs =
        GraphPool.read("the stream to sort", parts, maxPoolOption.getValue()).graphs();
    return TimeOrder.of(graphs, parts.notes());
  }
}
