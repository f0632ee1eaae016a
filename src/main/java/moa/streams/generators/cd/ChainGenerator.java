package moa.streams.generators.cd;

import graphstreams.generate.GraphSources;
import graphstreams.generate.StreamChain.Part;
import graphstreams.graph.GraphSource;
import java.util.ArrayList;
import java.util.List;

/** Reads its parts in their own order, one after another. */
public final class ChainGenerator extends JoiningGenerator {
  private static final long serialVersionUID = 1L;

  public ChainGenerator() {
    super(
        "The graphs to read from each part: one number for all, or one each with commas between."
            + " A shorter part is repeated. By default each part is read once.",
        "");
  }

  @Override
  public String getPurposeString() {
    return "Chains files or streams of graphs, abruptly or gradually, and knows where it switched.";
  }

  @Override
  public GraphSource open() {
    List<Part> parts = parts();
    if (lengthsOption.values().isEmpty()) {
      return join(parts);
    }
    List<Part> cut = new ArrayList<>();
    for (int length : lengths(parts.size())) {
      Part part = parts.get(cut.size());
      cut.add(new Part(part.name(), () -> GraphSources.repeat(part, length)));
    }
    return join(cut);
  }
}
