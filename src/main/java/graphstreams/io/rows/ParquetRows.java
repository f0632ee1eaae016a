package graphstreams.io.rows;

import graphstreams.InputException;
import graphstreams.Internal;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/**
 * A Parquet file as a table, with one page of each column in memory. A nested field is named {@code
 * user.name}, and a list is one cell.
 */
@Internal
public final class ParquetRows extends RowText {
  private static final int TAIL = 8;
  private static final int MOST_DEPTH = 32;

  private final String file;
  private final SeekableByteChannel channel;
  private final List<ParquetColumn> columns = new ArrayList<>();
  private final Iterator<RowGroup> groups;
  private final long rows;
  private long read = -1;
  private long leftInGroup;

  private ParquetRows(String file, SeekableByteChannel channel) throws IOException {
    this.file = file;
    this.channel = channel;
    byte[] tail = from(channel, channel.size() - TAIL).readNBytes(TAIL);
    if (!new String(tail, StandardCharsets.ISO_8859_1).endsWith("PAR1")) {
      throw new InputException(file + " is cut off: the Parquet file lacks its index");
    }
    int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
    FileMetaData index = Util.readFileMetaData(from(channel, channel.size() - TAIL - length));
    Iterator<SchemaElement> schema = index.getSchema().iterator();
    for (int left = schema.next().getNum_children(); left > 0; left--) {
      addColumns(schema, "", 0, 0, 0);
    }
    groups = index.getRow_groups().iterator();
    rows = index.getNum_rows();
    if (columns.isEmpty()
        || rows != index.getRow_groups().stream().mapToLong(RowGroup::getNum_rows).sum()) {
      throw new IOException("the index contradicts itself");
    }
  }

  public static RowText open(String file, SeekableByteChannel channel) throws IOException {
    // Parquet logs through SLF4J, which would otherwise warn that nothing listens.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    try {
      return new ParquetRows(file, channel);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw malformed(e);
    }
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public int addedLines() {
    return 1;
  }

  @Override
  public double progress() {
    return Math.max(0, read) / Math.max(1.0, (double) rows);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  @Override
  @Nullable List<String> nextRow() throws IOException {
    if (read == rows) {
      return null;
    }
    if (read++ < 0) {
      return columns.stream().map(ParquetColumn::name).toList();
    }
    try {
      while (leftInGroup <= 0) {
        RowGroup group = groups.next();
        leftInGroup = group.getNum_rows();
        for (int i = 0; i < columns.size() && leftInGroup > 0; i++) {
          columns.get(i).start(new ParquetPages(channel, group.getColumns().get(i).getMeta_data()));
        }
      }
      leftInGroup--;
      List<String> row = new ArrayList<>(columns.size());
      for (ParquetColumn column : columns) {
        row.add(column.nextCell());
      }
      return row;
    } catch (ParquetPages.Unsupported e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    } catch (RuntimeException | OutOfMemoryError e) {
      throw malformed(e);
    }
  }

  /** The bytes from here on. Closing them is left to the channel. */
  static InputStream from(SeekableByteChannel channel, long position) throws IOException {
    if (position < 0) {
      throw new EOFException();
    }
    return new BufferedInputStream(Channels.newInputStream(channel.position(position)));
  }

  /**
   * The schema is a tree in preorder. The levels that wrap a list's items add nothing to a name.
   */
  private void addColumns(
      Iterator<SchemaElement> schema, String parent, int repeats, int optionals, int depth)
      throws IOException {
    if (depth > MOST_DEPTH) {
      throw new IOException("the schema is nested too deep");
    }
    SchemaElement field = schema.next();
    FieldRepetitionType kind = field.getRepetition_type();
    boolean wrapper = depth > 0 && List.of("list", "element", "item").contains(field.getName());
    String name =
        wrapper && (repeats > 0 || kind == FieldRepetitionType.REPEATED)
            ? parent
            : (depth == 0 ? "" : parent + ".") + field.getName();
    int repetition = repeats + (kind == FieldRepetitionType.REPEATED ? 1 : 0);
    int definition = optionals + (kind == FieldRepetitionType.REQUIRED ? 0 : 1);
    if (field.isSetType()) {
      columns.add(new ParquetColumn(name, field, repetition, definition));
    }
    for (int left = field.getNum_children(); left > 0; left--) {
      addColumns(schema, name, repetition, definition, depth + 1);
    }
  }

  /** The decoders trust the sizes that a file states, so damage can also ask for a huge array. */
  private static IOException malformed(Throwable cause) {
    return new IOException(
        "the Parquet data is malformed"
            + (cause instanceof OutOfMemoryError ? ", or needs a larger -Xmx in JAVA_OPTS" : ""),
        cause);
  }
}
