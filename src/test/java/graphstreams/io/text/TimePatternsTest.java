package graphstreams.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.io.FileCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times that would be misread without a word, unless refused or noted. */
class TimePatternsTest extends FileCase {
  @ParameterizedTest
  @CsvSource({
    "yyyy-mm, 2001-05, the month is M",
    "yymm, 0105, the month is M",
    "yyyy-MM-dd KK:mm, 2001-05-06 10:30, AM or PM",
    "yyyy-MM-dd HH:ss, 2001-05-06 10:30, needs minutes"
  })
  void refusesATimePatternThatWouldDropAField(String pattern, String time, String advice) {
    edgeSettings.timeFormat(pattern);
    assertRefused(() -> edges("source,target,time / a,b," + time), advice);
  }

  @Test
  void quotedTextInATimePatternIsNoField() {
    edgeSettings.timeFormat("'hour 0 of 'yyMMdd").width("1");
    assertThat(times(edges("source,target,time / a,b,hour 0 of 990506 / a,c,hour 0 of 990507")))
        .containsExactly("1999-05-06T00:00:00Z", "1999-05-07T00:00:00Z");
  }

  @Test
  void eightDigitsAreDatesOnlyIfAllOfThemAre() {
    assertThat(times(edges("a,b,20010131 / a,c,20010132"))).containsExactly("20010131", "20010132");
    assertThat(times(edges("a,b,20010131 / a,c,20010201"))).contains("2001-02-01T00:00:00Z");
  }

  @ParameterizedTest
  @CsvSource({"13/02/2001, day-first", "02/13/2001, month-first"})
  void saysWhichOrderOfDayAndMonthItFound(String date, String order) {
    assertThat(times(edges("a,b," + date))).containsExactly("2001-02-13T00:00:00Z");
    assertThat(notes).anyMatch(note -> note.contains(order + " dates"));
  }
}
