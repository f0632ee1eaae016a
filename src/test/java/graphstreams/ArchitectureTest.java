package graphstreams;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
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
}
