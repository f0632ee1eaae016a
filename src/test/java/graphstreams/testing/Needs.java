package graphstreams.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** What a test needs from outside the repository. Without it the test skips; in CI it fails. */
public final class Needs {
  private Needs() {}

  /** A file or folder under {@code ../shared/data}, the reference data that may not be shipped. */
  public static Path sharedData(String relative) {
    Path path = Path.of("..", "shared", "data").resolve(relative);
    present(Files.exists(path), "the reference data " + path);
    return path;
  }

  /** Goes on only if the named thing is there. */
  public static void present(boolean present, String what) {
    if (!present) {
      assertThat(System.getenv("CI")).as("CI must have " + what).isNull();
      System.out.println("Skipped: needs " + what);
      abort("needs " + what);
    }
  }
}
