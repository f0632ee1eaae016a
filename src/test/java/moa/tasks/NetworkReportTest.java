package moa.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import graphstreams.drift.VertexTable;
import graphstreams.graph.Time;
import graphstreams.run.Clock;
import graphstreams.run.Series;
import graphstreams.run.VertexFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** Names from a table, dates, and files for Gephi in the results on a network. */
class NetworkReportTest {
  @TempDir Path folder;

  /** The generator deals its vertices to its groups in turn. */
  private Path people() throws Exception {
    return Files.writeString(
        folder.resolve("people.csv"),
        IntStream.range(0, 149)
            .mapToObj(v -> "\"<P&" + v + ">\";" + v % 2 + ";v" + (v + 1) + ";team" + v % 5 + "\n")
            .collect(Collectors.joining("", "name;floor;id;team\n", "")));
  }

  private String monitor(String options) {
    MonitorGraphStream task = new MonitorGraphStream();
    task.getOptions().setViaCLIString(options);
    task.prepareForUse();
    return task.doTask().toString();
  }

  @ParameterizedTest
  @CsvSource({"NetworkPulse, fanout, gexf, event", "BlockShift, members, graphml, drift"})
  void alarmsAreNamedDatedAndSaved(String detector, String planted, String format, String kind)
      throws Exception {
    Path out = Files.createDirectory(folder.resolve("out"));
    Path earlier = Files.createFile(out.resolve("event-7." + format));
    Path own = Files.createFile(out.resolve("event-7-laid-out." + format));
    String stream = "generators.cd.RhythmGenerator -e 1500 -w 1 -p 31 -n 31 -d " + planted;
    String text =
        monitor(
            "-s (%s) -l %s -vertices %s -gephi %s -o %s"
                .formatted(stream, detector, people(), format, out));
    assertThat(text).contains("<P&", "graph 31 (time 2024-01-31T00:00:00Z): ");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("&lt;P&amp;", "lacks 1 of the stream&#39;s, such as &#39;v150", "2024-01-31: ")
        .doesNotContain("<P&");
    assertThat(earlier).doesNotExist();
    assertThat(own).exists();
    Path file = out.resolve(kind + "-31." + format);
    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(xml.getElementsByTagName("node").getLength()).isEqualTo(150);
    assertThat(xml.getElementsByTagName("edge").getLength()).isGreaterThan(500);
    assertThat(Files.readString(file)).contains("team4", "&#60;P&#38;7&#62;");
  }

  @Test
  void blocksAreNamedByTheAttributeThatSetsThemApart() throws Exception {
    Path out = folder.resolve("out");
    monitor(
        "-s (generators.cd.RhythmGenerator -e 1500 -w 1 -n 8) -l (BlockShift -k 5) -vertices %s -o %s"
            .formatted(people(), out));
    assertThat(Files.readAllLines(out.resolve("groups.csv")).subList(1, 6))
        .map(row -> row.replaceFirst(".*,(mostly )?team (team\\d),.*", "$2"))
        .containsExactlyInAnyOrder("team0", "team1", "team2", "team3", "team4");
    VertexTable table = VertexFile.read(people().toString());
    assertThat(table.describe(List.of("v1", "v2", "v6", "v7"))).isEqualTo("team team0 and team1");
    assertThat(table.describe(IntStream.range(1, 21).mapToObj(v -> "v" + v).toList())).isEmpty();
  }

  @Test
  void badTablesAndIdleOptionsAreRefused() throws Exception {
    Path twice = Files.writeString(folder.resolve("twice.csv"), "id,name\n1,Ann\n1,Bob\n");
    assertThatThrownBy(() -> VertexFile.read(twice.toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 3", "second");
    Path bare = Files.writeString(folder.resolve("bare.csv"), "1,Ann\n2,Bob\n");
    assertThatThrownBy(() -> VertexFile.read(bare.toString())).hasMessageContaining("no header");
    String stream = "-s generators.cd.RhythmGenerator ";
    assertThatThrownBy(() -> monitor(stream + "-l NetworkPulse -gephi gexf"))
        .hasMessageContaining("-o FOLDER");
    assertThatThrownBy(() -> monitor(stream + "-l KARMA -vertices " + people()))
        .hasMessageContaining("not for KARMA");
  }

  @Test
  void aThinnedSeriesStillDatesEverySnapshot() {
    Series series = new Series();
    IntStream.rangeClosed(1, 9000).forEach(t -> series.add(t, Time.epochSeconds(3600.0 * t), 0));
    Clock clock = new Clock(series.points());
    for (int t : new int[] {1, 8, 4321, 9000}) {
      assertThat(clock.at(t)).isEqualTo(Time.epochSeconds(3600.0 * t));
    }
    assertThat(clock.at(9001)).isNull();
  }

  @Test
  void edgesThatShareWholeTicksGetWholeTimes() {
    Series series = new Series();
    IntStream.rangeClosed(1, 9000)
        .forEach(edge -> series.add(edge, new Time(Math.floorDiv(edge, 3), false), 0));
    Clock clock = new Clock(series.points());
    for (int edge = 4300; edge < 4330; edge++) {
      double time = clock.at(edge).value();
      assertThat(time).isEqualTo(Math.rint(time)).isBetween(edge / 3.0 - 2, edge / 3.0 + 2);
    }
  }
}
