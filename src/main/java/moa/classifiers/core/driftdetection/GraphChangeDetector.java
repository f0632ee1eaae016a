package moa.classifiers.core.driftdetection;

import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.List;
import moa.core.ObjectRepository;
import moa.graphstreams.StateHolder;
import moa.graphstreams.StoredLearner;
import moa.tasks.TaskMonitor;
import org.jspecify.annotations.Nullable;

/**
 * A MOA change detector that takes graphs. A subclass declares its options and makes the core
 * {@link Detector} from them; reset, copy and saving come from here.
 */
public abstract class GraphChangeDetector extends AbstractChangeDetector implements StateHolder {
  private static final long serialVersionUID = 1L;

  private transient @Nullable Detector detector;

  /** A new, untrained detector with the current options. */
  public abstract Detector createDetector();

  /** The detector that {@link #input(Graph)} feeds. */
  public final Detector detector() {
    if (detector == null) {
      detector = createDetector();
    }
    return detector;
  }

  /** Takes the next graph, updates MOA's view of the detector, and returns the changes found. */
  public final List<Change> input(Graph graph) {
    Detector core = detector();
    List<Change> changes = core.observe(graph);
    isChangeDetected = false;
    isWarningZone = false;
    for (Change change : changes) {
      isChangeDetected |= change.isAlarm();
      isWarningZone |= change.kind() == Change.Kind.WARNING;
    }
    // The delay stays 0: MOA's evaluator subtracts it from the true delay, which would flatter us.
    double measure = core.measures()[0];
    estimation = Double.isFinite(measure) ? measure : 0;
    return changes;
  }

  @Override
  public void input(double inputValue) {
    throw new InputException(
        getClass().getSimpleName()
            + " needs graphs, not numbers: use -l (GraphChangeLearner -d "
            + getClass().getSimpleName()
            + ") on a graph stream");
  }

  @Override
  public final void resetLearning() {
    super.resetLearning();
    detector = null;
  }

  @Override
  protected final void prepareForUseImpl(TaskMonitor monitor, ObjectRepository repository) {
    // Refuses bad options before the stream is opened, and keeps what a loaded model has learnt.
    createDetector();
  }

  @Override
  public final void save(StateWriter out) {
    out.writeBoolean(isChangeDetected);
    out.writeBoolean(isWarningZone);
    out.writeDouble(estimation);
    out.writeOptional(detector, core -> core.save(out));
  }

  @Override
  public final void restore(StateReader in) {
    isChangeDetected = in.readBoolean();
    isWarningZone = in.readBoolean();
    estimation = in.readDouble();
    if (in.readBoolean()) {
      detector().restore(in);
    }
  }

  @Override
  public final void getDescription(StringBuilder sb, int indent) {
    sb.append(getCLICreationString(ChangeDetector.class).strip());
  }

  /** Java serialisation stores this in place of the detector. */
  protected final Object writeReplace() {
    return new StoredLearner(this);
  }
}
