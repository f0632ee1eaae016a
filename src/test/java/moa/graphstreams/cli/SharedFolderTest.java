package moa.graphstreams.cli;

import static moa.graphstreams.cli.Outcome.run;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.output.FolderClaim;
import graphstreams.testing.Folders;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder holds the files of one run. */
class SharedFolderTest {
  private static final String FLIGHTS = "EdgeFileStream -f example:flights.csv.gz";

  @TempDir Path out;

  private Outcome task(String task, String stream) {
    return run(task, "-s", stream, "-o", out.toString());
  }

  @Test
  void aDetectorThatRefusesItsInputLateLeavesTheEarlierRunWhole() {
    task("MonitorGraphStream -l SeqDrift -i 40", FLIGHTS + " -w 1d").succeeded();
    Map<String, String> before = Folders.contents(out, "");
    assertThat(before).containsOnlyKeys("changes.csv", "series.csv", "shifts.csv", "report.html");
    task("MonitorGraphStream -l BlockShift -c \"" + out.resolve("saved") + "\"", FLIGHTS)
        .refused("BlockShift");
    assertThat(Folders.contents(out, "")).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MonitorGraphStream", "ScoreGraphOutliers", "CompareDetectors"})
  @SuppressWarnings("try")
  void aSecondTaskIsRefusedWhileTheFirstWrites(String task) {
    try (FolderClaim first = FolderClaim.on(out)) {
      task(task + " -i 10", FLIGHTS).refused("another run is writing to " + out);
    }
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aRefusedTaskLeavesNoFolder() {
    run("MonitorGraphStream -f absent.smi", "-o", out.resolve("a/b").toString())
        .refused("absent.smi");
    assertThat(out).isEmptyDirectory();
  }
}
