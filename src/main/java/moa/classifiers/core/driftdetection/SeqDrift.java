package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.MultiChoiceOption;
import com.github.javacliparser.Option;
import graphstreams.drift.ValueDetector.Signal;
import graphstreams.drift.values.SeqDriftDetector;
import graphstreams.drift.values.SeqDriftDetector.Direction;
import graphstreams.drift.values.SeqDriftDetector.Settings;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.Locale;
import moa.core.ObjectRepository;
import moa.graphstreams.OptionTree;
import moa.graphstreams.StateHolder;
import moa.graphstreams.StoredLearner;
import moa.tasks.TaskMonitor;
import org.jspecify.annotations.Nullable;

/** {@link SeqDriftDetector} as a MOA change detector on plain numbers. */
public final class SeqDrift extends AbstractChangeDetector
    implements StateHolder, OptionTree.Synonyms {
  private static final long serialVersionUID = 1L;

  private static final String AUTO = "auto";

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
          new String[] {"both", "rise", "fall", AUTO},
          new String[] {
            "Rises and falls",
            "Rises, as for an error rate",
            "Falls",
            "Rises where MOA feeds it errors (values from 0 to 1), and else both"
          },
          3);

  public IntOption seedOption = new IntOption("seed", 'r', "The seed of the random samples.", 1);

  private transient @Nullable SeqDriftDetector detector;

  @Override
  public String getPurposeString() {
    return "Finds a change in the mean of a number by testing each new block of values against the"
        + " blocks before it. Repeatable, and can be copied and saved.";
  }

  /** A new, untrained detector with the current options, for the numbers taken from graphs. */
  SeqDriftDetector createDetector() {
    return createDetector(Direction.BOTH);
  }

  private SeqDriftDetector createDetector(Direction unlessGiven) {
    return new SeqDriftDetector(
        new Settings(
            confidenceOption.getValue(),
            warningConfidenceOption.getValue(),
            blockSizeOption.getValue(),
            blocksOption.getValue(),
            isAuto()
                ? unlessGiven
                : Direction.valueOf(directionOption.getChosenLabel().toUpperCase(Locale.ROOT))),
        seedOption.getValue());
  }

  private boolean isAuto() {
    return directionOption.getChosenLabel().equals(AUTO);
  }

  @Override
  public String storedValue(Option option) {
    // A checkpoint's detector watches graphs.
    return option.equals(directionOption) && isAuto() ? "both" : option.getStateString();
  }

  @Override
  public void input(double inputValue) {
    if (detector == null) {
      detector = createDetector(Direction.RISE);
    }
    Signal signal = detector.observe(inputValue);
    // A falling error rate is a model that improves (the thesis, 4.3.6); any other fall counts.
    boolean otherFall =
        signal == Signal.INTERNAL && isAuto() && !(detector.mean() >= 0 && detector.mean() <= 1);
    isChangeDetected = signal == Signal.DRIFT || otherFall;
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
      detector = createDetector(Direction.RISE);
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
