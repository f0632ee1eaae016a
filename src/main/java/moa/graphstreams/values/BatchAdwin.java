package moa.graphstreams.values;

import graphstreams.Internal;
import graphstreams.drift.ValueDetector;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import moa.classifiers.core.driftdetection.ADWIN;

/**
 * MOA's ADWIN for one value a batch: it tests after every value, not after every 32. ADWIN's state
 * is private, so it is saved as the values seen, eight bytes a batch. To cap those, it starts again
 * from the later half of them when there are 4,096.
 */
@Internal
public final class BatchAdwin implements ValueDetector {
  private static final int MOST_VALUES = 4096;

  private final DoubleArrayList values = new DoubleArrayList();
  private ADWIN adwin = replayed(values);

  @Override
  public Signal observe(double value) {
    if (values.size() == MOST_VALUES) {
      values.removeElements(0, MOST_VALUES / 2);
      adwin = replayed(values);
    }
    values.add(value);
    return adwin.setInput(value) ? Signal.DRIFT : Signal.NONE;
  }

  @Override
  public void save(StateWriter out) {
    out.writeDoubles(values.toDoubleArray());
  }

  @Override
  public void restore(StateReader in) {
    values.addElements(0, in.readDoubles());
    adwin = replayed(values);
  }

  private static ADWIN replayed(DoubleArrayList values) {
    ADWIN adwin = new ADWIN();
    adwin.setClock(1);
    for (int i = 0; i < values.size(); i++) {
      adwin.setInput(values.getDouble(i));
    }
    return adwin;
  }
}
