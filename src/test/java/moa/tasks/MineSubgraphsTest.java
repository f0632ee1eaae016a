package moa.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MineSubgraphsTest {
  private static final String HEADER = "id,description,nodes,edges,s_abs,s_rel,c_abs,c_rel,counted";

  @TempDir Path folder;

  @BeforeEach
  void writeMolecules() throws IOException {
    Files.writeString(folder.resolve("in.smi"), "a,1.0,CCN\nb,0,CCO\nc,1,NCC\nd,0,CO\n");
  }

  private GraphTaskResult run(String options) {
    MineSubgraphs task = new MineSubgraphs();
    task.getOptions().setViaCLIString("-f (" + folder.resolve("in.smi") + ") " + options);
    return (GraphTaskResult) task.doTask();
  }

  @ParameterizedTest
  @CsvSource({
    "-m 2, C C-C C-O C-C-N",
    "-m 2 -k maximal, C-O C-C-N",
    "-m 2 -k frequent -minEdges 1, C-C C-N C-O C-C-N",
    "-m 2 -delta 0.25, C-C C-O C-C-N",
    "-m 2 -maxEdges 1, C C-C C-N C-O",
    "-top 3, C C-C C-O",
    "-top 3 -m 3, C C-C",
    "-m 0.75 -threads 1, C C-C"
  })
  void optionsChooseThePatterns(String options, String patterns) {
    assertThat(run(options).text().lines().skip(1).map(row -> row.split(",")[1]))
        .containsExactly(patterns.split(" "));
  }

  @Test
  void aStopNamesSettingsThatEndAndNoneThatIsSet() {
    assertThatThrownBy(() -> run("-m 1 -k frequent -budget 6"))
        .hasMessageEndingWith("-m 70% (2 patterns), or with -maxEdges 1 (6 patterns)");
    assertThat(run("-m 70% -k frequent -budget 6").text().lines()).hasSize(3);
    assertThat(run("-m 1 -k frequent -budget 6 -maxEdges 1").text().lines()).hasSize(7);
    assertThatThrownBy(() -> run("-m 1 -k frequent -budget 6 -maxEdges 5"))
        .hasMessageEndingWith("it ends with -m 70% (2 patterns)");
  }

  @Test
  void saysHowItReadTheSupport() {
    assertThat(run("-m 0.6").notes()).contains("Support 60% is a share: at least 3 of 4 graphs.");
    GraphTaskResult tooMany = run("-m 5000");
    assertThat(tooMany.text().strip()).isEqualTo(HEADER + ",smarts");
    assertThat(tooMany.notes()).contains("Support 5000 is a count, but there are only 4 graphs.");
  }

  @Test
  void findsTheFragmentsOfOneClassAndTheirGraphs() {
    Path table = folder.resolve("patterns.csv");
    Path holders = folder.resolve("holders.csv");
    run("-focus 1 -m 100% -maxComplement 1 -o (" + table + ") -holders (" + holders + ")");
    assertThat(table)
        .hasContent(
            HEADER
                + ",smarts\n1,C-C,2,1,2,100,1,50,2,[#6]-[#6]\n2,C-C-N,3,2,2,100,0,0,2,[#6]-[#6]-[#7]");
    assertThat(holders)
        .hasContent(
            "id,index,name,class,smiles\n1,1,a,1.0,CCN\n1,2,b,0,CCO\n1,3,c,1,NCC\n2,1,a,1.0,CCN\n2,3,c,1,NCC");
  }

  @ParameterizedTest
  @CsvSource({
    "-focus active, 'there are [1.0, 0, 1]'",
    "-maxComplement 2%, needs -focus",
    "-top 3 -k maximal, need a support",
    "-m 200%, is no support",
    "-k maximal -delta 0.1, closed patterns only"
  })
  void refusesOptionsThatMakeNoSense(String options, String cause) {
    assertThatThrownBy(() -> run(options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
