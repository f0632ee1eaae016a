package graphstreams.run;

import graphstreams.InputException;
import graphstreams.output.CsvFile;
import graphstreams.output.OutputFile;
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
    long graphs,
    long fingerprint,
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
    return new Checkpoint(
        StoredSettings.read(in),
        in.readLong(),
        in.readLong(),
        in.readBoolean(),
        readTables(in),
        in.readBytes());
  }

  void write(Path file) {
    StateWriter out = new StateWriter();
    StoredSettings.write(settings, out);
    out.writeLong(graphs);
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
    byte[] body = out.toBytes();
    OutputFile.replace(
        file,
        bytes -> {
          bytes.write(SIGNATURE);
          bytes.write(body);
          bytes.write(checksum(body));
        });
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
