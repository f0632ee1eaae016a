package moa.classifiers.core.driftdetection;

import static graphstreams.drift.bursts.EdgeStreams.changes;
import static graphstreams.drift.bursts.EdgeStreams.generated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.generate.BurstSource.Regime;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SGDPTest extends DetectorContract {
  @Override
  protected String command() {
    return "SGDP -suffix short";
  }

  @Override
  protected List<Graph> stream() {
    return generated(6000, Regime.A);
  }

  /** The records, counted from 0, at which it signals on 1,000 bursts of 10 plain timestamps. */
  private static List<Integer> signals(String options) {
    SGDP detector = new SGDP();
    detector.getOptions().setViaCLIString(options);
    List<Integer> signals = new ArrayList<>();
    for (int record = 0; record < 10_000; record++) {
      detector.input(Math.floor(record / 10.0));
      if (detector.getChange()) {
        signals.add(record);
      }
    }
    return signals;
  }

  @Test
  void onEqualBurstsItIsATimer() {
    assertThat(signals(""))
        .hasSize(98)
        .isEqualTo(IntStream.iterate(220, i -> i <= 9920, i -> i + 100).boxed().toList());
  }

  @Test
  void theShortSuffixWaitsOnlyForTheMean() {
    assertThat(signals("-suffix short")).startsWith(110, 210);
  }

  @Test
  void thePlainSuffixDoesNotAlternate() {
    SGDP detector = new SGDP();
    detector.suffixOption.setChosenLabel("plain");
    List<Change> changes = new ArrayList<>();
    IntStream.range(0, 500)
        .mapToObj(i -> Graph.edge("a", "b", "", true).at(Time.ticks(Math.floor(i / 10.0))))
        .forEach(edge -> changes.addAll(detector.input(edge)));
    assertThat(changes).hasSize(3).allMatch(c -> c.description().startsWith("20 of the last 20"));
  }

  @Test
  void signalsWithoutAChangeUnlessTheFractionIsHigh() {
    List<Graph> steady = generated(100_000, Regime.A);
    SGDP detector = new SGDP();
    int published = changes(detector.detector(), steady).size();
    assertThat(published).isBetween(40, 65);
    assertThat(detector.detector().notes()).anyMatch(note -> note.contains("nothing changes"));
    detector.fractionOption.setValue(1);
    assertThat(changes(detector.createDetector(), steady)).hasSizeLessThan(published / 2);
  }

  @Test
  void refusesATimestampThatIsNoNumber() {
    assertThatThrownBy(() -> new SGDP().input(Double.NaN))
        .isInstanceOf(InputException.class)
        .hasMessage("timestamp 1 is NaN, not a finite number");
  }

  @Test
  void refusesErrorsAndNoiseButTakesLateTimestamps() {
    Random random = new Random(1);
    for (IntToDoubleFunction values :
        List.<IntToDoubleFunction>of(
            i -> random.nextDouble() < 0.02 ? 1 : 0,
            i -> random.nextGaussian(),
            i -> 20 + random.nextInt(30))) {
      SGDP detector = new SGDP();
      assertThatThrownBy(
              () -> IntStream.range(0, 3000).mapToDouble(values).forEach(detector::input))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("GraphChangeLearner -d SGDP");
    }
    SGDP late = new SGDP();
    IntStream.range(0, 50_000).forEach(i -> late.input(i / 20 - random.nextInt(5)));
    assertThat(late.getEstimation()).isBetween(15.0, 25.0);
  }
}
