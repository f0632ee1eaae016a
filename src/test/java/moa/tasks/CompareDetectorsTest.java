package moa.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import moa.options.ClassOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareDetectorsTest {
  private static final String DRAWN = "-s (generators.cd.DrawGenerator -f @a.smi,@b.smi -n 600)";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws Exception {
    Files.writeString(folder.resolve("a.smi"), "CC\nCCC\nCCCC\n");
    Files.writeString(folder.resolve("b.smi"), "CCCCCC\nCCCCCCC\n");
    Files.writeString(folder.resolve("ab.smi"), "CC\nCCC\n".repeat(200) + "CCCCC\n".repeat(400));
  }

  private GraphTaskResult run(String options) throws Exception {
    String command = "CompareDetectors " + options.replace("@", folder + "/");
    MainTask task = (MainTask) ClassOption.cliStringToObject(command, Task.class, null);
    return (GraphTaskResult) task.doTask();
  }

  @Test
  void scoresEachDetectorOnEachMeasureBesideATimer() throws Exception {
    String text =
        run(DRAWN + " -l (ADWINChangeDetector, SeqDrift -b 100) -m edges,vertices -n 3 -o @out")
            .text();
    List<String> rows = Files.readAllLines(folder.resolve("out/comparison.csv"));
    assertThat(rows).hasSize(6);
    assertThat(rows.get(0)).startsWith("detector,runs,changes,hits,misses,repeats,false_alarms,");
    assertThat(rows.get(1)).startsWith("ADWINChangeDetector on edges,3,3,3,0,0,0,1,1,1,0,");
    assertThat(rows.get(1)).contains(",3600,0,").endsWith(",150");
    assertThat(rows.get(4)).startsWith("SeqDrift -b 100 on vertices,3,3,3,0,0,0,");
    assertThat(rows.get(5)).startsWith("\"timer, every 151\",3,3,3,0,0,");
    assertThat(Files.readAllLines(folder.resolve("out/runs.csv"))).hasSize(1 + 5 * 2 * 3);
    assertThat(text).contains("| ADWINChangeDetector on edges ", "3/3", "within 150 graphs");
  }

  @Test
  void testsAFileOnceAndShufflesItForEverySeed() throws Exception {
    GraphTaskResult result = run("-s (GraphFileStream -f @ab.smi -changes 401) -n 4 -t 300");
    assertThat(result.text()).contains("Totals of 1 run.", "on 3200 steady graphs", "CusumDM on");
    assertThat(result.notes()).anyMatch(note -> note.contains("unseeded"));
    assertThat(run("-f @ab.smi -l SeqDrift -n 1").notes())
        .anyMatch(note -> note.contains("no known change"));
  }

  @Test
  void takesAnotherSteadyStreamAndNestedCommas() throws Exception {
    String text =
        run(DRAWN
                + " -l ((EnsembleDriftDetectionMethods -c DDM,RDDM), SeqDrift) -n 2"
                + " -steady (generators.cd.DrawGenerator -f @a.smi -n 250)")
            .text();
    assertThat(text).contains("-c DDM,RDDM on edges", "SeqDrift on edges", "on 500 steady graphs");
  }

  @Test
  void passesOnNoNoteOfAnUnusedDetector() throws Exception {
    String stream = "-s (generators.cd.BlockModelGenerator -v 20 -e 3 -n 20 -p 10)";
    assertThat(run(stream + " -l (KARMA -b 5 -x 1) -n 1").notes()).isEmpty();
  }

  @Test
  void saysWhatIsWrong() {
    assertThatThrownBy(() -> run(DRAWN + " -l DDM -m gap")).hasMessageStartingWith("DDM on gap: ");
    assertThatThrownBy(() -> run(DRAWN + " -maxPool 1000")).hasMessageContaining("-maxPool");
    assertThatThrownBy(() -> run(DRAWN + " -l DDM -steady" + DRAWN.substring(2)))
        .hasMessageContaining("known change at graph 601");
  }
}
