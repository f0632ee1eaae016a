package graphstreams.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A refusal says what would work, and a sound file gets none. */
class RefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <?xml version="1.0"?>~<graphml>~<node id="a"/>~</graphml> | in no graph element
          <gexf>~<node id="a"/>~<node id="b"/>~</gexf>               | in no graph element
          <cml>~<molecule id="a"/>~</cml>                            | XML but not GraphML
          {"nodes": [1, 2],~"links": []}                             | jq -c '.links[]'
          [[1, 2],~[2, 3]]                                           | JSON without objects
          """)
  void namesAMarkupLanguage(String lines, String language, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("graphs.txt"), lines.replace('~', '\n'));
    assertThatThrownBy(() -> GraphFiles.read(file.toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(language);
  }

  @Test
  void aHeaderOverNamesOfSeveralWordsIsNoBadRecord(@TempDir Path folder) throws IOException {
    String text = "smiles name\nCCO ethyl alcohol\nCC(=O)O acetic acid\nCC(=O)OC methyl acetate\n";
    Path file = Files.writeString(folder.resolve("named.smi"), text);
    assertThat(GraphFiles.open(file.toString(), new GraphFileSettings().strict(true)).toList())
        .extracting(Graph::name)
        .containsExactly("ethyl alcohol", "acetic acid", "methyl acetate");
  }

  @Test
  void listsEveryExample() {
    String[] shipped = new File("examples/data").list((folder, name) -> !name.endsWith(".md"));
    assertThat(shipped).isNotEmpty();
    assertThatThrownBy(() -> GraphFiles.read("example:nci")).hasMessageContainingAll(shipped);
  }
}
