package moa.learners;

import com.github.javacliparser.StringOption;
import com.yahoo.labs.samoa.instances.Instance;
import graphstreams.evaluate.HeapSize;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.GraphChangeDetector;
import moa.classifiers.core.driftdetection.GraphDetectors;
import moa.classifiers.core.driftdetection.GraphMeasureDetector;
import moa.graphstreams.GraphInstance;
import moa.graphstreams.OptionTree;
import moa.graphstreams.StateHolder;
import moa.graphstreams.StoredLearner;
import moa.options.ClassOption;

/**
 * Hands each instance's graph to a change detector, where MOA's own learner hands over only the
 * first attribute. A detector of numbers gets a measure of the graph.
 */
public final class GraphChangeLearner extends ChangeDetectorLearner implements StateHolder {
  private static final long serialVersionUID = 1L;

  public StringOption measureOption = GraphDetectors.newMeasureOption();

  private long bytes;
  private double nextMeasuring;

  public GraphChangeLearner() {
    driftDetectionMethodOption =
        new ClassOption(
            "driftDetectionMethod",
            'd',
            "The change detector: one that takes graphs, or one of numbers.",
            ChangeDetector.class,
            "ADWINChangeDetector");
  }

  @Override
  public String getPurposeString() {
    return "Runs a change detector on a stream of graphs, in MOA's concept drift tasks.";
  }

  @Override
  public void resetLearningImpl() {
    ChangeDetector chosen = OptionTree.objectOf(driftDetectionMethodOption, ChangeDetector.class);
    GraphChangeDetector detector;
    if (chosen instanceof GraphChangeDetector ours) {
      GraphDetectors.refuseIdleMeasure(ours, measureOption.getValue());
      detector = (GraphChangeDetector) ours.copy();
    } else {
      GraphMeasureDetector wrapper = new GraphMeasureDetector();
      wrapper.detectorOption.setCurrentObject(chosen);
      wrapper.measureOption.setValue(measureOption.getValue());
      detector = wrapper;
    }
    detector.prepareForUse();
    driftDetectionMethod = detector;
    nextMeasuring = 0;
  }

  @Override
  public void trainOnInstanceImpl(Instance instance) {
    detector().input(GraphInstance.graphOf(instance));
  }

  @Override
  public double[] getVotesForInstance(Instance instance) {
    return detector().getOutput();
  }

  /** MOA asks twice in ten instances, so the size is taken anew only when a tenth more is read. */
  @Override
  public long measureByteSize() {
    if (trainingWeightSeenByModel >= nextMeasuring) {
      bytes = HeapSize.of(detector().detector());
      nextMeasuring = 1.1 * trainingWeightSeenByModel + 1;
    }
    return bytes;
  }

  @Override
  public void save(StateWriter out) {
    out.writeDouble(trainingWeightSeenByModel);
    detector().save(out);
  }

  @Override
  public void restore(StateReader in) {
    trainingWeightSeenByModel = in.readDouble();
    // A detector that was loaded from a file is trained already, and a restore needs an unused one.
    detector().resetLearning();
    detector().restore(in);
  }

  private GraphChangeDetector detector() {
    if (driftDetectionMethod == null) {
      resetLearningImpl();
    }
    return (GraphChangeDetector) driftDetectionMethod;
  }

  private Object writeReplace() {
    return new StoredLearner(this);
  }
}
