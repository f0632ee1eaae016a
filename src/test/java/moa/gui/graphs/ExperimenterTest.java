package moa.gui.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.testing.Folders;
import graphstreams.testing.Needs;
import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.swing.AbstractButton;
import moa.gui.experimentertab.TaskManagerTabPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped experiment, in MOA's own Experimenter. */
class ExperimenterTest {
  @Test
  void runsEveryDetectorOnEveryStream(@TempDir Path folder) throws Exception {
    Needs.present(!GraphicsEnvironment.isHeadless(), "a display");
    Path results = folder.resolve("results");
    String shipped = Files.readString(Path.of("examples/experimenter/drift.properties"));
    Path file =
        Files.writeString(
            folder.resolve("drift.properties"),
            shipped.replace("experiment-results", results.toString().replace('\\', '/')));
    Screen screen = Screen.show(TaskManagerTabPanel::new);
    try {
      TaskManagerTabPanel tab = screen.shown(TaskManagerTabPanel.class, 0);
      Screen.act(() -> tab.openConfig(file.toString()));
      screen.press("Run Experiment");
      Screen.await(() -> screen.button("Run Experiment"), AbstractButton::isEnabled);
    } finally {
      screen.close();
    }
    Map<String, String> tables = Folders.contents(results, ".txt");
    assertThat(tables).hasSize(6);
    for (String stream : List.of("first", "second")) {
      List<String> rows = tables.get(Path.of(stream, "BlockShift.txt").toString()).lines().toList();
      int hits = List.of(rows.get(0).split(",")).indexOf("hits");
      assertThat(Double.parseDouble(rows.get(rows.size() - 1).split(",")[hits])).isPositive();
    }
  }
}
