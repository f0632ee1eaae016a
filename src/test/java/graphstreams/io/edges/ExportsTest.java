package graphstreams.io.edges;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.io.EdgeFiles;
import graphstreams.io.FileCase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edge lists as logs, data frames, mail programs and Gephi write them. */
class ExportsTest extends FileCase {
  private void assertNoted(String words) {
    assertThat(notes).anyMatch(note -> note.contains(words));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#path\tconn / #fields\tts\tuid\tid.orig_h\tid.resp_h / #types\ttime\tstring\taddr\taddr"
            + " / 5\tCa\t1\t2 / 6\tCb\t2\t3 / #close\t2020",
        "# timestamp,user_a,user_b,rssi / 5,1,2,-80 / 6,2,3,-70",
        "# src dst time / 1\t2\t5 / 2\t3\t6",
        "user_id,item_id,timestamp,features / 1,2,5,0.1,0.2,0.3 / 2,3,6,0.1,0.2,0.3",
        "\"from\" \"to\" \"time\" / \"4\" 1 2 5 / \"9\" 2 3 6",
        "from\tto\ttime / 1\t1\t2\t5 / 2\t2\t3\t6",
        "from,to,time / 1,2.0,5 / 2,3.0,6",
        "from::to::time / 1::2::5 / 2::3::6",
        "from,to,time,body / 1,2,5,\"Hi, /  / x,y,7 / # bye\" / 2,3,6,\"\"\"a\"\" / b\"",
        "from,to,time,\"a long / name\" / 1,2,5,x / 2,3,6,y",
        "from,to,time,text / 1,2,5,\"a \\\"b\\\" c\" / 2,3,6,d",
        "from\tto\ttime\ttext / 1\t2\t5\t\"Hi\" she said / 2\t3\t6\td",
        "from,to,time,tags / 1,2,5,a;b;c / 2,3,6,d;e;f"
      })
  void twoEdgesInManyLayouts(String lines) {
    List<Graph> edges = edges(lines);
    assertThat(shapes(edges)).containsExactly("1 -- 2", "2 -- 3");
    assertThat(times(edges)).containsExactly("5", "6");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 12, 700})
  void aQuotedCellMayHoldAnyNumberOfLines(int length) {
    String body = "\"Rota:" + "\nann,bob,2019-03-01".repeat(length) + "\"";
    assertThat(shapes(edges("from,to,date,body" + ("\na,b,2020-01-01," + body).repeat(30))))
        .hasSize(30)
        .containsOnly("a -- b");
    assertThat(graphs("smiles,notes" + ("\n\"CCO\n\"," + body).repeat(30))).hasSize(30);
    assertThat(warnings).isEmpty();
  }

  @Test
  void extraCellsAreNotTrustedWhereTheyShiftAColumnInUse() {
    assertRefused(() -> edges("from,to,weight,time / a,b,1,5,7 / a,b,2,5,8"), "5 cells");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Mon, 2 Mar 2020 10:15:00 -0800 (PST)",
        "Mon, 02 Mar 2020 13:15 EST",
        "Mon Mar 02 18:15:00 +0000 2020",
        "Mon Mar  2 18:15:00 2020",
        "Mon Mar 2 19:15:00 2020 +0100",
        "Monday, March 2, 2020 6:15 PM",
        "Mon Mar 02 2020 10:15:00 GMT-0800 (Pacific Standard Time)",
        "[02/Mar/2020:11:15:00 -0700]",
        "2020-03-02 18:15:00 +0000 UTC",
        "2020-03-02T19:15+01:00[Europe/Paris]",
        "20200302T181500Z",
        "20200302 1815"
      })
  void oneMomentInManySpellings(String time) {
    assertThat(times(edges("from;to;date / a;b;" + time))).containsExactly("2020-03-02T18:15:00Z");
  }

  @Test
  void aDateMayComeInParts() {
    String lines = "year,month,day,hour,from,to / 2013,1,31,7,a,b / 2013,2,1,0,a,b";
    assertThat(times(edges(lines))).containsExactly("2013-01-31T07:00:00Z", "2013-02-01T00:00:00Z");
    assertThat(times(edges("date time src dst / 2020-03-02 18:15 a b")))
        .containsExactly("2020-03-02T18:15:00Z");
    edgeSettings.columns("from,to,year+month");
    assertThat(times(edges(lines))).containsExactly("2013-01-01T00:00:00Z", "2013-02-01T00:00:00Z");
  }

  @Test
  void dayNumbersAreDatesUnderADatesNameAndHintedAtElsewhere() {
    assertThat(times(edges("from,to,created / a,b,43892.5")))
        .containsExactly("2020-03-02T12:00:00Z");
    assertThat(times(edges("from,to,time / a,b,43892.5"))).containsExactly("43892.5");
    assertNoted("-timeFormat excel");
  }

  @Test
  void anUnknownSpellingAsksForAPattern() {
    String lines = "from,to,date / a,b,2020_03_02 18h15";
    assertRefused(() -> edges(lines), "'2020_03_02 18h15'", "-timeFormat");
    edgeSettings.timeFormat("yyyy_MM_dd HH'h'mm");
    assertThat(times(edges(lines))).containsExactly("2020-03-02T18:15:00Z");
  }

  @Test
  void clockTimesRunOnPastMidnight() {
    String lines = "time;from;to / 23:59:58.5;a;b / 0:00:01;a;b / 23:59:59;a;b / 0:00:02;a;b";
    String more = " / 0:00:03;a;b / 0:00:04;a;b";
    assertThat(times(edges(lines + more))).startsWith("86398.5", "86401", "86399", "86402");
    assertNoted("past midnight");
    edgeSettings.width("1min");
    assertThat(edges(lines + more)).hasSize(2);
  }

  @Test
  void aTwelveHourClockIsNoted() {
    edges("a,b,17/7/2017 11:59 / b,c,17/7/2017 12:30 / c,d,17/7/2017 1:05");
    assertNoted("runs back from 12 to 1");
    edges("a,b,17/7/2017 13:59 / b,c,17/7/2017 12:30 / c,d,17/7/2017 1:05");
    assertThat(notes).noneMatch(note -> note.contains("12 to 1"));
  }

  @Test
  void gephiGivesSetsOfTimesOrOfIntervals() {
    String head = "Source,Target,Id,timeset / ";
    assertThat(times(edges(head + "a,b,0,\"<[2010.0, 2011.0]>\" / b,c,1,<[2012.0]>")))
        .containsExactly("2010", "2011", "2012");
    assertThat(times(edges(head + "a,b,0,\"<[1.0, 2.0]; [5.0, 9.0]>\" / b,c,1,\"<[3.0, 4.0]>\"")))
        .containsExactly("1", "5", "3");
    assertNoted("start of each");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NA", "-", "nan", "NULL", "\\N", ""})
  void aMissingEndIsNoVertexHoweverOften(String mark) {
    assertThat(shapes(edges("from,to,time / ann,bob,1" + (" / ann," + mark + ",2").repeat(3))))
        .containsExactly("ann -- bob");
    assertNoted("without a source or a target, skipped: 3");
  }

  @Test
  void namibiaAndQuotedMarksAreNames() {
    assertThat(shapes(edges("from,to,time / ZA,NA,1"))).containsExactly("NA -- ZA");
    assertThat(shapes(edges("from,to,time / ann,\"NA\",1"))).containsExactly("NA -- ann");
    assertNoted("'NA', read as a vertex");
  }

  @Test
  void idsAreMendedOnlyWhereTheirSpellingsDiffer() {
    assertThat(shapes(edges("from,to,time / 100000,1e+05,1 / 7,1.2E+17,2")).get(0))
        .isEqualTo("100000 -- 100000");
    assertNoted("rounded");
    assertThat(edges("from,to,time / 1.0,2.0,1").get(0).vertexLabel(0)).isEqualTo("1.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "to | b@x.org, c@x.org | b@x.org | c@x.org",
        "to | Lee, B <b@x.org>; c@x.org | Lee, B <b@x.org> | c@x.org",
        "to | ['b', 'c'] | b | c",
        "to | a;z | a | z",
        "recipients | b; c | b | c"
      })
  void aListOfTargetsGivesAnEdgeToEach(String name, String list, String first, String second) {
    List<Graph> edges = edges("from," + name + ",time / a,z,1 / s,\"" + list + "\",2");
    assertThat(edges).extracting(edge -> edge.vertexLabel(1)).containsExactly("z", first, second);
    assertNoted("an edge to each: 1");
  }

  @Test
  void aCommaInANameIsNoList() {
    assertThat(edges("from,to,time / \"Lee, B\",\"Lee, C\",1")).hasSize(1);
    assertThat(notes).hasSize(1);
    assertThat(edges("from,to,time / a,\"Lee, C\",1")).hasSize(1);
    assertNoted("look like lists");
  }

  @Test
  void konectSaysItsSidesAndWeights() {
    edgeSettings.width("1d");
    Graph day = edges("% bip positive / 1 1 3 1190000000 / 1 2 1 1190000100").get(0);
    assertThat(day.vertexCount()).isEqualTo(3);
    assertThat(WeightsTest.weights(List.of(day))).containsExactly(3.0, 1.0);
    edges("user,item,time / 1,1,1190000000");
    assertNoted("give -bipartite");
  }

  @Test
  void aFolderHasASnapshotInEachFileEvenASilentOne() {
    String folder =
        Path.of(file("day1.csv", text("from,to,weight / a,b,2 / b,a,3").getBytes(UTF_8)))
            .resolveSibling(".")
            .toString();
    file("day2.csv", new byte[0]);
    file("day3.csv", text("from,to,weight").getBytes(UTF_8));
    List<Graph> days = EdgeFiles.read(folder, edgeSettings);
    assertThat(days).extracting(Graph::edgeCount).containsExactly(1, 0, 0);
    assertThat(days.get(0).weight(0)).isEqualTo(5);
    assertRefused(() -> EdgeFiles.open(folder, edgeSettings.width("7")), "-w");
  }
}
