package moa.streams.generators.cd;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.MultiChoiceOption;
import graphstreams.generate.BlockModel;
import graphstreams.graph.GraphSource;
import java.util.Locale;
import moa.streams.GraphStream;

/** {@link BlockModel} as a MOA stream. */
public final class BlockModelGenerator extends GraphStream {
  private static final long serialVersionUID = 1L;

  public MultiChoiceOption driftOption =
      new MultiChoiceOption(
          "drift",
          'd',
          "What happens after each period.",
          new String[] {"mixed", "densities", "members", "slow", "volume", "redraw", "none"},
          new String[] {
            "members, densities and volume, in turn",
            "each density moves its own way",
            "some vertices swap blocks",
            "each density moves its own way, and edges follow only as they are redrawn",
            "all densities fall by a fifth, or come back: no change of structure",
            "all edges are drawn anew from the same model: no change of structure",
            "no change"
          },
          0);

  public IntOption periodOption =
      new IntOption(
          "period", 'p', "The snapshots from one event to the next.", 15, 2, Integer.MAX_VALUE);

  public IntOption lengthOption =
      new IntOption("length", 'n', "The snapshots in the stream.", 60, 0, Integer.MAX_VALUE);

  public IntOption verticesOption =
      new IntOption("vertices", 'v', "The vertices of a snapshot.", 200, 2, 10_000_000);

  public IntOption blocksOption = new IntOption("blocks", 'k', "The number of blocks.", 3, 1, 1000);

  public FloatOption degreeOption =
      new FloatOption(
          "degree",
          'e',
          "The mean number of edges from a vertex, mostly inside its block. 0 gives the BSC"
              + " paper's dense model, with random block sizes and densities.",
          20,
          0,
          10_000);

  public FlagOption undirectedOption =
      new FlagOption("undirected", 'u', "Make edges without a direction.");

  public FloatOption redrawOption =
      new FloatOption(
          "redraw",
          'a',
          "The chance that a pair of vertices is drawn anew in a snapshot. 1 makes snapshots"
              + " independent.",
          BlockModel.Noise.PAPER.redraw(),
          0,
          1);

  public FlagOption keepEdgesOption =
      new FlagOption(
          "keepEdges",
          'm',
          "Change only the edges that an event must change. Otherwise every edge is drawn anew, which a detector may notice whatever the event.");

  public FloatOption swingOption =
      new FloatOption(
          "swing", 'w', "How far each snapshot's volume varies at random: 0.2 is 20%.", 0, 0, 1);

  public FloatOption turnoverOption =
      new FloatOption(
          "turnover",
          't',
          "The chance that a vertex gives way to a new one in a snapshot.",
          0,
          0,
          1);

  public IntOption seedOption = new IntOption("seed", 'r', "The seed of the stream.", 1);

  @Override
  public String getPurposeString() {
    return "Generates snapshots of a network of blocks, in which members move or densities change"
        + " at known times, or nothing does.";
  }

  @Override
  public GraphSource open() {
    return new BlockModel(
            new BlockModel.Network(
                verticesOption.getValue(),
                blocksOption.getValue(),
                degreeOption.getValue(),
                !undirectedOption.isSet()),
            new BlockModel.Noise(
                redrawOption.getValue(), swingOption.getValue(), turnoverOption.getValue()),
            BlockModel.Scenario.valueOf(driftOption.getChosenLabel().toUpperCase(Locale.ROOT)),
            periodOption.getValue(),
            lengthOption.getValue(),
            keepEdgesOption.isSet())
        .open(seedOption.getValue());
  }
}
