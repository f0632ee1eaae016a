package graphstreams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import moa.graphstreams.released.Promises;
import org.junit.jupiter.api.Test;

/**
 * The classes that docs/api.md promises exist and need no other class of ours; the rest are marked.
 */
class ApiPageTest {
  private static final Pattern OUR_CLASS = Pattern.compile("graphstreams(\\.[a-z]+)*\\.[A-Z]\\w*");

  private static Stream<String> signatures(Class<?> type) {
    Stream<String> own =
        Stream.<Executable>concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods()))
            .map(Executable::toGenericString);
    return Stream.concat(own, Stream.of(type.getClasses()).flatMap(ApiPageTest::nested));
  }

  private static Stream<String> nested(Class<?> type) {
    return type.getName().startsWith("graphstreams.") ? signatures(type) : Stream.empty();
  }

  @Test
  void everyPublicClassIsEitherPromisedOrMarkedInternal() throws IOException {
    List<String> promised = Promises.apiClasses();
    String named =
        Files.readString(Path.of("docs/options.md")) + Files.readString(Path.of("docs/api.md"));
    Path sources = Path.of("src/main/java");
    List<String> names;
    try (Stream<Path> files = Files.walk(sources)) {
      names =
          files
              .map(file -> sources.relativize(file).toString().replaceAll("[/\\\\]", "."))
              .filter(name -> name.matches("[\\w.]+\\.java"))
              .map(name -> name.substring(0, name.lastIndexOf('.')))
              .toList();
    }
    assertThat(names)
        .containsAll(promised)
        .allSatisfy(
            name -> {
              Class<?> type = Class.forName(name, false, getClass().getClassLoader());
              boolean isApi = promised.contains(name) || named.contains("`" + name + "`");
              assertThat(type.isAnnotationPresent(Internal.class))
                  .as(name + " is marked")
                  .isEqualTo(Modifier.isPublic(type.getModifiers()) && !isApi);
            });
  }

  @Test
  void isCompleteInItself() throws Exception {
    List<String> promised = Promises.apiClasses();
    assertThat(promised).contains("graphstreams.graph.Graph");
    for (String name : promised) {
      Class<?> type = Class.forName(name);
      assertThat(Modifier.isPublic(type.getModifiers())).as(name + " is public").isTrue();
      assertThat(
              signatures(type)
                  .flatMap(text -> OUR_CLASS.matcher(text).results())
                  .map(MatchResult::group)
                  .filter(used -> promised.stream().noneMatch(known -> known.endsWith(used))))
          .as("what %s exposes beyond the API", name)
          .isEmpty();
    }
  }
}
