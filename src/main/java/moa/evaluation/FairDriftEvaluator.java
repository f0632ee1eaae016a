package moa.evaluation;

import com.github.javacliparser.IntOption;
import com.yahoo.labs.samoa.instances.Instance;
import com.yahoo.labs.samoa.instances.Prediction;
import graphstreams.InputException;
import graphstreams.evaluate.AlarmScore;
import graphstreams.evaluate.AlarmScorer;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import moa.capabilities.Capability;
import moa.capabilities.ImmutableCapabilities;
import moa.core.Example;
import moa.core.Measurement;
import moa.core.ObjectRepository;
import moa.graphstreams.StateHolder;
import moa.graphstreams.StoredLearner;
import moa.options.AbstractOptionHandler;
import moa.tasks.TaskMonitor;
import org.jspecify.annotations.Nullable;

/**
 * {@link AlarmScorer} as an evaluator for {@code EvaluateConceptDrift}, on any of its streams.
 *
 * <p>That task asks for the detector's answer before it hands over the next instance. So an alarm
 * is booked at the instance before the one it arrives with, and one at the very last is never seen.
 */
public final class FairDriftEvaluator extends AbstractOptionHandler
    implements LearningPerformanceEvaluator<Example<Instance>>, StateHolder {
  private static final long serialVersionUID = 1L;

  public IntOption toleranceOption =
      new IntOption(
          "tolerance",
          't',
          "The longest delay, in instances, that is still a hit.",
          1000,
          0,
          Integer.MAX_VALUE);

  private transient @Nullable AlarmScorer scorer;
  private long seen;
  private double estimates;
  private long estimateCount;
  private boolean reported;

  @Override
  public String getPurposeString() {
    return "Scores alarms against known changes: hits, misses, false alarms, precision, recall, F1"
        + " and delay, within a tolerance.";
  }

  @Override
  public void reset() {
    scorer = null;
    seen = 0;
    estimates = 0;
    estimateCount = 0;
  }

  @Override
  public void addResult(Example<Instance> example, double[] votes) {
    Instance instance = example.getData();
    if (votes.length != 4 || instance.numAttributes() < 2) {
      throw notForThisTask();
    }
    if (votes[0] == 1 && seen > 0) {
      scorer().alarm(seen);
    }
    seen++;
    if (instance.value(instance.numAttributes() - 2) == 1) {
      scorer().change(seen);
    }
    if (reported) {
      estimates = 0;
      estimateCount = 0;
      reported = false;
    }
    if (seen > 1 && Double.isFinite(votes[3])) {
      estimates += votes[3];
      estimateCount++;
    }
  }

  @Override
  public void addResult(Example<Instance> example, Prediction prediction) {
    throw notForThisTask();
  }

  /** MOA's Concept Drift tab plots the fourth, and needs the first seven to be numbers. */
  @Override
  public Measurement[] getPerformanceMeasurements() {
    AlarmScore score = scorer().score(seen);
    reported = true;
    return new Measurement[] {
      new Measurement("learned instances", (double) seen),
      new Measurement("alarms", (double) score.alarms()),
      new Measurement("true changes", (double) score.changes()),
      new Measurement(
          "watched value (mean since last row)", estimates / Math.max(1, estimateCount)),
      new Measurement("hits", (double) score.hits()),
      new Measurement("misses", (double) score.misses()),
      new Measurement("false alarms", (double) score.falseAlarms()),
      new Measurement("repeated alarms", (double) score.repeats()),
      new Measurement("precision", score.precision()),
      new Measurement("recall", score.recall()),
      new Measurement("F1", score.f1()),
      new Measurement("delay of hits (mean)", score.meanDelay()),
      new Measurement("instances between false alarms (mean)", score.graphsPerFalseAlarm())
    };
  }

  @Override
  public ImmutableCapabilities defineImmutableCapabilities() {
    return new ImmutableCapabilities(Capability.VIEW_STANDARD);
  }

  @Override
  public void getDescription(StringBuilder sb, int indent) {
    Measurement.getMeasurementsDescription(getPerformanceMeasurements(), sb, indent);
  }

  @Override
  protected void prepareForUseImpl(TaskMonitor monitor, ObjectRepository repository) {
    reset();
  }

  @Override
  public void save(StateWriter out) {
    out.writeOptional(scorer, used -> used.save(out));
    out.writeLong(seen);
    out.writeDouble(estimates);
    out.writeLong(estimateCount);
    out.writeBoolean(reported);
  }

  @Override
  public void restore(StateReader in) {
    if (in.readBoolean()) {
      scorer().restore(in);
    }
    seen = in.readLong();
    estimates = in.readDouble();
    estimateCount = in.readLong();
    reported = in.readBoolean();
  }

  private AlarmScorer scorer() {
    if (scorer == null) {
      scorer = new AlarmScorer(toleranceOption.getValue());
    }
    return scorer;
  }

  private static InputException notForThisTask() {
    return new InputException(
        "FairDriftEvaluator scores change detectors: use EvaluateConceptDrift");
  }

  private Object writeReplace() {
    return new StoredLearner(this);
  }
}
