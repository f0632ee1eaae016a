package moa.streams.generators.cd;

import com.github.javacliparser.IntOption;
import graphstreams.generate.GraphPool;
import graphstreams.graph.GraphSource;
import moa.graphstreams.StreamOptions;

/** Every graph of its parts once, in random order. */
public final class ShuffleGenerator extends DerivedGenerator {
  private static final long serialVersionUID = 1L;

  public IntOption maxPoolOption = StreamOptions.newMaxPool();

  @Override
  public String getPurposeString() {
    return "Shuffles files or streams of graphs into one stream that has no change.";
  }

  @Override
  public GraphSource open() {
    return GraphPool.read("the stream to shuffle", openParts(), maxPoolOption.getValue())
        .shuffle(seedOption.getValue());
  }
}
