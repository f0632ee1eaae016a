package moa.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import moa.options.ClassOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreGraphOutliersTest {
  private static final String PLANTED =
      " -s (generators.cd.PlantedOutlierGenerator -n 2000 -communities 8 -size 20)";
  private static final String HEADER = "index,time,score,outlier,description,threshold,name,class";

  @TempDir Path folder;

  private static String run(String options) throws Exception {
    return result(options).text();
  }

  private static GraphTaskResult result(String options) throws Exception {
    var task =
        (Task) ClassOption.cliStringToObject("ScoreGraphOutliers" + options, Task.class, null);
    return (GraphTaskResult) task.doTask();
  }

  private String into(String name) {
    return " -o (" + folder.resolve(name) + ")";
  }

  private List<String> rows(String name) throws Exception {
    return Files.readAllLines(folder.resolve(name).resolve("scores.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"GOutlier", "NoveltyOutlier"})
  void flagsAboutTheShareAskedFor(String learner) throws Exception {
    String text = run(" -l " + learner + PLANTED + " -share 0.1" + into("a"));
    List<String> rows = rows("a");
    assertThat(rows).hasSize(2001).startsWith(HEADER);
    List<String> flagged = rows.stream().filter(row -> row.contains(",true,")).toList();
    assertThat(flagged).hasSizeBetween(130, 250);
    long hits = flagged.stream().filter(row -> row.endsWith(",outlier")).count();
    assertThat(text)
        .startsWith("Read 2,000 graphs: " + flagged.size() + " outliers")
        .contains("of which it flagged " + hits + ".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GOutlier", "NoveltyOutlier", "EdgeSurprise"})
  void aResumedRunEqualsAnUnbrokenOne(String learner) throws Exception {
    String options = " -l " + learner + PLANTED + " -share 0.05";
    String whole = run(options + into("whole"));
    String saving = options + into("resumed") + " -checkpoint (" + folder.resolve("saved") + ")";
    run(saving + " -i 1234");
    assertThat(run(saving).replace("resumed", "whole")).isEqualTo(whole);
    assertThat(rows("resumed")).isEqualTo(rows("whole"));
  }

  @Test
  void namesTheOddEdgeOfAFile() throws Exception {
    StringBuilder edges = new StringBuilder("source,target,time\n");
    for (int time = 1; time <= 400; time++) {
      edges.append(time == 390 ? "ann,cy" : time % 2 == 0 ? "ann,bo" : "cy,di");
      edges.append(',').append(time).append('\n');
    }
    Path file = Files.writeString(folder.resolve("mail.csv"), edges);
    assertThat(run(" -s (EdgeFileStream -f (" + file + "))"))
        .contains("Outlier at graph 390 (time 390), score 9.88:\n  ann -- cy (first meeting, 0%");
  }

  /**
   * Steady traffic with classes, in which a new host floods another with 200 edges at time 3,001.
   */
  private String flooded() throws Exception {
    StringBuilder edges = new StringBuilder("source,target,time,truth\n");
    Random random = new Random(1);
    for (int row = 1; row <= 4000; row++) {
      boolean flood = row > 3000 && row <= 3200;
      edges.append(flood ? "<b>eve,s1" : "c" + random.nextInt(30) + ",s" + random.nextInt(5));
      edges.append(',').append(flood ? 3001 : row).append(flood ? ",attack\n" : ",ok\n");
    }
    Path file = Files.writeString(folder.resolve("flows.csv"), edges);
    return " -l EdgeSurprise -s (EdgeFileStream -f (%s) -directed -classColumn truth -normal ok)"
        .formatted(file);
  }

  private List<String> incidents(String name) throws Exception {
    return Files.readAllLines(folder.resolve(name).resolve("incidents.csv"));
  }

  @Test
  void listsAndDrawsIncidentsAndRanksByEachView() throws Exception {
    assertThat(run(flooded() + into("a")))
        .containsPattern("AUC .*: score (1.000|0.99.), unlike .*, rare .*, burst (1.000|0.9..)")
        .contains("Flood, time 3001,", "<b>eve sent 200 edges to s1; <b>eve was new");
    assertThat(rows("a")).hasSize(4001).startsWith(HEADER + ",unlike,rare,burst");
    assertThat(incidents("a"))
        .startsWith("start,end,kind,edges,weight,description")
        .anyMatch(row -> row.startsWith("3001,3001,flood,200,"));
    assertThat(folder.resolve("a/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("&lt;b&gt;eve</text>")
        .doesNotContain("<b>eve");
  }

  @Test
  void anIncidentThatIsOpenAtTheEndIsReportedButNotSaved() throws Exception {
    String whole = run(flooded() + into("whole"));
    String saving = flooded() + into("resumed") + " -checkpoint (" + folder.resolve("saved") + ")";
    assertThat(run(saving + " -i 3100")).contains("sent 100 edges");
    assertThat(incidents("resumed")).anyMatch(row -> row.startsWith("3001,3001,flood,100,"));
    assertThat(run(saving).replace("resumed", "whole")).isEqualTo(whole);
    assertThat(incidents("resumed")).isEqualTo(incidents("whole"));
  }

  @Test
  void writesOnlyTheFlaggedRowsOrNone() throws Exception {
    run(flooded() + into("a"));
    List<String> flagged = rows("a").stream().filter(row -> !row.contains(",false,")).toList();
    List<String> incidents = incidents("a");
    run(flooded() + into("a") + " -scores flagged");
    assertThat(rows("a")).hasSizeGreaterThan(100).isEqualTo(flagged);
    run(flooded() + into("a") + " -scores none");
    assertThat(folder.resolve("a/scores.csv")).doesNotExist();
    assertThat(incidents("a")).isEqualTo(incidents);
  }

  @Test
  void anEmptyStreamGivesAHeader() throws Exception {
    assertThat(run(PLANTED + " -i 0" + into("a"))).startsWith("Read 0 graphs: could not test");
    assertThat(rows("a")).containsExactly(HEADER);
  }

  @Test
  void refusesAShareOfEverything() {
    assertThatThrownBy(() -> run(PLANTED + " -share 1"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("-share must be");
  }

  @Test
  void keepsAnEdgesDirectionAndSaysHowToUseItsClass() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("mail.csv"), "from,to,time,bad\nzoe,ann,1,0\nzoe,bo,2,1\n");
    String command =
        " -l EdgeSurprise -s (EdgeFileStream -f ("
            + file
            + ") -directed -classColumn bad%s)"
            + into("a");
    assertThat(result(command.formatted("")).toString()).contains("-normal CLASS");
    assertThat(rows("a").get(1)).contains(",zoe --> ann (a new vertex),");
    assertThat(result(command.formatted(" -normal 0")).toString())
        .contains("AUC")
        .doesNotContain("-normal CLASS");
  }
}
