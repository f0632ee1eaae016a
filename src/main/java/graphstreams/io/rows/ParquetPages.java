package graphstreams.io.rows;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.commons.compress.utils.CountingInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, unpacked for Apache Parquet's decoders. */
final class ParquetPages implements PageReader {
  private static final int SNAPPY_WINDOW = 1 << 16;

  /** A sound file that uses what is not read. */
  static final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unsupported(String message) {
      super(message);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Stored(PageHeader header, byte[] bytes, long end) {}

  private final SeekableByteChannel channel;
  private final ColumnMetaData chunk;
  private long position;

  ParquetPages(SeekableByteChannel channel, ColumnMetaData chunk) {
    this.channel = channel;
    this.chunk = chunk;
    long dictionary = chunk.getDictionary_page_offset();
    long data = chunk.getData_page_offset();
    position = dictionary > 0 && dictionary < data ? dictionary : data;
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    Stored page = stored();
    if (!page.header.isSetDictionary_page_header()) {
      return null;
    }
    position = page.end;
    int entries = page.header.getDictionary_page_header().getNum_values();
    return new DictionaryPage(unpacked(page, 0), entries, Encoding.PLAIN);
  }

  @Override
  public DataPage readPage() {
    Stored page = stored();
    position = page.end;
    if (page.header.isSetData_page_header()) {
      DataPageHeader header = page.header.getData_page_header();
      return new DataPageV1(
          unpacked(page, 0),
          header.getNum_values(),
          page.header.getUncompressed_page_size(),
          null,
          Encoding.valueOf(header.getRepetition_level_encoding().name()),
          Encoding.valueOf(header.getDefinition_level_encoding().name()),
          Encoding.valueOf(header.getEncoding().name()));
    }
    DataPageHeaderV2 header = page.header.getData_page_header_v2();
    int repetitions = header.getRepetition_levels_byte_length();
    int levels = repetitions + header.getDefinition_levels_byte_length();
    return DataPageV2.uncompressed(
        header.getNum_rows(),
        header.getNum_nulls(),
        header.getNum_values(),
        BytesInput.from(page.bytes, 0, repetitions),
        BytesInput.from(page.bytes, repetitions, levels - repetitions),
        Encoding.valueOf(header.getEncoding().name()),
        header.isIs_compressed()
            ? unpacked(page, levels)
            : BytesInput.from(page.bytes, levels, page.bytes.length - levels),
        null);
  }

  private Stored stored() {
    try {
      CountingInputStream in = new CountingInputStream(ParquetRows.from(channel, position));
      PageHeader header = Util.readPageHeader(in);
      byte[] bytes = in.readNBytes(header.getCompressed_page_size());
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (header.isSetCrc() && header.getCrc() != (int) checksum.getValue()) {
        throw new IOException("a page fails its checksum");
      }
      return new Stored(header, bytes, position + in.getBytesRead());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The page after its first bytes, which are never compressed. */
  private BytesInput unpacked(Stored page, int plain) {
    int size = page.header.getUncompressed_page_size() - plain;
    if (size == 0) {
      return BytesInput.empty();
    }
    try (InputStream in =
        unpacking(new ByteArrayInputStream(page.bytes, plain, page.bytes.length - plain))) {
      byte[] bytes = in.readNBytes(size);
      if (bytes.length < size) {
        throw new IOException("a page is shorter than its header says");
      }
      return BytesInput.from(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InputStream unpacking(InputStream in) throws IOException {
    return switch (chunk.getCodec()) {
      case UNCOMPRESSED -> in;
      case SNAPPY -> new SnappyCompressorInputStream(in, SNAPPY_WINDOW);
      case GZIP -> new GZIPInputStream(in);
      case ZSTD -> new ZstdInputStreamNoFinalizer(in);
      case LZ4_RAW -> new BlockLZ4CompressorInputStream(in);
      default ->
          throw new Unsupported(
              "Parquet's compression " + chunk.getCodec() + " is not read; use snappy or zstd");
    };
  }
}
