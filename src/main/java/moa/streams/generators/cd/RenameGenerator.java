package moa.streams.generators.cd;

import graphstreams.generate.GraphSources;
import graphstreams.graph.GraphSource;

/** Its parts with {@code #} and the seed after the name of every vertex. */
public final class RenameGenerator extends DerivedGenerator {
  private static final long serialVersionUID = 1L;

  @Override
  public String getPurposeString() {
    return "Renames every vertex of a network stream: the same shapes among other people.";
  }

  @Override
  public GraphSource open() {
    return GraphSources.rename(openParts(), "#" + seedOption.getValue());
  }
}
