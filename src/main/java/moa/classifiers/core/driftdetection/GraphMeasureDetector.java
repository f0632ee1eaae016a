package moa.classifiers.core.driftdetection;

import com.github.javacliparser.StringOption;
import graphstreams.InputException;
import graphstreams.drift.Detector;
import moa.graphstreams.OptionTree;
import moa.options.ClassOption;

/** A detector of numbers together with its measure, wherever a detector of graphs is wanted. */
public final class GraphMeasureDetector extends GraphChangeDetector {
  private static final long serialVersionUID = 1L;

  public ClassOption detectorOption =
      new ClassOption(
          "detector", 'd', "A detector of numbers.", ChangeDetector.class, "ADWINChangeDetector");

  public StringOption measureOption = GraphDetectors.newMeasureOption();

  @Override
  public String getPurposeString() {
    return "Runs any of MOA's change detectors on one number taken from each graph.";
  }

  @Override
  public Detector createDetector() {
    ChangeDetector scalar = scalarDetector();
    if (scalar instanceof GraphChangeDetector) {
      throw new InputException(
          scalar.getClass().getSimpleName() + " takes whole graphs, and no measure: name it alone");
    }
    return GraphDetectors.of(scalar, measureOption.getValue());
  }

  ChangeDetector scalarDetector() {
    return OptionTree.objectOf(detectorOption, ChangeDetector.class);
  }
}
