package graphstreams.explore;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.io.molecules.MoleculePreview;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassColumnTest {
  @TempDir Path folder;

  /** The columns are a number, one of three words, a bit and another number. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MolWt,activity,HIV_active,TPSA | '' | HIV_active
          MolWt,activity,HIV_active,TPSA | CA | activity
          MolWt,activity,flag,TPSA | 1 | flag
          predicted logS,vendor,test set,measured logS | '' | measured logS
          predicted logS,vendor,flag,measured logS | <-4 | measured logS
          MolWt,vendor,train fold,TPSA | '' | none
          """)
  void theOutcomeIsFoundByItsTitleOrByTheFocus(String titles, String focus, String expected)
      throws IOException {
    StringBuilder rows = new StringBuilder("smiles," + titles + "\n");
    for (int i = 0; i < 60; i++) {
      rows.append(
          "CCO,%d.5,%s,%d,-%d.25\n"
              .formatted(i * 7 % 53, List.of("CA", "CM", "CI").get(i % 3), i % 2, i * 11 % 47));
    }
    MoleculePreview table =
        MoleculePreview.ofSmiles(Files.writeString(folder.resolve("t.csv"), rows).toString());
    assertThat(
            ClassColumn.likeliest(table, focus).map(MoleculePreview.Column::title).orElse("none"))
        .isEqualTo(expected);
  }
}
