package moa.graphstreams.released;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.testing.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing that a release promised is gone. The recorded lists are never edited. */
class PromisesTest {
  private static final Path RELEASES = Path.of("src/test/resources/released");

  /** The lines that a corrected wrong result took away, and where the manual tells of it. */
  private static final Map<String, String> CORRECTED =
      Map.of(
          "option moa.classifiers.core.driftdetection.SeqDrift -direction by default 'both'",
          "`-direction both`");

  @Test
  void everyReleasedPromiseIsKept(@TempDir Path scratch) throws Exception {
    Set<String> today = Promises.list(scratch);
    boolean withFlink =
        System.getenv("CI") != null || today.contains("type graphstreamsflink.KeyedGraph");
    Map<String, String> releases = Folders.contents(RELEASES, ".txt");
    assertThat(releases).containsKeys("1.0.0.txt", "1.1.0.txt");
    releases.forEach(
        (release, list) ->
            assertThat(
                    list.lines()
                        .filter(line -> withFlink || !line.contains("graphstreamsflink."))
                        .filter(line -> !today.contains(line) && !CORRECTED.containsKey(line)))
                .as("promised in %s, and gone", release)
                .isEmpty());
  }

  @Test
  void everyExceptionIsInTheManual() {
    assertThat(Path.of("docs/upgrading.md")).content().contains(CORRECTED.values());
  }

  @Test
  void theManualNamesTheZipsOwnFolder() throws IOException {
    Matcher version =
        Pattern.compile("<version>(.*)</version>").matcher(Files.readString(Path.of("pom.xml")));
    assertThat(version.find()).isTrue();
    String manual = String.join("\n", Folders.contents(Path.of("docs"), ".md").values());
    assertThat(
            Pattern.compile("moa-graphstreams[^/ \"]*/lib")
                .matcher(manual)
                .results()
                .map(MatchResult::group))
        .containsOnly("moa-graphstreams-" + version.group(1) + "/lib");
  }
}
