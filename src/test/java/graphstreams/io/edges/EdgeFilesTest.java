package graphstreams.io.edges;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.graph.Time;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import graphstreams.io.FileCase;
import graphstreams.io.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeFilesTest extends FileCase {
  private static Graph edge(String source, String target, double time) {
    return Graph.edge(source, target, "", false).at(Time.ticks(time));
  }

  @Test
  void namesAreText() {
    assertThat(edges("from,to,time / 8812003400771,5520011900342,70"))
        .containsExactly(edge("8812003400771", "5520011900342", 70));
    assertThat(edges("F# OCaml 1 / OCaml C 2"))
        .containsExactly(edge("F#", "OCaml", 1), edge("OCaml", "C", 2));
    assertThat(edges("src,dst,t / 007,7,1")).containsExactly(edge("007", "7", 1));
    assertThat(edges("\"x\";\"y\";1 / \"x\";z;2"))
        .containsExactly(edge("x", "y", 1), edge("x", "z", 2));
    assertThat(edges("\"a, \"\"b\"\"\" , \"c / d\" ,1 / e,f,2 / e,f,3"))
        .startsWith(edge("a, \"b\"", "c\nd", 1));
    assertThat(edges("zoe\u0301,zoé,1").get(0).vertexCount()).isEqualTo(1);
    assertThat(edges("#java,#jvm,1")).containsExactly(edge("#java", "#jvm", 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFSource,Target,Time / 1,2,5",
        "Source, Target, Time / 1, 2, 5",
        "TIMESTAMP;Recipient;Sender / 5;2;1",
        "date\torigin\tdestination / 5\t1\t2",
        "src   dst  time /  1 \t 2   5 ",
        "Calls in May, 2020 /  / from,to,time / 1,2,5",
        "Calls in 2020 / from to time / 1 2 5",
        "sep=; / from;to;time / 1;2;5 / ;;",
        "Calls,, / ,, / from,to,time,, / 1,2,5,,",
        "# calls / % of May / from|to|time / 1|2|5",
        "# src dst time / 1 2 5",
        ",caller,callee,weight,when / 0,1,2,9,5",
        "% asym positive / 1 2 9 5",
        "Calls / from;to;t / 1;2;5,0"
      })
  void tablesAsPeopleWriteThem(String lines) {
    assertThat(edges(lines)).containsExactly(edge("1", "2", 5));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "70 | 70",
        "-0.25 | -0.25",
        "1,5 | 1.5",
        "1583775900 | 2020-03-09T17:45:00Z",
        "1,583,775,900 | 2020-03-09T17:45:00Z",
        "1.583.775.900,25 | 2020-03-09T17:45:00.250Z",
        "1.5837759E+09 | 2020-03-09T17:45:00Z",
        "1583775900.25 | 2020-03-09T17:45:00.250Z",
        "1583775900123 | 2020-03-09T17:45:00.123Z",
        "20200309 | 2020-03-09T00:00:00Z",
        "2020-03-09 | 2020-03-09T00:00:00Z",
        "2020-03-09 17:45:00 | 2020-03-09T17:45:00Z",
        "2020-03-09T17:45:00.5Z | 2020-03-09T17:45:00.500Z",
        "2020-03-09T17:45+01:00 | 2020-03-09T16:45:00Z",
        "2020-03-09 17:45:00 -0530 | 2020-03-09T23:15:00Z",
        "2001/01/31 14:05 | 2001-01-31T14:05:00Z",
        "31.01.2001 | 2001-01-31T00:00:00Z",
        "1/31/01 12:05 AM | 2001-01-31T00:05:00Z",
        "06/15/1998-07:55 | 1998-06-15T07:55:00Z",
        "3-Apr-79 | 1979-04-03T00:00:00Z",
        "April 3, 2020 2:05 pm | 2020-04-03T14:05:00Z"
      })
  void timesAreKnownByTheirLooks(String written, String meant) {
    assertThat(times(edges("a;b;" + written))).containsExactly(meant);
  }

  @Test
  void aDateAndItsClockTimeBelongTogether() {
    for (String lines :
        List.of(
            "a,b,2020-03-09 17:45:00",
            "from,to,Date / a,b,43899.7395833333",
            "A title / a,b,2020-03-09T17:45",
            "a b 2020-03-09 17:45",
            "from,to,date,time / a,b,2020-03-09,17:45")) {
      assertThat(times(edges(lines))).containsExactly("2020-03-09T17:45:00Z");
    }
  }

  @Test
  void dayOrMonthFirstIsSettledByTheFileOrAskedFor() {
    assertRefused(() -> edges("a,b,03/04/2020"), "day-first or month-first?", "-timeFormat");
    String unclear = "a,b,03/04/2020 / ".repeat(2000);
    assertThat(times(edges(unclear + "a,b,13/04/2020"))).startsWith("2020-04-03T00:00:00Z");
    assertThat(times(edges(unclear + "a,b,04/13/2020"))).startsWith("2020-03-04T00:00:00Z");
    edgeSettings.timeFormat("dayFirst");
    assertThat(times(edges("a,b,03/04/2020"))).containsExactly("2020-04-03T00:00:00Z");
  }

  @Test
  void theDayAfterThe31stIsTheFirst() {
    assertThat(
            times(
                edges(
                    "from,to,time / a,b,07/31/1998-23:59 / a,b,07/31/1998-23:59 / a,b,07/32/1998-05:32 / a,b,06/32/1998-00:00")))
        .hasSize(3)
        .endsWith("1998-07-31T23:59:00Z", "1998-08-01T05:32:00Z");
    assertThat(notes).anyMatch(note -> note.endsWith("1st of the next month: 1"));
  }

  @Test
  void aPatternReadsTheRest() {
    assertThat(times(edges("790415 a b"))).containsExactly("790415");
    assertThat(notes.get(0)).contains("-timeFormat yyMMdd");
    edgeSettings.timeFormat("yyMMdd");
    assertThat(times(edges("790415 a b / 050101 a b / 050231 a b")))
        .containsExactly("1979-04-15T00:00:00Z", "2005-01-01T00:00:00Z");
    assertThat(warnings).singleElement().asString().contains("line 3", "'050231' is no time");
    edgeSettings.timeFormat("when");
    assertRefused(() -> edges("a,b,1"), "-timeFormat 'when'");
  }

  @Test
  void theTimeColumnIsFoundOrAskedFor() {
    assertThat(edges("20 1 2 / 20 2 3 / 40 3 1")).startsWith(edge("1", "2", 20));
    assertThat(notes.get(0)).contains("from column 2 to column 3, times in column 1");
    assertThat(edges("3 2 1 / 1 3 2 / 2 1 3")).startsWith(edge("3", "2", 1));
    assertRefused(() -> edges("1 2 50 / 1 3 20 / 2 3 30 / 3 1 10"), "-columns");
    assertRefused(() -> edges("a,b,4,7"), "any of the columns 3, 4", "-columns");
    assertRefused(() -> edges("a,b,c / d,e,f"), "no column holds times");
    assertRefused(() -> edges("1 2 / 2 3"), "-columns 1,2");
    assertRefused(() -> edges(Samples.GSPAN.lines), "whole graphs");
  }

  @Test
  void columnsGoByNameOrNumber() {
    String lines = "kind,b,a,at,verdict / likes,y,x,3,fine";
    edgeSettings.columns("A,2,at,kind").classColumn("verdict").directed(true);
    assertThat(edges(lines))
        .containsExactly(Graph.edge("x", "y", "likes", true).with(Time.ticks(3), null, "fine"));
    edgeSettings.columns("a,b,when");
    assertRefused(() -> edges(lines), "no column 'when'", "'verdict'");
    edgeSettings.columns("1,1,2");
    assertRefused(() -> edges(lines), "twice");
    edgeSettings.columns("1,2").classColumn("");
    assertThat(times(edges("a,b / b,c"))).containsExactly("1", "2");
  }

  @Test
  void aBadRowCostsOnlyItself() {
    assertThat(
            edges(
                "from,to,time / a,b,1 / \"a,b,2 / \"c\",d,3 / a,,4 / Smith, J,b,5 / a,b,soon / a,b,7 / a,b,8 / #a,b,9"))
        .containsExactly(
            edge("a", "b", 1), edge("c", "d", 3), edge("a", "b", 7), edge("a", "b", 8));
    assertThat(warnings).hasSize(4);
    assertThat(notes).anyMatch(note -> note.contains("comments that look like rows"));
  }

  @Test
  void snapshotsIncludeTheSilentOnes() {
    edgeSettings.width("1");
    assertThat(edges("a,b,10 / a,b,13")).extracting(Graph::edgeCount).containsExactly(1, 0, 0, 1);
    assertThat(edges("a,b,1 / a,c,1 / b,c,1 / a,b,2"))
        .extracting(Graph::edgeCount)
        .containsExactly(3, 1);
    assertThat(edges("a,b,2020-02-28 / a,b,2020-03-01")).hasSize(3);
    assertRefused(() -> edges("a,b,1 / a,b,90000000"), "silent snapshots", "-w");
    edgeSettings.width("0.1");
    assertThat(times(edges("a,b,0.1 / a,b,0.3"))).containsExactly("0.1", "0.2", "0.3");
  }

  @Test
  void aPlainWidthCountsTheFilesOwnUnitFromItsFirstEdge() {
    edgeSettings.width("7");
    for (long start : new long[] {1, 1_600_000_000, 1_600_000_000_001L}) {
      StringBuilder lines = new StringBuilder();
      for (int i = 0; i < 700; i++) {
        lines.append("a,v").append(i).append(',').append(start + i).append('\n');
      }
      assertThat(edges(lines.toString())).hasSize(100).allMatch(graph -> graph.edgeCount() == 7);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "5min, 2020-01-29T17:45:00Z, 9508",
    "1h, 2020-01-29T17:00:00Z, 794",
    "1d, 2020-01-29T00:00:00Z, 34",
    "1w, 2020-01-27T00:00:00Z, 6",
    "1mo, 2020-01-01T00:00:00Z, 3",
    "1y, 2020-01-01T00:00:00Z, 1"
  })
  void otherWidthsFollowTheCalendar(String width, String start, int count) {
    edgeSettings.width(width);
    List<String> times = times(edges("a,b,2020-01-29 17:47 / a,b,2020-03-02 18:00"));
    assertThat(times.get(0)).isEqualTo(start);
    assertThat(times.size()).isEqualTo(count);
  }

  @Test
  void aWidthMustFitTheTimes() {
    edgeSettings.width("1d");
    assertRefused(() -> edges("a,b,1"), "plain numbers", "-timeFormat seconds");
    for (String width : List.of("0", "-1", "1m", "0d", "1e999")) {
      edgeSettings.width(width);
      assertRefused(() -> edges("a,b,1"), "-w takes");
    }
  }

  @Test
  void theOrderOfTheRowsDoesNotChangeTheSnapshots() {
    Random random = new Random(5);
    for (int round = 0; round < 60; round++) {
      edgeSettings.width(round % 3 == 0 ? "0.3" : "4").directed(round % 2 == 0).normalClass("0");
      List<String> rows = new ArrayList<>();
      int tenths = random.nextInt(100) - 50;
      for (int i = 0; i < 80; i++) {
        tenths += random.nextInt(4) == 0 ? random.nextInt(60) : 0;
        rows.add(
            random.nextInt(6)
                + ","
                + random.nextInt(6)
                + ","
                + tenths / 10.0
                + ","
                + random.nextInt(2)
                + ","
                + random.nextInt(3));
      }
      List<Graph> sorted = snapshots(rows);
      Collections.swap(rows, 40, 45);
      assertThat(snapshots(rows)).isEqualTo(sorted);
      Collections.reverse(rows);
      assertThat(snapshots(rows)).isEqualTo(sorted);
      Collections.shuffle(rows, random);
      assertThat(snapshots(rows)).isEqualTo(sorted);
    }
    assertThat(warnings).isEmpty();
  }

  private List<Graph> snapshots(List<String> rows) {
    return edges("from,to,time,label,class\n" + String.join("\n", rows));
  }

  @Test
  void singleEdgesKeepTheirOrderAndTheirEnds() {
    assertThat(edges("z,a,5 / b,a,2")).containsExactly(edge("z", "a", 5), edge("b", "a", 2));
    assertThat(notes).anyMatch(note -> note.contains("earlier than the one before"));
  }

  @Test
  void aSnapshotWithAnOutlierIsOne() {
    edgeSettings.normalClass("-");
    assertRefused(() -> edges("a,b,1,-"), "-normal", "-classColumn");
    edgeSettings.width("1").classColumn("4");
    assertThat(edges("a,b,1,- / a,c,1,- / a,d,1,smurf / a,b,3,-"))
        .extracting(Graph::classLabel)
        .containsExactly("smurf", null, "-");
  }

  @Test
  void rangeLoopsAndSides() {
    String lines = "1,1,2020-01-01 / 1,2,2020-01-02 23:59 / 2,1,2020-01-03";
    edgeSettings.from("2020-01-02").to("2020-01-02");
    assertThat(shapes(edges(lines))).containsExactly("1 -- 2");
    edgeSettings.from("2021-01-01").to("");
    assertRefused(() -> edges(lines), "leaves none of its 3 edges");
    edgeSettings.from("2020");
    assertRefused(() -> edges(lines), "-from '2020'", "a date");
    edgeSettings.from("").dropLoops(true);
    assertThat(edges(lines)).hasSize(2);
    assertThat(notes).anyMatch(note -> note.endsWith("loops dropped: 1"));
    edgeSettings.bipartite(true);
    assertThat(edges(lines).get(0).vertexCount()).isEqualTo(2);
  }

  @Test
  void knownChangesComeByNumberOrByDate() {
    String lines = "a,b,2020-01-01 / a,b,2020-01-02 09:00 / a,b,2020-01-05";
    String dated = "Date;Event / 2020-01-02 12:00;noon, or so / 2019-01-01;early / 2021-01-01;late";
    assertThat(changes(lines, dated)).containsExactly(new KnownChange(3, "noon, or so"));
    assertThat(notes)
        .contains(
            "known changes before the first graph: 1", "known changes after the last graph: 1");
    edgeSettings.width("1d").changes(List.of(4L));
    assertThat(changes(lines, dated)).extracting(KnownChange::index).containsExactly(2L, 4L);
    assertThat(changes(lines, "5 the end / 2 a start, of sorts"))
        .extracting(KnownChange::label)
        .containsExactly("a start, of sorts", "known change", "the end");
    edgeSettings.width("").changes(List.of());
    assertThat(changes("a,b,10 / a,b,20", "time,label / 15,x"))
        .containsExactly(new KnownChange(2, "x"));
    assertRefused(() -> changes("a,b,10", dated), "not both dates");
    assertRefused(() -> changes(lines, "1,a / 2,b / soon,c"), "line 3");
  }

  @Test
  void aRowWithAnExtraCellIsNotReadAsAnotherEdge() {
    assertThat(edges("from,to,time / a,b,1 / a,3,4,5 / a,b,6"))
        .containsExactly(edge("a", "b", 1), edge("a", "b", 6));
    assertThat(warnings).singleElement().asString().contains("line 3");
  }

  @Test
  void theColumnsOfEventsGoByName() {
    String lines = "a,b,10 / a,b,20 / a,b,30";
    assertThat(changes(lines, "event,kind,time / strike,x,15"))
        .containsExactly(new KnownChange(2, "strike"));
    assertThat(changes(lines, "label,graph / first,1 / last,3"))
        .containsExactly(new KnownChange(1, "first"), new KnownChange(3, "last"));
    assertThat(changes(lines, "what,time / first,10")).containsExactly(new KnownChange(1, "first"));
    assertThat(notes).noneMatch(note -> note.contains("known changes"));
    assertRefused(() -> changes(lines, "graph,label"), "events");
  }

  @Test
  void changesByNumberNeedNoFileAndThoseBeyondTheEndAreCounted() {
    GraphSource source =
        EdgeFiles.open(file("a,b,1 / a,b,2"), edgeSettings.changes(List.of(9L, 2L, 3L)));
    assertThat(source.notes()).noneMatch(note -> note.contains("known changes"));
    all(source);
    assertThat(source.knownChanges()).extracting(KnownChange::index).containsExactly(2L, 3L, 9L);
    assertThat(notes).contains("known changes after the last graph: 2");
    changes("a,b,1 / a,b,2", "time,label / 7,late");
    assertThat(notes).contains("known changes after the last graph: 3");
  }

  @Test
  void aRowWithBlanksKeepsQuotedNamesAndClockTimesWhole() {
    assertThat(edges("\"a b\" \"c d\" 1 / e f 2"))
        .containsExactly(edge("a b", "c d", 1), edge("e", "f", 2));
    assertThat(times(edges("a b 1/31/01 2:05 PM / a b 1/31/01 2:05 AM")))
        .containsExactly("2001-01-31T14:05:00Z", "2001-01-31T02:05:00Z");
  }

  @Test
  void aDateIsJoinedOnlyToAClockTime() {
    assertThat(times(edges("2020-03-09,a,b"))).containsExactly("2020-03-09T00:00:00Z");
    edgeSettings.columns("2,3,4").width("3600");
    assertThat(edges("17:00,a,b,2020-03-09,17:00 / 19:00,a,b,2020-03-09,19:00")).hasSize(3);
    assertThat(edges("time,a,b,date / 17:00,a,b,2020-03-09 / 19:00,a,b,2020-03-09")).hasSize(3);
  }

  @Test
  void ofTwoColumnsOfNumbersTheOneWithDatesIsTheTime() {
    assertThat(times(edges("a,b,7,1583775900"))).containsExactly("2020-03-09T17:45:00Z");
    assertThat(notes.get(0)).endsWith("; unused: 3");
  }

  @Test
  void theClassMayComeFirst() {
    edgeSettings.normalClass("ok");
    assertThat(EdgeFiles.read(file("class,from,to,time / ok,a,b,1"), edgeSettings))
        .extracting(Graph::classLabel)
        .containsExactly("ok");
    assertThat(Stream.of("outlier", "ok", null).map(new EdgeFileSettings()::isOutlier))
        .containsExactly(true, false, false);
  }

  @Test
  void whatIsPassedOverOrOutOfOrderIsCounted() {
    edges("Calls / in May / from,to,time / a,b,2 / a,b,2 / a,b,1 / a,b,3 / a,b,4 / a,b,5");
    assertThat(notes)
        .anyMatch(note -> note.endsWith("title lines passed over: 2"))
        .anyMatch(note -> note.endsWith("kept in the file's order: 1"));
    edges("Calls / a,b,1 / a,b,2");
    assertThat(notes).anyMatch(note -> note.endsWith("title lines passed over: 1"));
  }

  @Test
  void theWidthOfATableIsThatOfMostRowsWhereverTheOthersStand() {
    assertThat(edges("a,b,1 / a,b,2 / oops / a,b,3 / a,b,4")).hasSize(4);
    assertThat(warnings).singleElement().asString().contains("line 3");
  }

  @Test
  void snapshotsStartAtExactDecimals() {
    assertThat(times(EdgeFiles.read(file("a,b,0 / a,b,0.3"), edgeSettings.width("0.1"))))
        .endsWith("0.3");
    assertThat(times(EdgeFiles.read(file("a,b,0.14 / a,b,1.14"), edgeSettings.width("1"))))
        .endsWith("1.14");
    assertThat(changes("a,b,10 / a,b,11", "label,kind,graph / strike,x,2"))
        .containsExactly(new KnownChange(2, "strike"));
  }

  private List<KnownChange> changes(String lines, String events) {
    GraphSource source =
        EdgeFiles.open(
            file(lines), edgeSettings.events(file("events", text(events).getBytes(UTF_8))));
    all(source);
    return source.knownChanges();
  }
}
