package moa.classifiers.core.driftdetection;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.MiningDetector;
import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import moa.options.ClassOption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What every detector must do, checked on a trained one. Each detector's test inherits it. */
public abstract class DetectorContract {
  /** The detector as a user would write it, with options that suit {@link #stream}. */
  protected abstract String command();

  /** A short stream, the same at every call, on which the detector reports something. */
  protected abstract List<Graph> stream();

  /** False for a learner without a change test. */
  protected boolean alarms() {
    return true;
  }

  protected final GraphChangeDetector create() throws Exception {
    var detector =
        (GraphChangeDetector) ClassOption.cliStringToObject(command(), ChangeDetector.class, null);
    detector.prepareForUse();
    return detector;
  }

  @Test
  void isSilentOnAnEmptyStream() throws Exception {
    GraphChangeDetector adapter = create();
    Detector detector = adapter.detector();
    assertThat(adapter.getChange()).isFalse();
    assertThat(adapter.getPurposeString()).doesNotContain("undocumented");
    assertThat(detector.measureNames()).isNotEmpty().hasSize(detector.measures().length);
    assertThat(detector.latestRows()).allMatch(table -> table.rows().isEmpty());
    assertThat(summary(((GraphChangeDetector) adapter.copy()).detector()))
        .isEqualTo(summary(detector));
  }

  @Test
  @Tag("slow")
  void reportsEachChangeAtItsGraphAndTellsMoa() throws Exception {
    GraphChangeDetector adapter = create();
    long index = 0;
    boolean alarmed = false;
    for (Graph graph : stream()) {
      List<Change> changes = adapter.input(graph);
      index++;
      for (Change change : changes) {
        assertThat(change.index()).isEqualTo(index);
        assertThat(change.time()).isEqualTo(graph.time());
        assertThat(change.start()).isBetween(1L, index);
        assertThat(change.description()).isNotBlank().doesNotContain("\n");
      }
      assertThat(adapter.getChange()).isEqualTo(changes.stream().anyMatch(Change::isAlarm));
      alarmed |= adapter.getChange();
    }
    assertThat(alarmed).isEqualTo(alarms());
  }

  @Test
  @Tag("slow")
  void repeatsItselfAfterAReset() throws Exception {
    List<Graph> stream = stream();
    GraphChangeDetector adapter = create();
    List<Object> first = run(adapter.detector(), stream);
    adapter.resetLearning();
    assertThat(adapter.getChange()).isFalse();
    assertThat(run(adapter.detector(), stream)).isEqualTo(first);
  }

  @Test
  @Tag("slow")
  void aTrainedCopyGoesOnAloneAsTheOriginalDoes() throws Exception {
    List<Graph> stream = stream();
    int stop = stream.size() / 3;
    GraphChangeDetector original = create();
    stream.subList(0, stop).forEach(original::input);
    GraphChangeDetector copy = (GraphChangeDetector) original.copy();
    List<Graph> rest = stream.subList(stop, stream.size());
    assertThat(copy.getOutput()).isEqualTo(original.getOutput());
    assertThat(run(copy.detector(), rest)).isEqualTo(run(original.detector(), rest));
  }

  @Test
  void stoppedAndRestoredAtRandomPointsEqualsAnUnbrokenRun() throws Exception {
    List<Graph> stream = stream();
    GraphChangeDetector adapter = create();
    Detector unbroken = adapter.createDetector();
    Detector resumed = adapter.createDetector();
    Random random = new Random(1);
    for (Graph graph : stream) {
      List<Object> expected = step(unbroken, graph);
      assertThat(step(resumed, graph)).isEqualTo(expected);
      boolean justReported = !expected.get(0).equals(List.of()) && random.nextInt(3) == 0;
      if (justReported || random.nextInt(stream.size()) < 12) {
        List<Object> before = summary(resumed);
        resumed = StateReader.restore(adapter.createDetector(), StateWriter.bytesOf(resumed));
        assertThat(summary(resumed)).isEqualTo(before);
      }
    }
    assertThat(summary(resumed)).isEqualTo(summary(unbroken));
  }

  private static List<Object> run(Detector detector, List<Graph> graphs) {
    List<Object> seen = new ArrayList<>();
    graphs.forEach(graph -> seen.add(step(detector, graph)));
    seen.add(summary(detector));
    return seen;
  }

  private static List<Object> step(Detector detector, Graph graph) {
    return List.of(
        detector.observe(graph), Arrays.toString(detector.measures()), detector.latestRows());
  }

  private static List<Object> summary(Detector detector) {
    return List.of(
        Arrays.toString(detector.measures()),
        detector.summaryTables(),
        detector.notes(),
        detector instanceof MiningDetector miner ? miner.patterns() : List.of());
  }
}
