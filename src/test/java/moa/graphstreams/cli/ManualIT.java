package moa.graphstreams.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's {@code sh} blocks from the project's root, and checks its quotes and links. */
class ManualIT {
  /** A script, and what it is said to print: the next block, if that starts as a result does. */
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?ms)^ *```sh\n(?<script>.*?)^ *```"
              + "(?:(?=(?>.*?```)text\n(?<quote>(?:Drift at|Outlier at|id,).*?)^```))?");

  /** One would start this test again, and the other never ends. */
  private static final Pattern LEFT_OUT = Pattern.compile("(?m)^ *(mvn |\\S*run gui\\b).*$");

  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

  /** "| head" is no failure, as in a user's shell. Runs this short never repay the optimiser. */
  private static final String PRELUDE =
      "set +o pipefail; export JAVA_OPTS=-XX:TieredStopAtLevel=1\n";

  private final Map<String, Outcome> outcomes = new HashMap<>();

  @TestFactory
  List<DynamicTest> everyBlockRunsAndPrintsWhatIsQuoted(@TempDir Path scratch) throws IOException {
    Shell shell = new Shell(Shell.ROOT, scratch);
    List<DynamicTest> tests = new ArrayList<>();
    int quotes = 0;
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (Matcher block = BLOCK.matcher(text); block.find(); ) {
        String script = LEFT_OUT.matcher(block.group("script")).replaceAll("");
        String quote = block.group("quote") == null ? "" : block.group("quote");
        String place = page + ":" + (text.substring(0, block.start()).lines().count() + 1);
        tests.add(dynamicTest(place, () -> check(shell, place, script, quote)));
        quotes += quote.isEmpty() ? 0 : 1;
      }
    }
    assertThat(quotes).isPositive();
    return tests;
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      // SMILES in a code span can look like a link.
      String prose = Files.readString(page).replaceAll("`[^`\n]+`", "");
      for (Matcher link = LINK.matcher(prose); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as(page.toString()).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s from %s", target, page).contains(link.group(2));
        }
      }
    }
  }

  private void check(Shell shell, String place, String script, String quote) throws Exception {
    StringBuilder printed = new StringBuilder();
    for (String step : steps(script)) {
      Outcome outcome = outcomes.get(step);
      if (outcome == null) {
        outcome = shell.run(Shell.bash(PRELUDE + step, List.of()));
        outcomes.put(step, outcome);
      }
      assertThat(outcome.code()).as("%s printed: %s", place, outcome.err()).isZero();
      assertThat(outcome.err())
          .as(place)
          .doesNotContain("\tat ")
          .doesNotContainPattern("(?m)^error: (?!cannot write to standard output)");
      printed.append(outcome.out());
    }
    quote.lines().forEach(line -> assertThat(printed).as(place).contains(shown(line)));
  }

  /** A quoted line without its indent, and without the dots that say that it goes on. */
  private static String shown(String line) {
    return line.replaceFirst("\\.\\.\\.$", "").strip();
  }

  /** A list of launcher commands is taken apart, so that one which several pages show runs once. */
  private static List<String> steps(String script) {
    List<String> lines =
        script
            .replaceAll(" *\\\\\n *", " ")
            .lines()
            .map(line -> line.replaceFirst("  +# .*", "").strip())
            .filter(line -> !line.isEmpty())
            .toList();
    return lines.stream().allMatch(line -> line.startsWith("moa-tasks/run "))
        ? lines
        : List.of(script);
  }

  /** The headings, spelt as GitHub spells them in a link. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\p{L}\\d _-]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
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
