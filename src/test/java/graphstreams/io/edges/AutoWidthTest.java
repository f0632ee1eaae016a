package graphstreams.io.edges;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.io.EdgeInspection;
import graphstreams.io.FileCase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoWidthTest extends FileCase {
  private static final long START = 1_600_041_600;

  private final Random random = new Random(4);

  /** Rows at random ones of so many points, a step apart. */
  private List<String> rows(int count, long start, int points, long step) {
    return new ArrayList<>(
        random
            .ints(count, 0, points)
            .sorted()
            .mapToObj(point -> "a,v" + random.nextInt(9) + "," + (start + point * step))
            .toList());
  }

  private static String lines(List<String> rows) {
    return "from,to,time\n" + String.join("\n", rows);
  }

  private EdgeSurvey survey(List<String> rows) {
    return EdgeInspection.survey(file(lines(rows)), edgeSettings);
  }

  @ParameterizedTest
  @CsvSource({
    "10000, 360000, 1, 1h",
    "10000, 8640000, 1, 1d",
    "400, 8640000, 1, 1d",
    "100, 8640000, 1, 1w",
    "10000, 10, 86400, 1d",
    "10000, 20, 604800, 1w",
    "10000, 150, 20, 20s",
    "10000, 90, 7200, 2h",
    "10, 1, 1, 1d"
  })
  void theWidthSuitsTheSpanTheCountAndTheGrid(int count, int points, long step, String width) {
    assertThat(survey(rows(count, START, points, step)).autoWidth()).isEqualTo(width);
  }

  @Test
  void plainNumbersGetARoundWidth() {
    assertThat(survey(rows(10_000, 0, 50_000, 1)).autoWidth()).isEqualTo("500");
    assertThat(survey(rows(10_000, 1990, 6, 5)).autoWidth()).isEqualTo("5");
  }

  @Test
  void straysAndOrderChangeNeitherTheWidthNorTheSnapshots() {
    List<String> rows = rows(9000, START, 8_640_000, 1);
    edgeSettings.width("1d");
    List<Graph> days = edges(lines(rows));
    assertThat(notes).noneMatch(note -> note.contains("stray"));
    rows.addAll(Collections.nCopies(4000, "x,y,0"));
    rows.addAll(List.of("x,y,315522000", "x,y,4000000000", "x,,5", "x,y,soon"));
    Collections.shuffle(rows, random);
    edgeSettings.width("auto");
    assertThat(edges(lines(rows))).isEqualTo(days);
    assertThat(notes)
        .anyMatch(note -> note.contains("-w auto chose -w 1d for 9,000 edges"))
        .anyMatch(note -> note.contains("4002 edges have stray times"));
    EdgeSurvey survey = survey(rows);
    assertThat(List.of(survey.rows(), survey.skippedRows(), survey.strays()))
        .containsExactly(13_002L, 2L, 4002L);
    assertThat(survey.isSorted()).isFalse();
  }

  @Test
  void anotherWidthKeepsTheStraysAndSaysHowToLeaveThemOut() {
    String lines = "a,b,0 / a,b,1190000000.5 / a,b,1190086400";
    edgeSettings.width("1d");
    assertThat(edges(lines)).hasSize(13_775);
    assertThat(notes).anyMatch(note -> note.endsWith("give -from 2007-09-17T03:33:20Z"));
    edgeSettings.from("2007-09-17T03:33:20Z");
    assertThat(edges(lines)).extracting(Graph::edgeCount).containsExactly(1, 1);
  }

  @Test
  void twoBusyPeriodsFarApartAreNoStrays() {
    List<String> rows = rows(900, START, 3600, 1);
    rows.addAll(rows(100, START + 99_000_000, 3600, 1));
    assertThat(survey(rows).strays()).isZero();
  }
}
