package graphstreams.testing;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import java.util.function.DoubleConsumer;

/** Checks the range of an option. */
public final class Ranges {
  private Ranges() {}

  /** The last good value is taken, and the first bad one is refused under the option's name. */
  public static void assertEdge(String option, double good, double bad, DoubleConsumer setting) {
    assertThatCode(() -> setting.accept(good)).as("%s %s", option, good).doesNotThrowAnyException();
    assertThatThrownBy(() -> setting.accept(bad), "%s %s", option, bad)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(option);
  }
}
