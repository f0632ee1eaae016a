package moa.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    var task =
        (Task) ClassOption.cliStringToObject("ScoreGraphOutliers" + options, Task.class, null);
    return ((GraphTaskResult) task.doTask()).text();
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
  @ValueSource(strings = {"GOutlier", "NoveltyOutlier"})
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

  @Test
  void anEmptyStreamGivesAHeader() throws Exception {
    assertThat(run(PLANTED + " -i 0" + into("a"))).startsWith("Read 0 graphs: no outlier.");
    assertThat(rows("a")).containsExactly(HEADER);
  }

  @Test
  void refusesAShareOfEverything() {
    assertThatThrownBy(() -> run(PLANTED + " -share 1"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("-share must be");
  }
}
