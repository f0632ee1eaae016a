package graphstreams.io.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.io.EdgeFiles;
import graphstreams.io.FileCase;
import graphstreams.io.GraphFiles;
import graphstreams.io.Samples;
import graphstreams.io.bytes.Packed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderSourceTest extends FileCase {
  private static final String EARLY = "source,target\na,b\nb,c\n";
  private static final String LATE = "source,target\na,c\n";

  /** The files are given as name, text, name, text and so on. */
  private String folder(String... files) {
    String last = "";
    for (int i = 0; i < files.length; i += 2) {
      last = file(files[i], files[i + 1].getBytes(UTF_8));
    }
    return Path.of(last).getParent().toString();
  }

  private List<Graph> snapshots(String folder) {
    return all(EdgeFiles.open(folder, edgeSettings));
  }

  @ParameterizedTest
  @CsvSource({
    "2020-01-31.csv, 2020-02-01.csv, 2020-01-31T00:00:00Z",
    "as19971108.txt, as19971109.txt, 1997-11-08T00:00:00Z",
    "net2_2020_9_30.txt, net2_2020_10_1.txt, 2020-09-30T00:00:00Z",
    "log-2020-01-31T0930.csv, log-2020-01-31T1000.csv, 2020-01-31T09:30:00Z",
    "m2019-12.csv, m2020-01.csv, 2019-12-01T00:00:00Z",
    "12-2019.csv, 01-2020.csv, 2019-12-01T00:00:00Z",
    "31-01-2020.csv, 01-02-2020.csv, 2020-01-31T00:00:00Z",
    "1600000000.csv, 1600003600.csv, 2020-09-13T12:26:40Z",
    "trade1999.csv, trade2000.csv, 1999",
    "v2-day9.csv, v2-day10.csv, 9",
    "s1e9.csv, s2e1.csv, 1"
  })
  void theNamesGiveOrderAndTime(String early, String late, String time) {
    List<Graph> read =
        snapshots(folder(late, LATE, early, EARLY, "README.md", "hi", ".DS_Store", "\0"));
    assertThat(shapes(read)).containsExactly("a -- b; b -- c", "a -- c");
    assertThat(times(read)).first().isEqualTo(time);
    assertThat(notes).first().asString().contains("2 files as snapshots", "no data: 1");
  }

  @Test
  void anArchiveIsAFolderAndAnEmptyFileASilentPeriod() throws IOException {
    String[] files = {"d/3.csv", LATE, "d/2.csv", "", "d/1.csv", EARLY};
    for (String folder :
        List.of(file("a.zip", Packed.zip(files)), file("a.tar", Packed.tar(files)))) {
      assertThat(snapshots(folder)).extracting(Graph::edgeCount).containsExactly(2, 0, 1);
    }
  }

  @Test
  void filesThatAreNoSeriesAreAQuestion() {
    String folder = folder("edges.csv", EARLY, "nodes.csv", "id,name\na,Ann\n");
    assertRefused(() -> snapshots(folder), "not named alike", "edges.csv");
    assertRefused(() -> GraphFiles.read(folder), "EdgeFileStream", "edges.csv");
  }

  @Test
  void thePartsOfOneTableAreNoSnapshots() {
    String folder = folder("part-00000.csv", EARLY, "part-00001.csv", LATE, "_SUCCESS", "");
    assertRefused(() -> snapshots(folder), "parts of one table");
  }

  @Test
  void anOpenOrderOfDayAndMonthIsAQuestion() {
    String folder = folder("01-02-2020.csv", LATE, "02-01-2020.csv", EARLY);
    assertRefused(() -> snapshots(folder), "-timeFormat dayFirst");
    edgeSettings.timeFormat("dayFirst");
    assertThat(snapshots(folder)).extracting(Graph::edgeCount).containsExactly(2, 1);
  }

  @Test
  void graphFilesFollowOneAnother() {
    String gexf = text(Samples.GEXF.lines);
    List<Graph> read = all(GraphFiles.open(folder("2021-06.gexf", gexf, "2021-05.gexf", gexf)));
    assertThat(read).extracting(Graph::name).containsExactly("2021-05.gexf", "2021-06.gexf");
    assertThat(times(read)).containsExactly("2021-05-01T00:00:00Z", "2021-06-01T00:00:00Z");
    assertThat(notes).anyMatch(note -> note.endsWith("read as GEXF (and so in 1 more)"));
  }
}
