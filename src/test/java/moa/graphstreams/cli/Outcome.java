package moa.graphstreams.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/** What a command printed, and its exit code. */
record Outcome(int code, String out, String err) {
  /** Runs a command in this JVM. */
  static Outcome run(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Main.run(
            List.of(words),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            new ProgressBar(OutputStream.nullOutputStream(), false));
    return new Outcome(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts success, and returns standard output. */
  String succeeded() {
    assertThat(code).as("the exit code, after: %s", err).isZero();
    assertThat(err).doesNotContain("\tat ");
    return out;
  }

  /** Asserts exit code 2 and one line that holds these texts. */
  void refused(String... texts) {
    assertThat(err).startsWith("error: ").hasLineCount(1).contains(texts);
    assertThat(code).isEqualTo(2);
  }
}
