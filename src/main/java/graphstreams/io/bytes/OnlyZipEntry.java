package graphstreams.io.bytes;

import graphstreams.InputException;
import graphstreams.Internal;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** The content of a zip archive that holds one file, not counting what macOS adds. */
@Internal
public final class OnlyZipEntry extends FilterInputStream {
  private final String name;
  private final ZipInputStream zip;

  public OnlyZipEntry(String file, InputStream archive) throws IOException {
    super(new ZipInputStream(new BufferedInputStream(archive), StandardCharsets.ISO_8859_1));
    name = Input.nameOf(file);
    zip = (ZipInputStream) in;
    if (Input.isPath(file) && !Input.isLive(file)) {
      checkIndex(file);
    }
    if (!toNextFile()) {
      throw new InputException(name + " is a zip archive with no file in it");
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = zip.read(into, offset, length);
    if (read < 0 && toNextFile()) {
      throw severalFiles();
    }
    return read;
  }

  /** An archive on disk has an index, so its faults show before anything is read. */
  private void checkIndex(String file) throws IOException {
    List<String> files;
    try (ZipFile index = new ZipFile(file, StandardCharsets.ISO_8859_1)) {
      files = index.stream().filter(OnlyZipEntry::isFile).map(ZipEntry::getName).toList();
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(name + " is cut off or damaged: its zip index is unreadable", e);
    }
    if (files.contains("[Content_Types].xml") || files.contains("mimetype")) {
      throw new InputException(name + " is a workbook or document: save it as CSV");
    }
    if (files.size() > 1) {
      throw severalFiles();
    }
  }

  private boolean toNextFile() throws IOException {
    try {
      ZipEntry entry = zip.getNextEntry();
      while (entry != null && !isFile(entry)) {
        entry = zip.getNextEntry();
      }
      return entry != null;
    } catch (IllegalArgumentException e) {
      throw new IOException("a name in the archive is malformed", e);
    }
  }

  private static boolean isFile(ZipEntry entry) {
    String path = entry.getName();
    return !entry.isDirectory() && !path.startsWith("__MACOSX/") && !path.endsWith(".DS_Store");
  }

  private InputException severalFiles() {
    return new InputException(name + " is a zip archive of several files: unpack it first");
  }
}
