package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.MultiChoiceOption;
import graphstreams.InputException;
import graphstreams.drift.Detector;
import graphstreams.drift.bursts.SgdpDetector;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@link SgdpDetector} as a MOA change detector. A plain number is taken as a timestamp. */
public final class SGDP extends BurstDetector {
  private static final long serialVersionUID = 1L;

  public MultiChoiceOption suffixOption =
      new MultiChoiceOption(
          "suffix",
          's',
          "How many past means are compared (the paper's S), from the largest burst X and the"
              + " ratio r of the orders of magnitude of the largest and the mean size.",
          new String[] {"alternating", "short", "plain"},
          new String[] {"X*r and X/r by turns", "r and 1/r by turns, as in Table 3", "X*r"},
          0);

  public FloatOption fractionOption =
      new FloatOption(
          "fraction",
          'f',
          "The share of those means that must lie on one side of the present one. The paper's"
              + " loop over ten values equals 0.1.",
          SgdpDetector.DEFAULT_FRACTION,
          0,
          1);

  private transient @Nullable TimestampCheck check;

  @Override
  public String getPurposeString() {
    return "Signals from timestamps alone, as Sheshbolouki and Ozsu published it. It also signals"
        + " when nothing changes; BurstShift is the sound counterpart.";
  }

  @Override
  public Detector createDetector() {
    return new SgdpDetector(
        SgdpDetector.Suffix.valueOf(suffixOption.getChosenLabel().toUpperCase(Locale.ROOT)),
        fractionOption.getValue(),
        quantumOption.getValue());
  }

  @Override
  public void input(double timestamp) {
    SgdpDetector core = (SgdpDetector) detector();
    if (check == null || core.meanBurstSize() == 0) {
      check = new TimestampCheck();
    }
    if (check.rulesOut(timestamp)) {
      throw new InputException(
          "SGDP needs timestamps, and these values keep returning to where they began: use -l (GraphChangeLearner -d SGDP) on an EdgeFileStream, or SeqDrift for errors and other numbers");
    }
    isChangeDetected = !core.observe(timestamp).isEmpty();
    estimation = core.meanBurstSize();
  }
}
