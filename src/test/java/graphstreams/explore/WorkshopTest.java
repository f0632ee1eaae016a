package graphstreams.explore;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.drift.Table;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.output.OutputFolder;
import graphstreams.output.Smarts;
import graphstreams.report.Exploration;
import graphstreams.report.Exploration.Part;
import graphstreams.testing.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class WorkshopTest {
  @TempDir Path folder;

  private static Part written(Workshop shop, String cell) {
    shop.write(new Table("changes", List.of("cell"), List.of(List.of(cell))));
    return new Part(
        cell, "", "", "", new Exploration.Recurring(List.of(), List.of(), Smarts.PLAIN), List.of());
  }

  @Test
  @Timeout(60)
  void aPartThatNeverEndsIsLeftOutWithItsTablesAndTheOthersStandSideBySide() {
    Workshop shop =
        new Workshop(
            new TableShelf(new OutputFolder(folder, List.of())),
            new Pace(1, (activity, done) -> {}));
    shop.part("first", "one", () -> written(shop, "a"));
    shop.part(
        "endless",
        "two",
        () -> {
          Part part = written(shop, "b");
          GraphSource endless = shop.watched(() -> Graph.edge("a", "b", "", false));
          while (endless.next() != null) {
            Thread.onSpinWait();
          }
          return part;
        });
    shop.part("last", "three", () -> written(shop, "c"));
    Exploration found = shop.result("", "");
    assertThat(found.parts()).extracting(Part::anchor).containsExactly("a", "c");
    assertThat(found.leftOut())
        .containsExactly("endless: it would take more than 1 s (-patience).");
    assertThat(Folders.contents(folder, ""))
        .isEqualTo(Map.of("changes.csv", "cell\na\n", "three-changes.csv", "cell\nc\n"));
  }
}
