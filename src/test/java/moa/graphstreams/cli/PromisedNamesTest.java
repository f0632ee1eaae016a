package moa.graphstreams.cli;

import static moa.graphstreams.cli.Outcome.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tasks, options, files and columns that users' scripts rely on, as a user types them. */
class PromisedNamesTest {
  private static final String PATTERNS = "id,description,nodes,edges,s_abs,s_rel,c_abs,c_rel";

  @TempDir static Path inputs;
  @TempDir Path out;

  @BeforeAll
  static void writeInputs() throws IOException {
    Files.writeString(inputs.resolve("molecules"), "CCO\nCCN\nOCCO\nCC=O\n".repeat(30));
    StringBuilder edges = new StringBuilder("from,to,when,kind\n");
    for (int i = 0; i < 120; i++) {
      edges.append("u" + i % 5 + ",v" + i % 7 + ",2020-01-" + (10 + i / 6) + ",call\n");
    }
    Files.writeString(inputs.resolve("edges"), edges);
  }

  private static String stream(String kind) {
    String edges = "EdgeFileStream -f \"" + inputs.resolve("edges") + "\"";
    return switch (kind) {
      case "molecules" -> "GraphFileStream -format smiles -f \"" + inputs.resolve(kind) + "\"";
      case "edges" -> edges + " -columns 1,2,3";
      default -> edges + " -columns from,to,when,kind -directed -w " + kind;
    };
  }

  private Outcome task(String task, String stream, String output) {
    return run(task, "-s", stream(stream), "-o", out.resolve(output).toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-m 10%", "-m 0.1 -k frequent", "-m 34 -k maximal", "-k closed -delta 0.1"})
  void minesIntoThePatternTable(String options) {
    task("MineSubgraphs -minEdges 1 -maxEdges 2 -threads 2 -i 99 " + options, "molecules", "p.csv")
        .succeeded();
    assertThat(out.resolve("p.csv")).content().startsWith(PATTERNS).contains(",C-C-O,3,2,50,");
  }

  @ParameterizedTest
  @CsvSource({
    "IncGraphMiner -m 20% -b 40, molecules",
    "WinGraphMiner -m 20% -b 40 -w 80, molecules",
    "AdaGraphMiner -m 20% -b 40, molecules",
    "SeqDriftGraphMiner -m 20% -b 40, molecules",
    "LiveGraphMiner -m 20% -b 40, molecules",
    "SeqDrift -confidence 0.05, 1h",
    "KARMA -b 5 -m 50% -minChange 0.2 -minGrowth 2 -maxEdges 2, 1d",
    "KARMA -b 5 -maxEdges -1, 1d",
    "BSC -confidence 0.05, 1w",
    "BlockShift -confidence 0.05, 1d",
    "SGDP, edges",
    "SGDD, edges",
    "BurstShift, edges",
    "DDM, 5min",
    "ADWINChangeDetector, 1mo",
    "example.Hub, 1d"
  })
  void monitorsIntoAFolder(String detector, String stream) {
    String saving = " -checkpointEvery 2000 -checkpoint \"" + out.resolve("saved") + "\"";
    task("MonitorGraphStream -l (" + detector + ")" + saving, stream, "").succeeded();
    assertThat(out.resolve("changes.csv"))
        .content()
        .startsWith("index,time,kind,score,description");
    assertThat(out.resolve("series.csv")).content().startsWith("index,time,");
    assertThat(out.resolve("report.html")).content().contains(detector.split(" ")[0]);
    assertThat(out.resolve("saved")).isNotEmptyFile();
    if (detector.contains("Miner")) {
      assertThat(out.resolve("patterns.csv")).content().startsWith(PATTERNS).contains(",C-C,");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"GOutlier", "NoveltyOutlier"})
  void scoresIntoAFolder(String scorer) {
    task("ScoreGraphOutliers -l " + scorer, "1d", "").succeeded();
    assertThat(out.resolve("scores.csv"))
        .content()
        .startsWith("index,time,score,outlier,description")
        .contains("\n1,2020-01-10");
    assertThat(out.resolve("report.html")).content().contains(scorer);
  }

  @Test
  void comparesIntoAFolder() {
    String known = stream("molecules") + " -changes 61";
    run("CompareDetectors -l DDM,SeqDrift -seeds 2", "-s", known, "-o", out.toString()).succeeded();
    assertThat(out.resolve("comparison.csv")).content().contains("DDM", "SeqDrift");
    assertThat(out.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void writesTheFormatOfTheExtension() {
    task("WriteGraphStream -i 2", "molecules", "two.gspan").succeeded();
    assertThat(out.resolve("two.gspan")).content().startsWith("t # ");
  }

  @ParameterizedTest
  @CsvSource({
    "MonitorGraphStream -l KARMA, molecules, KARMA",
    "MonitorGraphStream -l BSC, molecules, BSC",
    "MonitorGraphStream -l BlockShift, molecules, BlockShift",
    "MonitorGraphStream -l SGDP, molecules, has no time",
    "MonitorGraphStream -l SGDD, molecules, has no time",
    "MonitorGraphStream -l BurstShift, molecules, has no time",
    "MonitorGraphStream -l SeqDrift -measure gap, molecules, gap",
    "ScoreGraphOutliers -l GOutlier, molecules, vertices have names",
    "ScoreGraphOutliers -l NoveltyOutlier, molecules, vertices have names",
    "MonitorGraphStream -l BSC, edges, BSC",
    "MonitorGraphStream -l BlockShift, edges, BlockShift"
  })
  void aLearnerThatCannotWorkOnItsStreamSaysSo(String task, String stream, String reason) {
    task(task, stream, "").refused(reason);
  }
}
