package graphstreams.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import graphstreams.InputException;
import graphstreams.drift.Table;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.mining.Pattern;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class CsvTest {
  @TempDir Path folder;

  private static String row(Object... cells) {
    return Csv.text(new Table("t", List.of("h"), List.of(Arrays.asList(cells)))).substring(2);
  }

  @Test
  void writesNumbersPlainly() {
    assertThat(row(3, -2L, 12_345_678.0, -0.0, 0.1 + 0.2, -100.0 / 3, 2.5e-5, 1e-30, 1e300))
        .isEqualTo("3,-2,12345678,0,0.3,-33.33333333,0.000025,1E-30,1E+300\n");
    assertThat(row(Double.NaN, null, Double.POSITIVE_INFINITY)).isEqualTo(",,Infinity\n");
  }

  @Test
  void defusesFormulasButNotNumbers() {
    assertThat(row("=1+1", "+a", "-1+1", "@x", "\t=1", "a=b", Time.ticks(-2.5)))
        .isEqualTo("'=1+1,'+a,'-1+1,'@x,'\t=1,a=b,-2.5\n");
  }

  @Test
  void textSurvivesARoundTrip() throws IOException {
    List<Object> cells = List.of("a,b", "say \"x\"", "two\nlines", "Zürich 東京");
    Path file = folder.resolve("new/t.csv");
    Csv.write(new Table("t", List.of("a", "b", "c", "d"), List.of(cells)), file);
    try (var reader = CsvReader.builder().ofCsvRecord(file)) {
      assertThat(reader.stream().toList().get(1).getFields()).isEqualTo(cells);
    }
  }

  @Test
  void aResumedFileKeepsItsColumns() {
    Path file = folder.resolve("old.csv");
    CsvFile.Mark mark;
    try (CsvFile csv = CsvFile.create(file, List.of("a,b", "c"))) {
      mark = csv.sync();
    }
    try (CsvFile csv = CsvFile.resume(file, mark)) {
      csv.write(List.of(1, 2, "added since"));
    }
    assertThat(file).hasContent("\"a,b\",c\n1,2");
  }

  @Test
  void thePatternTableGivesSharesInPercent() {
    Pattern pattern = new Pattern(Graph.edge("a", "b", "", false), 7, 100, 1, 8);
    assertThat(Csv.text(PatternTable.of(List.of(pattern))))
        .isEqualTo(
            "id,description,nodes,edges,s_abs,s_rel,c_abs,c_rel,counted\n1,a -- b,2,1,7,7,1,12.5,100\n");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "old");
    OutputFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.replace(file, failing))
        .isInstanceOf(InputException.class)
        .hasMessage("cannot write " + file + ": No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("t.csv");
  }

  @Test
  void anOutputIsNeverAnInputUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("changes.csv"), "a,b");
    OutputFolder output = new OutputFolder(folder.resolve("."), List.of(input));
    assertThatThrownBy(() -> output.file("changes.csv")).hasMessageContaining("is an input");
    assertThat(output.file("series.csv")).hasFileName("series.csv");
    assertThatThrownBy(() -> new OutputFolder(input, List.of()))
        .hasMessageContaining("not a folder");
  }

  @Test
  @Timeout(30)
  void rowsReachTheFileWhileTheWriterIsIdle() throws Exception {
    Path file = folder.resolve("t.csv");
    try (CsvFile csv = CsvFile.create(file, List.of("a"))) {
      csv.write(List.of(1));
      while (Files.size(file) < 4) {
        Thread.sleep(10);
      }
      assertThat(file).hasContent("a\n1\n");
    }
  }

  @Test
  void resumingDropsTheRowsAfterTheMark() {
    Path file = folder.resolve("t.csv");
    CsvFile.Mark mark;
    try (CsvFile csv = CsvFile.create(file, List.of("a"))) {
      csv.write(List.of("é"));
      mark = csv.sync();
      csv.write(List.of("lost"));
      assertThatThrownBy(() -> CsvFile.create(file, List.of("b")))
          .hasMessageEndingWith("another run is writing it");
    }
    try (CsvFile csv = CsvFile.resume(file, mark)) {
      csv.write(List.of(2));
    }
    assertThat(file).usingCharset("UTF-8").hasContent("a\né\n2\n");
  }
}
