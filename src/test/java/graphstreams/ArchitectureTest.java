package graphstreams;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Path CLASSES = Path.of("target", "classes");
  private static final JavaClasses OURS =
      new ClassFileImporter()
          .withImportOption(at -> !at.contains("/graphstreamsflink/"))
          .importPath(CLASSES);

  @Test
  void theCoreKnowsNothingOfMoa() {
    noClasses()
        .that()
        .resideInAPackage("graphstreams..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("moa..", "weka..", "com.yahoo..", "com.github.javacliparser..")
        .check(OURS);
  }

  @Test
  void packagesHaveNoCycles() {
    slices()
        .matching("(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            alwaysTrue(), describe("in MOA itself", target -> !OURS.contain(target.getName())))
        .check(OURS);
  }

  /** NullAway checks marked packages alone, so an unmarked one would pass unseen. */
  @Test
  void everyPackageDeclaresItsNullness() {
    assertThat(OURS)
        .allSatisfy(
            type ->
                assertThat(
                        Path.of("src/main/java", type.getPackageName().replace('.', '/'))
                            .resolve("package-info.java"))
                    .content()
                    .contains("@NullMarked"));
  }

  @Test
  void eachTopFolderUsesOnlyThoseBeforeIt() {
    List<String> order =
        List.of(
            "",
            "graph",
            "state",
            "sketch",
            "io",
            "generate",
            "mining",
            "drift",
            "outlier",
            "evaluate",
            "output",
            "run",
            "report",
            "explore");
    for (JavaClass type : OURS.that(resideInAPackage("graphstreams.."))) {
      assertThat(order).as("the folder of %s", type.getName()).contains(topFolder(type));
      assertThat(type.getDirectDependenciesFromSelf())
          .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("graphstreams"))
          .allSatisfy(
              use ->
                  assertThat(order.indexOf(topFolder(use.getTargetClass())))
                      .as(use.getDescription())
                      .isLessThanOrEqualTo(order.indexOf(topFolder(type))));
    }
  }

  private static String topFolder(JavaClass type) {
    return (type.getPackageName() + "..").split("\\.", -1)[1];
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    try (Stream<Path> files =
        Stream.concat(
            Files.walk(Path.of("src/main/java")), Files.walk(Path.of("src/flink/java")))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.matches("[A-Z].*\\.java")))
          .isNotEmpty()
          .doesNotHaveDuplicates();
    }
  }
}
