package graphstreams.run;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.drift.Change;
import graphstreams.graph.Time;
import graphstreams.outlier.Incident;
import graphstreams.outlier.OutlierScore;
import graphstreams.run.ScoringRecord.Outlier;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonLineTest {
  @Test
  void aChangeHasItsColumnsAndStaysOnOneLine() {
    Change change =
        new Change(
            7, Time.epochSeconds(86_400), Change.Kind.EVENT, 2.5, "\"é\"\n<b>", 5, List.of());
    assertThat(JsonLine.of(change).key("=a"))
        .hasToString(
            """
            {"type":"change","kind":"event","alarm":true,"index":7,"time":"1970-01-02T00:00:00Z",\
            "score":2.5,"description":"\\"é\\"\\n<b>","start":5,"key":"=a"}""");
  }

  @Test
  void anIncidentHasItsColumnsAndItsGraphs() {
    Incident flood =
        new Incident(
            Incident.Kind.FAN_OUT,
            3,
            9,
            Time.ticks(1.5),
            Time.ticks(2),
            7,
            40,
            "a to b",
            true,
            1,
            List.of());
    assertThat(JsonLine.of(flood, true))
        .hasToString(
            """
            {"type":"incident","kind":"fan-out","start":1.5,"end":2,"edges":7,"weight":40.0,\
            "description":"a to b","first":3,"last":9,"open":true}""");
  }

  @Test
  void whatJsonCannotHoldIsNull() {
    assertThat(JsonLine.of(new Change(1, null, Change.Kind.WARNING, Double.NaN, "")).toString())
        .contains("\"alarm\":false", "\"time\":null", "\"score\":null");
    OutlierScore score = new OutlierScore(3, Double.NEGATIVE_INFINITY, List.of());
    assertThat(JsonLine.of(new Outlier(2, Time.ticks(12_000_000), null, score)))
        .hasToString(
            """
            {"type":"outlier","index":2,"time":12000000,"score":3.0,"threshold":null,\
            "description":"no edges to score","name":null}""");
  }
}
