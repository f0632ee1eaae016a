package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FlagOption;
import graphstreams.InputException;
import graphstreams.drift.Detector;
import graphstreams.drift.miners.StreamMiner;
import moa.graphstreams.OptionTree;
import moa.graphstreams.values.BatchAdwin;
import moa.options.ClassOption;
import org.jspecify.annotations.Nullable;

/** The closed patterns since the latest drift, with ADWIN or another of MOA's detectors. */
public final class AdaGraphMiner extends PerPatternGraphMiner {
  private static final long serialVersionUID = 1L;

  public FlagOption singleOption =
      new FlagOption("single", 's', "One ADWIN on the number of closed patterns in each batch.");

  public ClassOption detectorOption =
      new ClassOption(
          "detector",
          'd',
          "Another detector to run on each pattern. Its alarms count only if they also keep to"
              + " -falseAlarms.",
          ChangeDetector.class,
          "ADWIN",
          "ADWIN");

  @Override
  public String getPurposeString() {
    return "Keeps the closed subgraphs since the latest drift, watching the support of each"
        + " with ADWIN or another change detector.";
  }

  @Override
  public Detector createDetector() {
    ChangeDetector chosen = pluggedDetector();
    if (chosen == null) {
      return singleOption.isSet()
          ? StreamMiner.single(settings(), BatchAdwin::new)
          : StreamMiner.adwin(settings());
    } else if (singleOption.isSet()) {
      throw new InputException("AdaGraphMiner takes -single or -detector, not both");
    }
    return StreamMiner.perPattern(settings(), GraphDetectors.valueDetectors(chosen));
  }

  /** The detector that takes ADWIN's place, if any. */
  @Nullable ChangeDetector pluggedDetector() {
    return detectorOption.getPreMaterializedObject() == null
        ? null
        : OptionTree.objectOf(detectorOption, ChangeDetector.class);
  }
}
