package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ProgramsTest {
  private static List<String> printedBy(Consumer<String[]> main) {
    PrintStream original = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    try {
      main.accept(new String[0]);
    } finally {
      System.setOut(original);
    }
    return out.toString(UTF_8).lines().toList();
  }

  @Test
  void mineGraphsFindsTheSharedCallsAndTheBenzeneRing() {
    List<String> lines = printedBy(MineGraphs::main);
    assertThat(lines.get(0)).startsWith("3 of 3: ").contains("gateway", "shop");
    assertThat(lines.subList(1, 3)).allMatch(line -> line.startsWith("2 of 3: "));
    assertThat(lines.subList(3, lines.size()))
        .allMatch(line -> line.contains(" of 4999: "))
        .anyMatch(line -> line.endsWith("C1:C:C:C:C:C:1"));
  }

  @Test
  void feedDetectorFindsTheSecondCollection() {
    assertThat(printedBy(FeedDetector::main))
        .first()
        .asString()
        .matches("Drift at 1[0-3]\\d\\d: .+");
  }
}
