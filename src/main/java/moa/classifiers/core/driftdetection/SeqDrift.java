package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.MultiChoiceOption;
import graphstreams.drift.ValueDetector.Signal;
import graphstreams.drift.values.SeqDriftDetector;
import graphstreams.drift.values.SeqDriftDetector.Direction;
import graphstreams.drift.values.SeqDriftDetector.Settings;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.Locale;
import moa.core.ObjectRepository;
import moa.graphstreams.StateHolder;
import moa.graphstreams.StoredLearner;
import moa.tasks.TaskMonitor;
import org.jspecify.annotations.Nullable;

/** {@link SeqDriftDetector} as a MOA change detector on plain numbers. */
public final class SeqDrift extends AbstractChangeDetector implements StateHolder {
  private static final long serialVersionUID = 1L;

  public FloatOption confidenceOption =
      new FloatOption(
          "confidence",
          'c',
          "A bound on the chance of a false drift at one test.",
          Settings.DEFAULT.confidence(),
          0,
          1);

  public FloatOption warningConfidenceOption =
      new FloatOption(
          "warningConfidence",
          'w',
          "The same for a warning, which lets the samples grow. Larger finds smaller changes.",
          Settings.DEFAULT.warningConfidence(),
          0,
          1);

  public IntOption blockSizeOption =
      new IntOption(
          "blockSize",
          'b',
          "The values between two tests.",
          Settings.DEFAULT.blockSize(),
          1,
          1_000_000);

  public IntOption blocksOption =
      new IntOption(
          "blocks",
          'n',
          "The most blocks that are kept on either side of a test.",
          Settings.DEFAULT.blocks(),
          1,
          10_000);

  public MultiChoiceOption directionOption =
      new MultiChoiceOption(
          "direction",
          'd',
          "Which moves of the mean are drifts.",
          new String[] {"both", "rise", "fall"},
          new String[] {"Rises and falls", "Rises, as for an error rate", "Falls"},
          0);

  public IntOption seedOption = new IntOption("seed", 'r', "The seed of the random samples.", 1);

  private transient @Nullable SeqDriftDetector detector;

  @Override
  public String getPurposeString() {
    return "Finds a change in the mean of a number by testing each new block of values against the"
        + " blocks before it. Repeatable, and can be copied and saved.";
  }

  /** A new, untrained detector with the current options. */
  SeqDriftDetector createDetector() {
    return new SeqDriftDetector(
        new Settings(
            confidenceOption.getValue(),
            warningConfidenceOption.getValue(),
            blockSizeOption.getValue(),
            blocksOption.getValue(),
            Direction.valueOf(directionOption.getChosenLabel().toUpperCase(Locale.ROOT))),
        seedOption.getValue());
  }

  @Override
  public void input(double inputValue) {
    if (detector == null) {
      detector = createDetector();
    }
    Signal signal = detector.observe(inputValue);
    isChangeDetected = signal == Signal.DRIFT;
    isWarningZone = signal == Signal.WARNING;
  }

  @Override
  public double getEstimation() {
    return detector == null ? 0 : detector.mean();
  }

  @Override
  public double[] getOutput() {
    estimation = getEstimation();
    return super.getOutput();
  }

  @Override
  public void resetLearning() {
    super.resetLearning();
    detector = null;
  }

  @Override
  protected void prepareForUseImpl(TaskMonitor monitor, ObjectRepository repository) {
    // Refuses bad options before the stream is opened.
    createDetector();
  }

  @Override
  public void save(StateWriter out) {
    out.writeBoolean(isChangeDetected);
    out.writeBoolean(isWarningZone);
    out.writeOptional(detector, core -> core.save(out));
  }

  @Override
  public void restore(StateReader in) {
    isChangeDetected = in.readBoolean();
    isWarningZone = in.readBoolean();
    if (in.readBoolean()) {
      detector = createDetector();
      detector.restore(in);
    }
  }

  @Override
  public void getDescription(StringBuilder sb, int indent) {
    sb.append(getCLICreationString(ChangeDetector.class).strip());
  }

  private Object writeReplace() {
    return new StoredLearner(this);
  }
}
