package moa.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The contrast, the report of a mined set, and the way back from their tables. */
class ContrastSubgraphsTest {
  private static final List<String> TAILS =
      List.of("C", "O", "S", "F", "Cl", "Br", "I", "P", "c1ccccc1", "C1CC1");

  @TempDir Path folder;

  @BeforeEach
  void writeMolecules() throws IOException {
    StringBuilder table = new StringBuilder("smiles,name,class,logS,batch\n");
    for (int t = 0; t < TAILS.size(); t++) {
      table.append("[N-]=[N+]=NC%s,<b>%d,<i>,-5.%d,%d\n".formatted(TAILS.get(t), t, t, t % 3));
      table.append("CC%s,plain%d,no,-1.%d,%d\n".formatted(TAILS.get(t), t, t, t % 3));
    }
    Files.writeString(folder.resolve("in.csv"), table + "CCCC,last,no,-1,0\n");
    Files.write(
        folder.resolve("azides.smi"), TAILS.stream().map(tail -> "[N-]=[N+]=NC" + tail).toList());
    Files.write(folder.resolve("others.smi"), TAILS.stream().map(tail -> "CC" + tail).toList());
    Files.writeString(
        folder.resolve("new.smi"), "C1CCCCC1 ring\nCCN=[N+]=[N-] azide\nCC[O-] ion\nCCO ethanol\n");
  }

  private GraphTaskResult run(GraphTask task, String options) {
    task.getOptions().setViaCLIString(options.replace("@", folder + "/"));
    return (GraphTaskResult) task.doTask();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-f @in.csv",
        "-f @in.csv -focus <i>",
        "-f @in.csv -classColumn logS -focus <-4",
        "-f @azides.smi -against @others.smi"
      })
  void findsTheAzideHoweverTheGroupsAreGiven(String options) throws IOException {
    assertThat(run(new ContrastSubgraphs(), options + " -o @out").text()).contains("(with azide)");
    List<String> rows = Files.readAllLines(folder.resolve("out/contrasts.csv"));
    assertThat(rows.get(0)).endsWith(",counted,smarts,odds_ratio,p_value,p_adjusted,headline");
    assertThat(rows.get(1)).contains(",4,3,10,100,0,0,10,", ",Infinity,").endsWith(",true");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("#ffe08a")
        .doesNotContain("<i>", "<b>0");
  }

  @Test
  void noFindingIsAnAnswerToo() {
    assertThat(
            run(new ContrastSubgraphs(), "-f @in.csv -classColumn batch -focus 1 -o @out").text())
        .startsWith("No pattern sets class 1 (6 molecules) apart from the rest (15)")
        .contains("Tested were");
    assertThat(folder.resolve("out/contrasts.csv")).content().hasLineCount(1).contains("smarts");
  }

  @ParameterizedTest
  @CsvSource({
    "-f @in.csv -classColumn batch, 'the classes are 0 (9), 1 (6), 2 (6)'",
    "-f @azides.smi, the input gives no classes",
    "-f @in.csv -focus no -against @others.smi, not both"
  })
  void asksWhatToCompare(String options, String message) {
    assertThatThrownBy(() -> run(new ContrastSubgraphs(), options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void headlinesAreFoundAgainInAnotherFile() {
    run(new ContrastSubgraphs(), "-f @in.csv -o @out -noReport");
    assertThat(
            run(new MatchPatterns(), "-f @new.smi -patterns @out/contrasts.csv -headlines").text())
        .isEqualTo("id,index,name,class,smiles\n1,2,azide,,CCN=[N+]=[N-]");
  }

  @ParameterizedTest
  @CsvSource({"'', ion ethanol", "-s (GraphFileStream -charges), ethanol"})
  void aTableIsMatchedAsItWasMined(String stream, String holders) throws IOException {
    Files.writeString(folder.resolve("two.smi"), "CCOC\nNCCO\n");
    Files.writeString(folder.resolve("new.smi"), "C1CCOC1 ring\nCC[O-] ion\nCCO ethanol\n");
    run(new MineSubgraphs(), stream + " -f @two.smi -m 2 -rings -o @mined.csv");
    assertThat(run(new MatchPatterns(), "-f @new.smi -patterns @mined.csv").text().lines().skip(1))
        .map(row -> row.split(",")[2])
        .containsExactly(holders.split(" "));
  }

  @Test
  void aBadPatternIsNamedByItsLine() throws IOException {
    Files.writeString(folder.resolve("own.csv"), "id;description\n7;C-C\n8;CCO\n");
    assertThatThrownBy(() -> run(new MatchPatterns(), "-f @new.smi -patterns @own.csv"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("own.csv line 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-report", "-o"})
  void aPageOfMinedPatternsIsAPage(String option) {
    run(new MineSubgraphs(), "-f @in.csv -m 2 " + option + " @page.html");
    assertThat(folder.resolve("page.html"))
        .content()
        .startsWith("<!DOCTYPE html>")
        .contains("with azide", "#ffe08a");
  }
}
