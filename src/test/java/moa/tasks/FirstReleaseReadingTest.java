package moa.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The checkpoint was made by release 1.0.0, after 30 molecules of a file that it read otherwise.
 */
class FirstReleaseReadingTest {
  private static final String ROWS =
      """
      CN(=O)=O,CHEMBL1,,2020-01-31
      C[S+](C)[O-],CHEMBL2,dmso,2020-02-01
      N->[Pt],CHEMBL3,,2020-02-02
      CCO,CHEMBL4,,soon
      """;

  @TempDir Path folder;

  private String run(String options) {
    MonitorGraphStream task = new MonitorGraphStream();
    task.getOptions()
        .setViaCLIString("-l SeqDrift -f (" + folder.resolve("a.csv") + ") " + options);
    return ((GraphTaskResult) task.doTask()).text();
  }

  @Test
  void aRunOfTheFirstReleaseGoesOnReadingAsItDid() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "smiles,chembl id,name,date\n" + ROWS.repeat(40));
    Path old = folder.resolve("old");
    Files.copy(Path.of("src/test/resources/molecules/respelt.v1.checkpoint"), old);
    assertThat(run("-c (" + old + ") -i 50")).startsWith("Read 50 graphs");
    assertThat(run("-c (" + old + ")")).startsWith("Read 80 graphs");

    Path fresh = folder.resolve("new");
    assertThat(run("-c (" + fresh + ") -i 50")).startsWith("Read 50 graphs");
    assertThat(run("-c (" + fresh + ")")).startsWith("Read 160 graphs");
  }
}
