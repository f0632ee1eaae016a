package moa.gui.graphs;

import java.awt.Component;
import java.awt.Container;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Takes one file that is dropped on a panel. */
final class FileDrop extends TransferHandler {
  private static final long serialVersionUID = 1L;

  private final transient Consumer<File> opener;

  FileDrop(Consumer<File> opener) {
    this.opener = opener;
  }

  /** Lets a panel take drops, also over the text and tables in it, which would keep them. */
  void coverAll(Container panel) {
    for (Component part : panel.getComponents()) {
      part.setDropTarget(null);
      if (part instanceof Container inner) {
        coverAll(inner);
      }
    }
  }

  @Override
  public boolean canImport(TransferSupport drop) {
    return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
  }

  @Override
  public boolean importData(TransferSupport drop) {
    try {
      if (drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
              instanceof List<?> files
          && files.size() == 1
          && files.get(0) instanceof File file) {
        opener.accept(file);
        return true;
      }
      return false;
    } catch (UnsupportedFlavorException | IOException e) {
      // The desktop shows that the drop was not taken.
      return false;
    }
  }
}
