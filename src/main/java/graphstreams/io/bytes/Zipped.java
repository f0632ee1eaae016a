package graphstreams.io.bytes;

import graphstreams.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip archive, read through its index. */
final class Zipped implements Closeable {
  private final ZipFile zip;

  Zipped(String name, SeekableByteChannel channel) throws IOException {
    try {
      zip = new ZipFile(channel);
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw new InputException(name + " is cut off or damaged: its zip index is unreadable", e);
    }
  }

  static boolean starts(String bytes) {
    return bytes.startsWith("PK\3\4") || bytes.startsWith("PK\5\6");
  }

  List<String> files() {
    return Collections.list(zip.getEntries()).stream()
        .filter(entry -> !entry.isDirectory())
        .map(ZipArchiveEntry::getName)
        .toList();
  }

  /** Whether this is one document of an office program. */
  boolean isDocument() {
    return zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null;
  }

  boolean isWorkbook() {
    return isDocument() && files().stream().anyMatch(file -> file.matches("xl/workbook\\d*\\.xml"));
  }

  long size(String file) {
    return zip.getEntry(file).getSize();
  }

  /** The library does not compare a file with its checksum. */
  InputStream open(String file) throws IOException {
    ZipArchiveEntry entry = zip.getEntry(file);
    return new CheckedInputStream(unpacked(entry), new CRC32()) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int read = super.read(into, offset, length);
        if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new IOException(Excerpt.quoted(file) + " fails its checksum");
        }
        return read;
      }
    };
  }

  /** The library would feed the inflater 512 bytes at a time, which is slower. */
  private InputStream unpacked(ZipArchiveEntry entry) throws IOException {
    return entry.getMethod() == ZipEntry.DEFLATED && zip.canReadEntryData(entry)
        ? new InflaterInputStream(
            zip.getRawInputStream(entry), new Inflater(true), Compression.BUFFER)
        : zip.getInputStream(entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
