package moa.graphstreams.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that the manual shows in {@code sh} blocks, from the project's root. */
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```sh\n(.*?)^ *```");

  /** One would start this test again, and the other never ends. */
  private static final Pattern LEFT_OUT = Pattern.compile("(?m)^ *(mvn |\\S*run gui\\b).*$");

  @TestFactory
  List<DynamicTest> everyBlockRuns(@TempDir Path scratch) throws IOException {
    Shell shell = new Shell(Shell.ROOT, scratch);
    List<DynamicTest> tests = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (Matcher block = BLOCK.matcher(text); block.find(); ) {
        String script = LEFT_OUT.matcher(block.group(1)).replaceAll("");
        String place = page + ":" + (text.substring(0, block.start()).lines().count() + 1);
        if (!script.isBlank() && seen.add(script)) {
          tests.add(dynamicTest(place, () -> run(shell, place, script)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void run(Shell shell, String place, String script) throws Exception {
    // As in a user's shell, "| head" is no failure.
    Outcome outcome = shell.run(Shell.bash("set +o pipefail\n" + script, List.of()));
    assertThat(outcome.code()).as("%s printed: %s", place, outcome.err()).isZero();
    assertThat(outcome.err())
        .as(place)
        .doesNotContain("\tat ")
        .doesNotContainPattern("(?m)^error: (?!cannot write to standard output)");
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(Path.of(""));
        Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(top, docs)
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }
}
