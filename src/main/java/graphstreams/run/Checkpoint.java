package graphstreams.run;

import graphstreams.InputException;
import graphstreams.output.CsvFile;
import graphstreams.output.OutputFile;
import graphstreams.state.Bookmark;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32C;

/**
 * One saved run. The file is a signature, a body written by a {@link StateWriter}, and the body's
 * CRC-32C. That frame is the same in every release, so damage is told from a newer format.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Checkpoint(
    Map<String, String> settings,
    Bookmark bookmark,
    long fingerprint,
    long weights,
    boolean hasFolder,
    Map<String, CsvFile.Mark> tables,
    byte[] job) {

  private static final byte[] SIGNATURE = "MOAGSCP\n".getBytes(StandardCharsets.US_ASCII);

  static Checkpoint read(Path file) {
    byte[] rest;
    try (InputStream in = Files.newInputStream(file)) {
      if (!Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE)) {
        throw new InputException("it is not a checkpoint");
      }
      rest = in.readAllBytes();
    } catch (IOException e) {
      throw new InputException("it cannot be read", e);
    }
    byte[] body = Arrays.copyOf(rest, Math.max(0, rest.length - Integer.BYTES));
    if (body.length == 0
        || !Arrays.equals(checksum(body), Arrays.copyOfRange(rest, body.length, rest.length))) {
      throw new InputException("it is damaged");
    }
    StateReader in = new StateReader(body);
    Map<String, String> settings = StoredSettings.read(in);
    long graphs = in.readLong();
    long fingerprint = in.readLong();
    boolean hasFolder = in.readBoolean();
    Map<String, CsvFile.Mark> tables = readTables(in);
    byte[] job = in.readBytes();
    boolean marked = in.version() > 1;
    long weights = marked ? in.readLong() : 0;
    Bookmark bookmark =
        new Bookmark(graphs, marked ? in.readLong() : 0, marked ? in.readBytes() : new byte[0]);
    return new Checkpoint(settings, bookmark, fingerprint, weights, hasFolder, tables, job);
  }

  void write(Path file) {
    StateWriter out = new StateWriter();
    StoredSettings.write(settings, out);
    out.writeLong(bookmark.graphs());
    out.writeLong(fingerprint);
    out.writeBoolean(hasFolder);
    out.writeList(
        tables.entrySet(),
        table -> {
          out.writeString(table.getKey());
          out.writeLong(table.getValue().length());
          out.writeLong(table.getValue().checksum());
        });
    out.writeBytes(job);
    out.writeLong(weights);
    out.writeLong(bookmark.before());
    out.writeBytes(bookmark.mark());
    byte[] body = out.toBytes();
    OutputFile.replace(
        file,
        bytes -> {
          bytes.write(SIGNATURE);
          bytes.write(body);
          bytes.write(checksum(body));
        });
  }

  Checkpoint withMark(byte[] mark) {
    Bookmark moved = new Bookmark(bookmark.graphs(), bookmark.before(), mark);
    return new Checkpoint(settings, moved, fingerprint, weights, hasFolder, tables, job);
  }

  /** Whether these are the graphs that it was made from. One without a mark knows no weights. */
  boolean fits(Fingerprint read) {
    return read.value() == fingerprint
        && (bookmark.mark().length == 0 || read.weights() == weights);
  }

  void checkSettings(Map<String, String> now, boolean folderNow) {
    StoredSettings.check(settings, now);
    if (hasFolder != folderNow) {
      throw new InputException(
          "it was made " + (hasFolder ? "with" : "without") + " an output folder");
    }
  }

  private static Map<String, CsvFile.Mark> readTables(StateReader in) {
    Map<String, CsvFile.Mark> tables = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      tables.put(in.readString(), new CsvFile.Mark(in.readLong(), in.readLong()));
    }
    return tables;
  }

  private static byte[] checksum(byte[] body) {
    CRC32C checksum = new CRC32C();
    checksum.update(body);
    return ByteBuffer.allocate(Integer.BYTES).putInt((int) checksum.getValue()).array();
  }
}
