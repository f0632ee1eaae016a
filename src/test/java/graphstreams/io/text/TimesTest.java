package graphstreams.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.EdgeFiles;
import graphstreams.io.FileCase;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates and numbers at the ends of their ranges, against {@code java.time}. */
class TimesTest extends FileCase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2020-12-31 23:59:59 +18:00 | 2020-12-31T23:59:59+18:00",
        "2020-01-01T00:00-0059 | 2020-01-01T00:00-00:59",
        "2020-02-29 00:00 GMT+0 | 2020-02-29T00:00Z",
        "2020-02-29 24:00 UTC | 2020-03-01T00:00Z",
        "2016-12-31 23:59:60,5 | 2017-01-01T00:00:00.5Z",
        "2020-06 | 2020-06-01T00:00Z",
        "06/2020 | 2020-06-01T00:00Z",
        "2020M06 | 2020-06-01T00:00Z",
        "June 2020 | 2020-06-01T00:00Z",
        "Jun-2020 | 2020-06-01T00:00Z",
        "2020 Jun | 2020-06-01T00:00Z",
        "2020Q3 | 2020-07-01T00:00Z",
        "Q4 2020 | 2020-10-01T00:00Z",
        "2020-W01 | 2019-12-30T00:00Z",
        "2020-W53 | 2020-12-28T00:00Z",
        "1.2.69 12:00 pm | 1969-02-01T12:00Z",
        "1.2.68 0:30 AM | 2068-02-01T00:30Z",
        "1.2.00 | 2000-02-01T00:00Z",
        "Sept 2 2001 | 2001-09-02T00:00Z"
      })
  void readsADate(String written, OffsetDateTime meant) {
    assertThat(DateText.parse(written, true)).isEqualTo(meant.toInstant().toEpochMilli() / 1000.0);
  }

  @Test
  void whatIsNearlyADateIsNone() {
    String texts =
        "2021-02-29|2020-13-01|2020-00-01|2020-01-00|2020/06|202-01-01|1.2.202|1.2|May June 2020"
            + "|2020Q5|2021-W53|13/2020|Room 2020|2019/20"
            + "|Ju 3 2020|3 Foo 2020|2020-01-01 24:00:01|2020-01-01 10:60|2020-01-01 10:00:61"
            + "|2020-01-01 13:00 PM|2020-01-01 10|2020-01-01 10:00+19:00|2020-01-01 10:00+01:60"
            + "|2020-01-01 10:00 01:00|2020-01-01 10:00 CET|2020-01-01 10:00:|1.2.20200|x|";
    assertThat(texts.split("\\|", -1)).noneMatch(DateText::looksLikeDate);
  }

  @ParameterizedTest
  @CsvSource({
    "yyMMdd, 690101, 1969-01-01T00:00:00Z",
    "yyMMdd, 681231, 2068-12-31T00:00:00Z",
    "yyyy, 2069, 2069-01-01T00:00:00Z",
    "yyyy.MM.dd-HH.mm.ss.SSSX, 2001.02.03-04.05.06.250+01, 2001-02-03T03:05:06.250Z",
    "micros, 1500000, 1970-01-01T00:00:01.500Z",
    "excel, 25570.5, 1970-01-02T12:00:00Z",
    "monthFirst, 02/03/2001, 2001-02-03T00:00:00Z",
    "ticks, 1583775900, 1583775900",
    "'', 100000000, 1973-03-03T09:46:40Z",
    "'', 99999999, 99999999",
    "'', 10000000000, 10000000000",
    "'', 200102030405, 2001-02-03T04:05:00Z"
  })
  void aFormatGivesItsMeaning(String format, String written, String meant) {
    edgeSettings.timeFormat(format);
    assertThat(times(edges("from,to,time / a,b," + written))).containsExactly(meant);
  }

  @Test
  void numbersAreReadOnlyWhereTheyHaveOneMeaning() {
    assertThat(Numbers.whole("999999999999999999")).isEqualTo(999_999_999_999_999_999L);
    assertThat(Numbers.whole("9999999999999999999")).isNegative();
    assertThat(Numbers.parse("0,125")).isEqualTo(0.125);
    assertThat(Numbers.parse("9.5")).isEqualTo(9.5);
    assertThat(List.of("1,234", "1e999", "1f", "0x10", "1,23,456", ""))
        .allMatch(text -> Double.isNaN(Numbers.parse(text)));
  }

  @Test
  void halfAColumnIsNotMostOfIt() {
    assertThat(edges("a,b,7,1 / a,b,x,5 / a,b,8,2 / a,b,y,9"))
        .extracting(graph -> String.valueOf(graph.time()))
        .containsExactly("1", "5", "2", "9");
  }

  @Test
  void aRangeIsGivenInDatesWhateverTheFileWrites() {
    String lines = "a,b,1583020799 / a,b,1583020800 / a,b,1583107199 / a,b,1583107200";
    edgeSettings.from("2020-03-01").to("2020-03-01");
    assertThat(times(edges(lines))).containsExactly("2020-03-01T00:00:00Z", "2020-03-01T23:59:59Z");
    assertThat(notes).anyMatch(note -> note.endsWith("outside the time range: 2"));
    edgeSettings.from("01/03/2020");
    assertRefused(() -> edges(lines), "-from '01/03/2020'");
    edgeSettings.from("5").to("5");
    assertThat(times(edges("a,b,4 / a,b,5 / a,b,6"))).containsExactly("5");
  }

  /** 1000 less this time rounds to 999, which would close the first snapshot too soon. */
  @Test
  void aLateEdgeAtTheVeryEndOfItsSnapshotIsKept() {
    edgeSettings.width("1");
    List<Graph> snapshots = edges("a,b,0 / a,b,1000 / c,d,0.99999999999999");
    assertThat(snapshots).hasSize(1001);
    assertThat(snapshots.get(0)).hasToString("a -- b; c -- d");
    assertThat(notes).anyMatch(note -> note.contains("snapshots of 1 from the first edge on"));
  }

  @Test
  void aNearlySortedFileIsNotReadToItsEndForTheFirstSnapshot() {
    String rows = "a,b,2 / a,b,1 / a,b,3 / a,b,4 / a,b,5 / a,a,6";
    try (GraphSource source = EdgeFiles.open(file(rows), edgeSettings.width("1").dropLoops(true))) {
      source.next();
      assertThat(source.notes()).noneMatch(note -> note.contains("loops dropped"));
      assertThat(all(source)).hasSize(4);
      assertThat(notes).anyMatch(note -> note.contains("loops dropped"));
    }
  }
}
