package graphstreams.state;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.Time;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a {@link StateWriter} wrote. State that is cut short or comes from a newer release is
 * an {@link InputException}; other damage is for the checksum of the enclosing file to find.
 */
public final class StateReader {
  private final byte[] bytes;
  private final int version;
  private final Map<String, String> labels = new HashMap<>();
  private int position;

  public StateReader(byte[] bytes) {
    this.bytes = bytes;
    version = readInt();
    if (version > StateWriter.VERSION) {
      throw new InputException(
          "saved by a newer release (format "
              + version
              + "; this release reads up to "
              + StateWriter.VERSION
              + ")");
    }
  }

  /** Restores one object from {@link StateWriter#bytesOf}, and returns it. */
  public static <T extends Stateful> T restore(T unused, byte[] bytes) {
    StateReader in = new StateReader(bytes);
    unused.restore(in);
    if (in.position != bytes.length) {
      throw damaged();
    }
    return unused;
  }

  /** The {@link StateWriter#VERSION} that wrote this state. */
  public int version() {
    return version;
  }

  public long readLong() {
    long zigzag = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      long next = readByte();
      zigzag |= (next & 0x7F) << shift;
      if (next < 0x80) {
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
    }
    throw damaged();
  }

  public int readInt() {
    long value = readLong();
    if (value != (int) value) {
      throw damaged();
    }
    return (int) value;
  }

  public boolean readBoolean() {
    return readLong() != 0;
  }

  public double readDouble() {
    long bits = 0;
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      bits |= readByte() << shift;
    }
    return Double.longBitsToDouble(bits);
  }

  public byte[] readBytes() {
    int length = readCount();
    position += length;
    return Arrays.copyOfRange(bytes, position - length, position);
  }

  public String readString() {
    return new String(readBytes(), StandardCharsets.UTF_8);
  }

  public int[] readInts() {
    int[] values = new int[readCount()];
    Arrays.setAll(values, i -> readInt());
    return values;
  }

  public long[] readLongs() {
    long[] values = new long[readCount()];
    Arrays.setAll(values, i -> readLong());
    return values;
  }

  public double[] readDoubles() {
    double[] values = new double[readCount()];
    Arrays.setAll(values, i -> readDouble());
    return values;
  }

  /** Reads a count and that many items, into a list that the caller may change. */
  public <T> List<T> readList(Supplier<T> readOne) {
    List<T> items = new ArrayList<>();
    for (int left = readCount(); left > 0; left--) {
      items.add(readOne.get());
    }
    return items;
  }

  public <T> @Nullable T readOptional(Supplier<T> readOne) {
    return readBoolean() ? readOne.get() : null;
  }

  public Time readTime() {
    return new Time(readDouble(), readBoolean());
  }

  public Graph readGraph() {
    Graph.Kind kind = StateWriter.KINDS.get(readInt());
    List<String> vertices = readList(this::readLabel);
    Graph shape;
    if (kind == Graph.Kind.CLIQUE) {
      shape = Graph.clique(vertices);
    } else {
      GraphBuilder builder = Graph.builder(kind);
      vertices.forEach(builder::addVertex);
      for (int left = readCount(); left > 0; left--) {
        builder.addEdge(readInt(), readInt(), readLabel());
      }
      shape = builder.build();
    }
    return shape.with(
        readOptional(this::readTime),
        readOptional(this::readString),
        readOptional(this::readString));
  }

  public Graph readWeightedGraph() {
    Graph shape = readGraph();
    if (!readBoolean()) {
      return shape;
    }
    double[] weights = new double[shape.edgeCount()];
    Arrays.setAll(weights, e -> readDouble());
    return shape.weighted(weights);
  }

  /**
   * Equal labels share one string, so that restored graphs are no larger than the saved ones. Short
   * ones, such as atoms and bonds, do so across readers, as Flink has one for each graph.
   */
  private String readLabel() {
    return labels.computeIfAbsent(
        readString(), label -> label.length() <= 2 ? label.intern() : label);
  }

  /** Every item takes a byte at least, so a damaged count cannot claim more memory than that. */
  private int readCount() {
    int count = readInt();
    if (count < 0 || count > bytes.length - position) {
      throw damaged();
    }
    return count;
  }

  private long readByte() {
    if (position == bytes.length) {
      throw damaged();
    }
    return bytes[position++] & 0xFF;
  }

  private static InputException damaged() {
    return new InputException("the saved state is damaged");
  }
}
