package moa.streams.generators.cd;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.InputException;
import graphstreams.generate.StreamChain;
import graphstreams.generate.StreamChain.Part;
import graphstreams.generate.Transition;
import graphstreams.graph.GraphSource;
import java.util.Collections;
import java.util.List;
import moa.graphstreams.ListOption;

/** A stream whose parts follow one another, each with a length, through known changes. */
abstract class JoiningGenerator extends DerivedGenerator {
  private static final long serialVersionUID = 1L;
  private static final int THESIS_OVERLAP = 5000;

  public ListOption lengthsOption;

  public IntOption widthOption =
      new IntOption(
          "width",
          'w',
          "The graphs over which one part gives way to the next; 0 is abrupt. With -slope, the"
              + " graphs that a part has left when that begins (0 then means 5000).",
          0,
          0,
          10_000_000);

  public FloatOption slopeOption =
      new FloatOption(
          "slope",
          'l',
          "If above 0, the chance of the next part grows by this much with each graph, until the"
              + " current part is used up.",
          0,
          0,
          1);

  JoiningGenerator(String lengthsPurpose, String defaultLengths) {
    lengthsOption =
        new ListOption(
            new IntOption("lengths", 'n', lengthsPurpose, 0, 0, Integer.MAX_VALUE), defaultLengths);
  }

  /** One length for each part. */
  final List<Integer> lengths(int parts) {
    List<Integer> lengths = lengthsOption.values().stream().map(Integer::valueOf).toList();
    if (lengths.size() == 1) {
      return Collections.nCopies(parts, lengths.get(0));
    }
    if (lengths.size() != parts) {
      throw new InputException(
          "-n has " + lengths.size() + " lengths for " + parts + " parts: give one, or one each");
    }
    return lengths;
  }

  final GraphSource join(List<Part> parts) {
    int width = widthOption.getValue();
    double slope = slopeOption.getValue();
    Transition transition =
        slope > 0
            ? Transition.slope(slope, width == 0 ? THESIS_OVERLAP : width)
            : Transition.gradual(width);
    return new StreamChain(parts, transition, seedOption.getValue());
  }
}
