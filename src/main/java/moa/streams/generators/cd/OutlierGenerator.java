package moa.streams.generators.cd;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.MultiChoiceOption;
import graphstreams.generate.OutlierSource;
import moa.streams.GraphStream;

/** The options that every {@link OutlierSource} has. */
abstract class OutlierGenerator extends GraphStream {
  private static final long serialVersionUID = 1L;

  public IntOption lengthOption =
      new IntOption("length", 'n', "The graphs in the stream.", 10_000, 0, Integer.MAX_VALUE);

  public FloatOption outliersOption =
      new FloatOption("outliers", 'p', "The probability that a graph is an outlier.", 0.05, 0, 1);

  public MultiChoiceOption bridgesOption =
      new MultiChoiceOption(
          "bridges",
          'b',
          "How many of an outlier's edges lead to another group. GOutlier needs all to do as well as in its paper.",
          new String[] {"one", "all"},
          new String[] {"one edge", "every edge"},
          0);

  public IntOption seedOption = new IntOption("seed", 'r', "The seed of the stream.", 1);

  final OutlierSource.Settings settings() {
    return new OutlierSource.Settings(
        lengthOption.getValue(),
        outliersOption.getValue(),
        bridgesOption.getChosenLabel().equals("all"),
        seedOption.getValue());
  }
}
