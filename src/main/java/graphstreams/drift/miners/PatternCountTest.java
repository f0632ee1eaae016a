package graphstreams.drift.miners;

import graphstreams.drift.ValueDetector;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * One detector on the number of closed patterns in each batch, as Bifet, Holmes, Pfahringer and
 * Gavaldà published it. It is many batches late, and blind to a change that keeps that number.
 */
final class PatternCountTest implements ChangeTest {
  /** ADWIN needs seven values on either side of a cut. */
  private static final int LEAST_BATCHES = 14;

  private final int batch;
  private final Supplier<ValueDetector> detectors;
  private ValueDetector detector;

  PatternCountTest(Supplier<ValueDetector> detectors, int batch) {
    this.batch = batch;
    this.detectors = detectors;
    detector = detectors.get();
  }

  @Override
  public boolean onBatch(IntSupplier closedPatterns) {
    return detector.observe(closedPatterns.getAsInt()) == ValueDetector.Signal.DRIFT;
  }

  @Override
  public long leastGraphs() {
    return (long) LEAST_BATCHES * batch;
  }

  @Override
  public boolean isNews(Share before, Share after, int patterns) {
    return false;
  }

  @Override
  public void restart() {
    detector = detectors.get();
  }

  @Override
  public void save(StateWriter out) {
    detector.save(out);
  }

  @Override
  public void restore(StateReader in) {
    detector.restore(in);
  }
}
