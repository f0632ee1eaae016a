package graphstreams.report.draw;

import graphstreams.Internal;
import java.util.Optional;

/** Whether this Java can draw charts. Small servers often lack AWT or fonts. */
@Internal
public final class Drawing {
  private static final Optional<String> OBSTACLE = trial();

  private Drawing() {}

  /**
   * Why it cannot, as a sentence for the user; empty if it can. The first call loads AWT and the
   * fonts.
   */
  public static Optional<String> obstacle() {
    return OBSTACLE;
  }

  private static Optional<String> trial() {
    try {
      Raster.trial();
      return Optional.empty();
    } catch (RuntimeException | Error fault) {
      // The type of the fault depends on the Java and on which of its parts is missing.
      String why =
          String.valueOf(fault.getMessage()).contains("X11")
              ? "the display cannot be reached (start Java with -Djava.awt.headless=true)"
              : "this Java has no AWT or no fonts (install fontconfig and a font)";
      return Optional.of("The report has no charts: " + why + ".");
    }
  }
}
