package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.drift.miners.MinerSettings;

/** The options that the stream miners with a change test share. */
abstract class AdaptiveGraphMiner extends GraphMiner {
  private static final long serialVersionUID = 1L;

  public FloatOption falseAlarmsOption =
      new FloatOption(
          "falseAlarms",
          'a',
          "The false alarms allowed in a million graphs, over all patterns together.",
          0.05,
          1e-9,
          1e9);

  public IntOption explainAfterOption =
      new IntOption(
          "explainAfter",
          'w',
          "A change is a warning until this many graphs have followed its start; 0 reports a drift"
              + " at once, with rougher supports.",
          200,
          0,
          Integer.MAX_VALUE);

  @Override
  MinerSettings settings() {
    return super.settings()
        .falseAlarms(falseAlarmsOption.getValue())
        .explainAfter(explainAfterOption.getValue());
  }
}
