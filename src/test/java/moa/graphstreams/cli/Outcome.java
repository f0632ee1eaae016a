package moa.graphstreams.cli;

import static org.assertj.core.api.Assertions.assertThat;

/** What a command printed, and its exit code. */
record Outcome(int code, String out, String err) {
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
