package graphstreams.report.html;

import graphstreams.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the browser, and keeps it off the network. */
final class Chromium {
  private Chromium() {}

  /** The first program of one of these names on the PATH; without one the test is skipped. */
  static Path program(String... names) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(dir -> Stream.of(names).map(name -> Path.of(dir, name)))
            .filter(Files::isExecutable)
            .findFirst();
    Needs.present(found.isPresent(), names[0] + " on the PATH");
    return found.orElseThrow();
  }

  static List<String> flags(Path scratch) throws IOException {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(scratch, "profile")));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    return flags;
  }
}
