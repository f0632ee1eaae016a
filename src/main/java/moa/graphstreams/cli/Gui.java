package moa.graphstreams.cli;

import graphstreams.InputException;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import moa.gui.GUI;

/** Opens MOA's window. */
final class Gui {
  private Gui() {}

  static void start() {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (UnsupportedOperationException | AWTError | LinkageError e) {
      throw new InputException("the GUI needs a display, and a Java that is not headless", e);
    }
    GUI.main(new String[0]);
  }
}
