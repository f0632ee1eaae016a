package graphstreams.mining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SupportTest {
  @ParameterizedTest
  @CsvSource({"7%,100,7,7", "0.07,101,8,7", "34,10,34,34", "1,50,1,1", "1.0,50,50,50", "0%,9,1,0"})
  void roundsExactly(String text, long graphs, long atLeast, long atMost) {
    Support support = Support.parse(Support.parse(text).toString());
    assertThat(support.isShare()).isEqualTo(text.contains("%") || text.contains("."));
    assertThat(support.atLeast(graphs)).isEqualTo(atLeast);
    assertThat(support.atMost(graphs)).isEqualTo(atMost);
    assertThat(support.asShareOf(graphs).atLeast(graphs)).isEqualTo(atLeast);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-3", "101%", "2.5", "ten", "NaN", "0,1"})
  void refusesTheRest(String text) {
    assertThatThrownBy(() -> Support.parse(text)).isInstanceOf(InputException.class);
  }
}
