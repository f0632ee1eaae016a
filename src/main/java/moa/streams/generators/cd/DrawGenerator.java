package moa.streams.generators.cd;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.InputException;
import graphstreams.generate.GraphPool;
import graphstreams.generate.StreamChain.Part;
import graphstreams.graph.GraphSource;
import graphstreams.state.SeededRandom;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import moa.graphstreams.StreamOptions;

/** Draws with replacement from one part after another, so that nothing changes within a part. */
public final class DrawGenerator extends JoiningGenerator {
  private static final long serialVersionUID = 1L;

  public FloatOption shareOption =
      new FloatOption(
          "share",
          'm',
          "The share of graphs that a later part supplies; the rest still come from the first.",
          1,
          0,
          1);

  public IntOption maxPoolOption = StreamOptions.newMaxPool();

  public DrawGenerator() {
    super(
        "The graphs to draw for each part: one number for all, or one each with commas between.",
        "20000");
  }

  @Override
  public String getPurposeString() {
    return "Draws graphs at random from one file or stream and then the next, and knows where it"
        + " switched.";
  }

  @Override
  public GraphSource open() {
    List<Part> parts = parts();
    double share = shareOption.getValue();
    if (!(share > 0) || (share < 1 && parts.size() == 1)) {
      throw new InputException("-share must be above 0, and needs a second part to mix in");
    }
    Map<String, GraphPool> pools = new HashMap<>();
    Part first = parts.get(0);
    GraphPool base = pool(first, pools);
    List<Part> drawn = new ArrayList<>();
    for (int length : lengths(parts.size())) {
      Part part = parts.get(drawn.size());
      GraphPool pool = pool(part, pools);
      long seed = SeededRandom.mix(seedOption.getValue()) + drawn.size();
      if (share == 1 || part.name().equals(first.name())) {
        drawn.add(new Part(part.name(), () -> pool.draw(length, seed)));
      } else {
        String percent = BigDecimal.valueOf(share).movePointRight(2).toPlainString();
        String name = "a mix with " + percent + "% of " + part.name();
        drawn.add(new Part(name, () -> base.drawMixed(pool, share, length, seed)));
      }
    }
    return join(drawn);
  }

  private GraphPool pool(Part part, Map<String, GraphPool> pools) {
    return pools.computeIfAbsent(
        part.name(), name -> GraphPool.read(name, part.opener().get(), maxPoolOption.getValue()));
  }
}
