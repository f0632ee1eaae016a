package graphstreams.io.bytes;

import graphstreams.InputException;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** One file of a tar archive. A tar has no index, so a second data file shows only at the end. */
final class Tarred extends FilterInputStream {
  /** How many bytes show whether a stream is a tar archive. */
  static final int SIGNATURE_END = 263;

  private final String name;
  private final String wanted;
  private final InputStream archive;
  private final TarArchiveInputStream tar;
  private final List<String> files = new ArrayList<>();
  private boolean ended;

  private Tarred(String name, InputStream archive, String wanted) {
    super(new TarArchiveInputStream(new BufferedInputStream(archive, Compression.BUFFER), "UTF-8"));
    this.name = name;
    this.wanted = wanted;
    this.archive = archive;
    tar = (TarArchiveInputStream) in;
  }

  /** The file of this name, or without a name the only data file. */
  static InputStream open(String name, InputStream archive, String wanted) throws IOException {
    Tarred tarred = new Tarred(name, archive, wanted);
    for (String file = tarred.nextFile(); file != null; file = tarred.nextFile()) {
      if (wanted.isEmpty() ? Folder.isData(file) : file.equals(wanted)) {
        return tarred;
      }
    }
    Folder.choose(name, tarred.files, wanted);
    throw new InputException(name + " holds no data file");
  }

  static List<String> files(InputStream archive) throws IOException {
    Tarred tarred = new Tarred("", archive, "");
    tarred.readToEnd();
    return tarred.files;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = ended ? -1 : tar.read(into, offset, length);
    if (read < 0 && !ended) {
      readToEnd();
      Folder.choose(name, files, wanted);
    }
    return read;
  }

  /** The checksum of a compressed archive comes after its last file. */
  private void readToEnd() throws IOException {
    while (!ended) {
      ended = nextFile() == null;
    }
    archive.transferTo(OutputStream.nullOutputStream());
  }

  @SuppressWarnings("deprecation") // The version in a stock MOA lacks its successor.
  private @Nullable String nextFile() throws IOException {
    TarArchiveEntry entry;
    do {
      entry = tar.getNextTarEntry();
      if (entry != null && !entry.isCheckSumOK()) {
        throw new IOException("a header of the tar archive fails its checksum");
      }
    } while (entry != null && (!entry.isFile() || entry.isSymbolicLink()));
    if (entry == null) {
      return null;
    }
    String file = entry.getName().replaceFirst("^\\.?/", "");
    files.add(file);
    return file;
  }
}
