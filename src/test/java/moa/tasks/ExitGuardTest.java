package moa.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.InputException;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class ExitGuardTest {
  private static String said(Runnable work, Duration grace) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ExitGuard.finishInTime(work, grace, new PrintStream(err, true, UTF_8));
    return err.toString(UTF_8);
  }

  @Test
  void givesUpOnWorkThatDoesNotEnd() {
    CompletableFuture<Void> end = new CompletableFuture<>();
    try {
      assertThat(said(end::join, Duration.ofMillis(10))).contains("while the learner was busy");
    } finally {
      end.complete(null);
    }
  }

  @Test
  void waitsForWorkThatEndsAndTellsItsFault() {
    Runnable failing =
        () -> {
          throw new InputException("the disk is full");
        };
    assertThat(said(failing, Duration.ofDays(1)))
        .isEqualToIgnoringNewLines("error: the disk is full");
  }
}
