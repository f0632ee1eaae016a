package moa.graphstreams.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class OptionsPageTest {
  @Test
  void isUpToDate() throws IOException {
    if (System.getProperty("regenerate") != null) {
      OptionsPage.main(new String[0]);
    }
    assertThat(Files.readString(OptionsPage.FILE))
        .withFailMessage("%s is stale; run: %s", OptionsPage.FILE, OptionsPage.REGENERATE)
        .isEqualTo(OptionsPage.text());
  }

  @Test
  void explainsEveryClass() {
    assertThat(OptionsPage.text())
        .contains("### MonitorGraphStream")
        .doesNotContain("undocumented");
  }
}
