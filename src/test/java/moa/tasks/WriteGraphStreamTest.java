package moa.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import graphstreams.io.GraphFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriteGraphStreamTest {
  @TempDir Path folder;

  private static GraphTaskResult run(String options) {
    WriteGraphStream task = new WriteGraphStream();
    task.getOptions().setViaCLIString(options);
    return (GraphTaskResult) task.doTask();
  }

  @Test
  void aSocialNetworkBecomesNelist() throws IOException {
    Path network = Files.writeString(folder.resolve("follows.txt"), "1 2\n1 3\n2 3\n");
    Path nel = folder.resolve("new/stars.nel");
    run("-s (GraphFileStream -format stars -f (" + network + ")) -o (" + nel + ")");
    assertThat(nel)
        .hasContent("v 1 1\nv 2 2\nv 3 3\ne 1 2\ne 1 3\ng 1\n\nv 1 2\nv 2 3\ne 1 2\ng 2\n\n");
  }

  @Test
  void theExtensionChoosesFormatAndCompression() throws IOException {
    Path file = folder.resolve("nci.gspan.gz");
    GraphTaskResult result = run("-f example:nci.smi.gz -i 50 -o (" + file + ")");
    assertThat(result.text()).startsWith("Wrote 50 graphs");
    assertThat(result.notes()).anyMatch(note -> note.contains("names left out"));
    assertThat(Files.readAllBytes(file)).startsWith(0x1f);
    assertThat(GraphFiles.read(file.toString())).hasSize(50);
  }

  @Test
  void withoutAFileItPrints() {
    assertThat(run("-f example:nci.smi.gz -i 1").text()).isEqualTo("C-C1=C-C(=O)-C=C-C-1=O\t1");
    assertThat(run("-f example:nci.smi.gz -i 1 -format gspan").text()).startsWith("t # 0\nv 0 C\n");
  }

  @Test
  void aFailureLeavesFilesAsTheyWere() throws IOException {
    Path input = Files.writeString(folder.resolve("a.smi"), "CCO\n");
    Path old = Files.writeString(folder.resolve("old.csv"), "old");
    for (Path output : new Path[] {input, old, folder.resolve("a.png"), input.resolve("b.nel")}) {
      assertThatThrownBy(() -> run("-f (" + input + ") -o (" + output + ")"))
          .isInstanceOf(InputException.class);
    }
    assertThat(input).hasContent("CCO");
    assertThat(old).hasContent("old");
  }
}
