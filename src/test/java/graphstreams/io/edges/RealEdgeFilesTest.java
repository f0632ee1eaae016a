package graphstreams.io.edges;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import graphstreams.testing.Needs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference edge lists, against the counts that were published with them. */
@Tag("slow")
class RealEdgeFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "levant-cameo.tsv.gz          | ''    | ''     | 145709  | 777   | 1979-04-15 | 2011-11-30",
        "Gulf.dat.gz                  | ''    | yyMMdd | 57131   | 174   | 1979-04-15 | 1999-03-31",
        "out.opsahl-ucsocial.gz       | ''    | ''     | 59835   | 1899  | 2004-04-15 | 2004-10-25",
        "OCnodeslinks_chars.txt.gz    | ''    | ''     | 61734   | 1899  | 2004-03-23 | 2004-10-26",
        "LegisEdgelist.txt.gz         | 2,3,1 | ''     | 60396   | 225   | 0          | 11",
        "execs.email.linesnum.txt.gz  | ''    | ''     | 125409  | 184   | 1979-12-31 | 2002-06-21",
        "Primary_School.csv.gz        | ''    | ''     | 125773  | 242   | 2009-10-01 | 2009-10-02",
        "soc-sign-bitcoinotc.csv.gz   | ''    | ''     | 35592   | 5881  | 2010-11-08 | 2016-01-25"
      })
  void everyEdgeFileIsRead(
      String file,
      String columns,
      String times,
      int edges,
      int vertices,
      String first,
      String last) {
    List<Graph> graphs =
        EdgeFiles.read(
            data("" + file),
            new EdgeFileSettings().columns(columns).timeFormat(times).strict(true));
    Set<String> names = new HashSet<>();
    for (Graph graph : graphs) {
      names.add(graph.vertexLabel(graph.source(0)));
      names.add(graph.vertexLabel(graph.target(0)));
    }
    assertThat(graphs.size()).isEqualTo(edges);
    assertThat(names.size()).isEqualTo(vertices);
    assertThat(graphs.get(0).time()).asString().startsWith(first);
    assertThat(graphs.get(edges - 1).time()).asString().startsWith(last);
  }

  @Test
  void gulfHasItsActiveDaysAndLoops() {
    EdgeFileSettings settings = new EdgeFileSettings().timeFormat("yyMMdd");
    String file = data("Gulf.dat.gz");
    assertThat(
            EdgeFiles.read(file, settings.width("1d")).stream()
                .filter(day -> day.edgeCount() > 0)
                .count())
        .isEqualTo(7073);
    assertThat(EdgeFiles.read(file, settings.width("").dropLoops(true)).size())
        .isEqualTo(57131 - 384);
  }

  @Test
  void enronsEventsFallInTheirWeeks() {
    GraphSource weeks =
        EdgeFiles.open(
            data("execs.email.linesnum.txt.gz"),
            new EdgeFileSettings().width("1w").from("2000-01-03").events(data("enron-events.tsv")));
    assertThat(weeks.toList().get(0).time()).hasToString("2000-01-03T00:00:00Z");
    assertThat(weeks.knownChanges()).hasSize(25).startsWith(new KnownChange(3, "EBS Launch"));
  }

  private static String data(String file) {
    return Needs.sharedData("edges/" + file).toString();
  }
}
