package moa.graphstreams.cli;

import graphstreams.InputException;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import moa.gui.GUI;
import moa.gui.GUIDefaults;

/** Opens MOA's window at the Graph Streams tab, whatever the user's GUI.props lists. */
final class Gui {
  private static final String TAB = "moa.gui.graphs.GraphStreamsTabPanel";

  private Gui() {}

  /**
   * Whether the jar was started from a desktop: by no launcher, with no terminal, and a display.
   */
  static boolean wasClicked() {
    return System.getProperty("graphstreams.command") == null
        && !Terminal.showsStandardError()
        && !GraphicsEnvironment.isHeadless();
  }

  static void start() {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (UnsupportedOperationException | AWTError | LinkageError e) {
      throw new InputException("the GUI needs a display, and a Java that is not headless", e);
    }
    putFirst("Tabs", GUIDefaults.getTabs());
    if (GUIDefaults.getDefaultTabs().length > 0) {
      putFirst("DefaultTabs", GUIDefaults.getDefaultTabs());
    }
    GUI.main(new String[0]);
  }

  private static void putFirst(String property, String[] tabs) {
    String ours =
        Stream.concat(Stream.of(TAB), Stream.of(tabs)).distinct().collect(Collectors.joining(","));
    GUIDefaults.getProperties().setProperty(property, ours);
  }
}
