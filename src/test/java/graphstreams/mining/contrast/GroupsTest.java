package graphstreams.mining.contrast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupsTest {
  private static List<Graph> classed(String classes) {
    return Stream.of(classes.split(" "))
        .map(
            name ->
                Graph.edge("a", "b", "", false).with(null, null, name.equals("_") ? null : name))
        .toList();
  }

  private static String classes(List<Graph> graphs) {
    return String.join(" ", graphs.stream().map(Graph::classLabel).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 0 1.0 _ NA      | 1       | 1 1.0     | 0       | class 0
          a b c a           | a,c     | a c a     | b       | class b
          a b c             | a       | a         | b c     | the rest
          a,b a b c         | a,b     | a,b a b   | c       | class c
          -5 -4 -3,5 >10 x  | <-4     | -5        | -4 -3,5 >10 | the rest
          1 9 >10 >2 <3 <8  | >5      | 9 >10     | 1 <3    | the rest
          <1 1-9 >9         | >9      | >9        | <1 1-9  | the rest
          -5 -4 -3 1e2      | <= -4   | -5 -4     | -3 1e2  | the rest
          1 2 3 4 5         | 2..4    | 2 3 4     | 1 5     | the rest
          1 2 3 4 5         | <2,>=5  | 1 5       | 2 3 4   | the rest
          <5 >=5 <5         | <5      | <5 <5     | >=5     | class >=5
          """)
  void splitsByClassOrRange(String all, String choice, String focus, String rest, String name) {
    Groups groups = Groups.byClass(classed(all), choice);
    assertThat(classes(groups.side(true))).isEqualTo(focus);
    assertThat(classes(groups.side(false))).isEqualTo(rest);
    assertThat(groups.complementName()).isEqualTo(name);
  }

  @Test
  void saysWhatItLeftOut() {
    assertThat(Groups.byClass(classed("1 0 _ NA"), "1,7").notes())
        .containsExactly(
            "No graph has the class '7' of -focus.",
            "In neither group, for want of a class: 2 of 4 graphs.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a b b     | c   | takes no graph; the classes are b (2), a (1)
          _ _       | 1   | the input gives no classes
          a a _     | a   | leaves no graph to compare with
          1.5 2 3 9 | >10 | from 1.5 to 9, so give a range such as -focus ">2"
          """)
  void refusesAnEmptyGroup(String all, String choice, String message) {
    assertThatThrownBy(() -> Groups.byClass(classed(all), choice))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 0 0 _, 1",
    "a b c b c c, c b a",
    "1 2 3 2 3 3, 3 2 1",
    "-3.141 -2.718 0.577 1.618, >-2.7",
    "1 2 3 9 9 9 9, >3",
    "a a a, ''",
    "ann bob eve, ''"
  })
  void suggestsWhatToCompare(String all, String choices) {
    assertThat(String.join(" ", Groups.suggest(classed(all)))).isEqualTo(choices);
  }
}
