package graphstreams.drift.values;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.Evidence;
import graphstreams.drift.ValueDetector;
import graphstreams.drift.ValueDetector.Signal;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.sketch.Digits;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link ValueDetector} on one measure of each graph.
 *
 * <p>The first 30 values are the reference of the {@link Scale}; the test gets them when they are
 * complete, and can alarm from the next one on. After a drift everything starts afresh, with a new
 * reference and a new test, so that one change gives one alarm and the next is measured against the
 * new level. Raw values need no reference and are tested at once.
 *
 * <p>The start, the levels and the score of a drift come from the best split of the values into two
 * levels, not from the test. The latest 4,096 values are kept for that, and up to 256 marks among
 * the older ones.
 */
@Internal
public final class MeasureDetector implements Detector {
  /** The number of values that a scale is fitted to. */
  private static final int REFERENCE = 30;

  private final GraphMeasure measure;
  private final Scale scale;
  private final Supplier<? extends ValueDetector> tests;
  private final List<String> notes;

  private ValueDetector test;
  private RecentValues recent = new RecentValues();
  private double[] reference = {};
  private @Nullable DoubleUnaryOperator scaling;
  private long index;
  private @Nullable Time time;
  private double value = Double.NaN;
  private boolean warned;

  /**
   * Watches a measure.
   *
   * @param tests gives a new test at each call
   * @param notes what the user should know about the test
   */
  public MeasureDetector(
      GraphMeasure measure,
      Scale scale,
      Supplier<? extends ValueDetector> tests,
      List<String> notes) {
    this.measure = measure;
    this.scale = scale;
    this.tests = tests;
    this.notes = List.copyOf(notes);
    test = tests.get();
  }

  @Override
  public List<Change> observe(Graph graph) {
    value = measure.of(graph, time);
    time = graph.time();
    index++;
    if (Double.isNaN(value)) {
      return List.of();
    }
    recent.add(value);
    Signal signal = signal();
    boolean entersWarning = signal == Signal.WARNING && !warned;
    warned = signal == Signal.WARNING;
    if (signal == Signal.DRIFT || signal == Signal.INTERNAL) {
      Change change = explain(signal == Signal.DRIFT ? Change.Kind.DRIFT : Change.Kind.INTERNAL);
      test = tests.get();
      recent = new RecentValues();
      reference = new double[0];
      scaling = null;
      return List.of(change);
    }
    return entersWarning
        ? List.of(
            new Change(index, time, Change.Kind.WARNING, 0, measure.name() + " may be changing"))
        : List.of();
  }

  private Signal signal() {
    if (scale == Scale.RAW) {
      return test.observe(value);
    }
    if (scaling != null) {
      return test.observe(scaling.applyAsDouble(value));
    }
    if (recent.count() == REFERENCE) {
      reference = recent.kept();
      scaling = scale.fitTo(reference);
      for (double held : reference) {
        test.observe(scaling.applyAsDouble(held));
      }
    }
    return Signal.NONE;
  }

  private Change explain(Change.Kind kind) {
    RecentValues.Split split = recent.split();
    String verb =
        split.after() > split.before() ? "rose" : split.after() < split.before() ? "fell" : "went";
    String description =
        (measure.isBit() ? "" : "mean ")
            + String.join(
                " ",
                measure.name(),
                verb,
                "from",
                level(split.before()),
                "to",
                level(split.after()));
    return new Change(
        index,
        time,
        kind,
        split.score(),
        description,
        index - split.valuesAfter() + 1,
        List.of(new Evidence.LevelShift(measure.name(), split.before(), split.after())));
  }

  private String level(double mean) {
    // Running means leave rounding dust where the truth is 0.
    double shown = Math.abs(mean) < 1e-12 ? 0 : measure.isBit() ? 100 * mean : mean;
    return Digits.three(shown) + (measure.isBit() ? "%" : "");
  }

  @Override
  public List<String> measureNames() {
    return List.of(measure.name());
  }

  @Override
  public double[] measures() {
    return new double[] {value};
  }

  @Override
  public @Nullable String untested() {
    // A drift empties the recent values, so the graphs are counted here.
    int fewest = Math.max(test.fewestValues(), scale == Scale.RAW ? 1 : REFERENCE + 1);
    return index >= fewest
        ? null
        : "its first test needs " + fewest + " graphs; give a longer stream, or a narrower -w";
  }

  @Override
  public List<String> notes() {
    if (!measure.isBit() || index == 0 || recent.count() < index || recent.mean() > 0) {
      return notes;
    }
    List<String> all = new ArrayList<>(notes);
    all.add(
        "No graph held the pattern, so there was nothing to watch. Its labels must be the stream's: a"
            + " pattern is read without -aromatic and -charges.");
    return all;
  }

  @Override
  public void save(StateWriter out) {
    test.save(out);
    recent.save(out);
    out.writeDoubles(reference);
    out.writeLong(index);
    out.writeOptional(time, out::writeTime);
    out.writeDouble(value);
    out.writeBoolean(warned);
  }

  @Override
  public void restore(StateReader in) {
    test.restore(in);
    recent.restore(in);
    reference = in.readDoubles();
    scaling = reference.length == 0 ? null : scale.fitTo(reference);
    index = in.readLong();
    time = in.readOptional(in::readTime);
    value = in.readDouble();
    warned = in.readBoolean();
  }
}
