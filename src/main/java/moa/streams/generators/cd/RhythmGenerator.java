package moa.streams.generators.cd;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.MultiChoiceOption;
import graphstreams.generate.RhythmModel;
import graphstreams.generate.RhythmModel.Network;
import graphstreams.generate.RhythmModel.Traffic;
import graphstreams.graph.GraphSource;
import java.util.Locale;
import moa.streams.GraphStream;

/** {@link RhythmModel} as a MOA stream. */
public final class RhythmGenerator extends GraphStream {
  private static final long serialVersionUID = 1L;

  public MultiChoiceOption eventOption =
      new MultiChoiceOption(
          "event",
          'd',
          "What is planted after each period.",
          new String[] {
            "mixed", "holiday", "fanout", "burst", "clique", "members", "volume", "leave", "none"
          },
          new String[] {
            "each of the others in turn",
            "one snapshot looks like a Sunday",
            "one vertex contacts two fifths of all, once",
            "one link gains a tenth of the contacts, once",
            "twelve vertices all contact each other, once",
            "a fifth of the vertices trade groups, for good",
            "the volume rises by two fifths, or falls back",
            "the three busiest vertices leave until the next event",
            "nothing"
          },
          0);

  public IntOption periodOption =
      new IntOption(
          "period", 'p', "The snapshots from one event to the next.", 45, 2, Integer.MAX_VALUE);

  public IntOption lengthOption =
      new IntOption("length", 'n', "The snapshots in the stream.", 350, 0, Integer.MAX_VALUE);

  public IntOption verticesOption =
      new IntOption(
          "vertices",
          'v',
          "The vertices of the network.",
          Network.DEFAULT.vertices(),
          Network.MIN_VERTICES,
          10_000_000);

  public IntOption groupsOption =
      new IntOption("groups", 'k', "The number of groups.", Network.DEFAULT.groups(), 1, 1000);

  public FlagOption hourlyOption =
      new FlagOption("hourly", 'o', "Make a snapshot for each hour, with quiet nights.");

  public FloatOption contactsOption =
      new FloatOption(
          "contacts",
          'e',
          "The mean contacts of a working day, or of its busiest hour, at the start.",
          Traffic.DEFAULT.contacts(),
          0,
          10_000_000);

  public FloatOption weekendOption =
      new FloatOption(
          "weekend",
          'w',
          "A weekend's volume as a share of a working day's (1 = no weekly rhythm).",
          Traffic.DEFAULT.weekend(),
          0,
          10);

  public FloatOption growthOption =
      new FloatOption(
          "growth",
          'g',
          "The factor by which the volume grows over the stream.",
          Traffic.DEFAULT.growth(),
          0.01,
          100);

  public FloatOption noiseOption =
      new FloatOption(
          "noise",
          's',
          "How far each snapshot's volume varies at random: 0.2 is about 20%.",
          Traffic.DEFAULT.noise(),
          0,
          1);

  public FloatOption amountsOption =
      new FloatOption(
          "amounts",
          'a',
          "Above 0, a contact carries a log-normal amount with this sigma, as money does.",
          0,
          0,
          5);

  public IntOption seedOption = new IntOption("seed", 'r', "The seed of the stream.", 1);

  @Override
  public String getPurposeString() {
    return "Generates dated, weighted snapshots of a network with a weekly rhythm, a trend, and"
        + " passing events and lasting changes at known times.";
  }

  @Override
  public GraphSource open() {
    return new RhythmModel(
            new Network(verticesOption.getValue(), groupsOption.getValue()),
            new Traffic(
                hourlyOption.isSet(),
                contactsOption.getValue(),
                weekendOption.getValue(),
                growthOption.getValue(),
                noiseOption.getValue(),
                amountsOption.getValue()),
            RhythmModel.Event.valueOf(eventOption.getChosenLabel().toUpperCase(Locale.ROOT)),
            periodOption.getValue(),
            lengthOption.getValue())
        .open(seedOption.getValue());
  }
}
