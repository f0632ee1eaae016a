package graphstreams.evaluate;

import graphstreams.Internal;
import graphstreams.drift.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * The result of running several detectors on the same streams.
 *
 * @param tolerance the longest delay that is still a hit
 * @param trials every run, the detectors in the order in which they are listed
 */
@Internal
public record Comparison(long tolerance, List<Trial> trials) {
  public Comparison {
    trials = List.copyOf(trials);
  }

  /**
   * One detector over all seeds. A figure that is not defined is NaN.
   *
   * @param detector its name
   * @param runs the number of runs on the stream under test
   * @param score those runs taken together
   * @param f1Deviation the standard deviation of F1 between those runs
   * @param delayLow the lower quartile of the delays
   * @param delayHigh the upper quartile of the delays
   * @param steady the runs with no change taken together
   * @param microseconds the median processor time for a graph
   * @param kilobytes the median size
   */
  public record Row(
      String detector,
      int runs,
      AlarmScore score,
      double f1Deviation,
      double delayLow,
      double delayHigh,
      AlarmScore steady,
      double microseconds,
      double kilobytes) {}

  /** One row for each detector. */
  public List<Row> rows() {
    return trials.stream().map(Trial::detector).distinct().map(this::row).toList();
  }

  private Row row(String detector) {
    List<Trial> own = trials.stream().filter(t -> t.detector().equals(detector)).toList();
    List<AlarmScore> scores = scores(own, false);
    AlarmScore score = scores.stream().reduce(AlarmScore.EMPTY, AlarmScore::plus);
    DescriptiveStatistics f1 = statistics(scores, AlarmScore::f1);
    DescriptiveStatistics delays = statistics(score.delays(), Long::doubleValue);
    return new Row(
        detector,
        scores.size(),
        score,
        f1.getN() > 1 ? f1.getStandardDeviation() : Double.NaN,
        delays.getPercentile(25),
        delays.getPercentile(75),
        scores(own, true).stream().reduce(AlarmScore.EMPTY, AlarmScore::plus),
        statistics(own, trial -> 1e6 * trial.seconds() / trial.graphs()).getPercentile(50),
        statistics(own, trial -> trial.bytes() / 1000).getPercentile(50));
  }

  private List<AlarmScore> scores(List<Trial> own, boolean steady) {
    return own.stream().filter(t -> t.steady() == steady).map(t -> t.score(tolerance)).toList();
  }

  private static <T> DescriptiveStatistics statistics(List<T> items, ToDoubleFunction<T> figure) {
    return new DescriptiveStatistics(
        items.stream().mapToDouble(figure).filter(value -> !Double.isNaN(value)).toArray());
  }

  /** The table {@code comparison}, with one row for each detector. */
  public Table table() {
    String header =
        "detector,runs,changes,hits,misses,repeats,false_alarms,precision,recall,f1,f1_sd,"
            + "delay_median,delay_q1,delay_q3,delay_mean,graphs_per_false_alarm,steady_graphs,"
            + "steady_alarms,microseconds_per_graph,kilobytes,tolerance";
    return new Table(
        "comparison", List.of(header.split(",", -1)), rows().stream().map(this::cells).toList());
  }

  private List<Object> cells(Row row) {
    AlarmScore score = row.score();
    return List.of(
        row.detector(),
        row.runs(),
        score.changes(),
        score.hits(),
        score.misses(),
        score.repeats(),
        score.falseAlarms(),
        score.precision(),
        score.recall(),
        score.f1(),
        row.f1Deviation(),
        score.medianDelay(),
        row.delayLow(),
        row.delayHigh(),
        score.meanDelay(),
        score.graphsPerFalseAlarm(),
        row.steady().steadyGraphs(),
        row.steady().alarms(),
        row.microseconds(),
        row.kilobytes(),
        tolerance);
  }

  /** The table {@code runs}, with one row for each trial. */
  public Table runs() {
    String header = "detector,seed,stream,graphs,changes,hits,repeats,false_alarms,seconds,alarms";
    List<List<Object>> rows = new ArrayList<>();
    for (Trial trial : trials) {
      AlarmScore score = trial.score(tolerance);
      rows.add(
          List.of(
              trial.detector(),
              trial.seed(),
              trial.steady() ? "steady" : "tested",
              trial.graphs(),
              score.changes(),
              score.hits(),
              score.repeats(),
              score.falseAlarms(),
              trial.seconds(),
              trial.alarms().stream().map(String::valueOf).collect(Collectors.joining(" "))));
    }
    return new Table("runs", List.of(header.split(",", -1)), rows);
  }

  /** The main figures, rounded for people to read. */
  public Table summary() {
    String header = "Detector,Found,Repeats,False,F1,Delay (quartiles),No change,us/graph,kB";
    List<List<Object>> cells = new ArrayList<>();
    for (Row row : rows()) {
      AlarmScore score = row.score();
      cells.add(
          List.of(
              row.detector(),
              score.hits() + "/" + score.changes(),
              score.repeats(),
              score.falseAlarms(),
              score.changes() == 0 ? "-" : format("%.2f", score.f1()) + spread(row.f1Deviation()),
              score.hits() == 0
                  ? "-"
                  : format("%.0f", score.medianDelay())
                      + format(" (%.0f", row.delayLow())
                      + format("-%.0f)", row.delayHigh()),
              row.steady().alarms(),
              format(row.microseconds() < 10 ? "%.2f" : "%.0f", row.microseconds()),
              format("%.0f", row.kilobytes())));
    }
    return new Table("summary", List.of(header.split(",", -1)), cells);
  }

  private static String spread(double deviation) {
    return Double.isNaN(deviation) ? "" : format(" (sd %.2f)", deviation);
  }

  private static String format(String format, double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
  }
}
