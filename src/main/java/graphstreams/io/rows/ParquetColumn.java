package graphstreams.io.rows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import org.apache.parquet.VersionParser.ParsedVersion;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.jspecify.annotations.Nullable;

/** The values of one Parquet column, as the cells of a text table. */
final class ParquetColumn {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;
  private static final int MOST_SCALE = 100;

  private final String name;
  private final SchemaElement field;
  private final ColumnDescriptor descriptor;
  private final LongFunction<String> wholeNumbers;
  private @Nullable ColumnReader reader;
  private long valuesLeft;

  ParquetColumn(String name, SchemaElement field, int repetition, int definition) {
    this.name = name;
    this.field = field;
    PrimitiveTypeName type =
        field.getType() == Type.BYTE_ARRAY
            ? PrimitiveTypeName.BINARY
            : PrimitiveTypeName.valueOf(field.getType().name());
    descriptor =
        new ColumnDescriptor(
            new String[] {name},
            new PrimitiveType(Repetition.OPTIONAL, type, field.getType_length(), name),
            repetition,
            definition);
    wholeNumbers = wholeNumbers();
  }

  String name() {
    return name;
  }

  /** Moves on to the next row group. */
  void start(ParquetPages pages) {
    valuesLeft = pages.getTotalValueCount();
    reader =
        new ColumnReaderImpl(
            descriptor, pages, new PrimitiveConverter() {}, new ParsedVersion("any", null, null));
  }

  String nextCell() {
    ColumnReader values = Objects.requireNonNull(reader);
    StringJoiner cell = new StringJoiner(RowText.LIST_SEPARATOR);
    do {
      if (valuesLeft-- <= 0) {
        throw new IllegalStateException("the column has fewer values than rows");
      }
      if (values.getCurrentDefinitionLevel() == descriptor.getMaxDefinitionLevel()) {
        cell.add(text(values));
      }
      values.consume();
    } while (values.getCurrentRepetitionLevel() > 0);
    return cell.toString();
  }

  private String text(ColumnReader values) {
    return switch (field.getType()) {
      case BOOLEAN -> String.valueOf(values.getBoolean());
      case INT32 -> wholeNumbers.apply(values.getInteger());
      case INT64 -> wholeNumbers.apply(values.getLong());
      case INT96 -> impalaTime(values.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN));
      case FLOAT -> real(String.valueOf(values.getFloat()));
      case DOUBLE -> real(String.valueOf(values.getDouble()));
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> bytes(values.getBinary().getBytes());
    };
  }

  private LongFunction<String> wholeNumbers() {
    LogicalType logical = field.getLogicalType();
    if (logical != null && logical.isSetTIMESTAMP()) {
      return moments(unit(logical.getTIMESTAMP().getUnit()));
    }
    if (logical != null && logical.isSetTIME()) {
      ChronoUnit unit = unit(logical.getTIME().getUnit());
      return count -> DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(count, unit));
    }
    return switch (Objects.requireNonNullElse(field.getConverted_type(), ConvertedType.INT_64)) {
      case DATE -> days -> LocalDate.ofEpochDay(days).toString();
      case TIMESTAMP_MILLIS -> moments(ChronoUnit.MILLIS);
      case TIMESTAMP_MICROS -> moments(ChronoUnit.MICROS);
      case DECIMAL -> digits -> decimal(BigInteger.valueOf(digits));
      case UINT_32 -> bits -> Integer.toUnsignedString((int) bits);
      case UINT_64 -> Long::toUnsignedString;
      default -> Long::toString;
    };
  }

  private static ChronoUnit unit(TimeUnit unit) {
    return unit.isSetMILLIS()
        ? ChronoUnit.MILLIS
        : unit.isSetMICROS() ? ChronoUnit.MICROS : ChronoUnit.NANOS;
  }

  private static LongFunction<String> moments(ChronoUnit unit) {
    return count ->
        RowText.date(LocalDateTime.ofInstant(Instant.EPOCH.plus(count, unit), ZoneOffset.UTC));
  }

  /** The form that Spark writes: nanoseconds of the day, then the Julian day. */
  private static String impalaTime(ByteBuffer bytes) {
    long nanos = bytes.getLong();
    LocalDate day = LocalDate.ofEpochDay(bytes.getInt() - JULIAN_DAY_OF_1970);
    return RowText.date(day.atStartOfDay().plusNanos(nanos));
  }

  /** Ids become reals in a column with gaps, so a whole number is written as one. */
  private static String real(String number) {
    if (number.equals("NaN") || number.endsWith("Infinity")) {
      return number.equals("NaN") ? "" : number;
    }
    BigDecimal value = new BigDecimal(number).stripTrailingZeros();
    return Math.abs(value.scale()) > 20 ? number : value.toPlainString();
  }

  private String decimal(BigInteger digits) {
    BigDecimal value = new BigDecimal(digits, field.getScale());
    return Math.abs((long) value.scale()) > MOST_SCALE ? value.toString() : value.toPlainString();
  }

  /** Text as it is, and other bytes, such as a hash or an address, in hexadecimal. */
  private String bytes(byte[] bytes) {
    if (field.getConverted_type() == ConvertedType.DECIMAL) {
      return decimal(new BigInteger(bytes));
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean isText =
        field.isSetConverted_type() || text.chars().noneMatch(c -> c < ' ' || c == '\uFFFD');
    return isText ? text : "0x" + HexFormat.of().formatHex(bytes);
  }
}
