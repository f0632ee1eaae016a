package moa.streams.generators.cd;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.MultiChoiceOption;
import graphstreams.generate.BurstSource;
import graphstreams.generate.BurstSource.Regime;
import graphstreams.graph.GraphSource;
import java.util.List;
import moa.streams.GraphStream;

/** {@link BurstSource} as a MOA stream. */
public final class BurstGenerator extends GraphStream {
  private static final long serialVersionUID = 1L;

  public MultiChoiceOption driftOption =
      new MultiChoiceOption(
          "drift",
          'd',
          "How the stream changes.",
          new String[] {"recurring", "gradual", "rewiring", "none"},
          new String[] {
            "bursts grow from about 40 edges to 90, and later shrink back",
            "bursts grow in three steps, from about 40 edges to 150",
            "half of the edges go astray, and later cease to; the bursts keep their sizes",
            "no change"
          },
          0);

  public IntOption firstOption =
      new IntOption(
          "first", 'f', "The edges before the first change.", 200_000, 1, Integer.MAX_VALUE);

  public IntOption periodOption =
      new IntOption(
          "period", 'p', "The edges from one change to the next.", 100_000, 1, Integer.MAX_VALUE);

  public IntOption lengthOption =
      new IntOption("length", 'n', "The edges in the stream.", 1_000_000, 0, Integer.MAX_VALUE);

  public FlagOption growingOption =
      new FlagOption(
          "growing",
          'g',
          "Let the graph grow, as the SGDP paper's does. Bursts then grow also with -drift none.");

  public IntOption seedOption = new IntOption("seed", 'r', "The seed of the stream.", 1);

  @Override
  public String getPurposeString() {
    return "Generates a bursty bipartite stream of timestamped edges in the style of sGrow, with"
        + " known changes or none.";
  }

  @Override
  public GraphSource open() {
    List<Regime> regimes =
        switch (driftOption.getChosenLabel()) {
          case "recurring" -> List.of(Regime.A, Regime.C, Regime.A);
          case "gradual" -> List.of(Regime.A, Regime.B, Regime.C, Regime.D);
          case "rewiring" -> List.of(Regime.A, Regime.REWIRED, Regime.A);
          default -> List.of(Regime.A);
        };
    return new BurstSource(
        regimes,
        firstOption.getValue(),
        periodOption.getValue(),
        lengthOption.getValue(),
        growingOption.isSet(),
        seedOption.getValue());
  }
}
