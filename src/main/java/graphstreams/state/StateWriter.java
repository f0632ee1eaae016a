package graphstreams.state;

import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes values one after another, for a {@link StateReader} to read in the same order. Whole
 * numbers are zigzag varints, doubles are their eight bytes with the lowest first, text is UTF-8,
 * and anything of varying size follows its length. The first number is the format's version.
 */
public final class StateWriter {
  /** The version of everything that is written through this class. */
  public static final int VERSION = 2;

  /** A kind is stored as its place in this list, which may only grow at its end. */
  static final List<Graph.Kind> KINDS =
      List.of(Graph.Kind.UNDIRECTED, Graph.Kind.DIRECTED, Graph.Kind.MOLECULE, Graph.Kind.CLIQUE);

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  public StateWriter() {
    writeInt(VERSION);
  }

  /** The stored form of one object. */
  public static byte[] bytesOf(Stateful state) {
    StateWriter out = new StateWriter();
    state.save(out);
    return out.toBytes();
  }

  public byte[] toBytes() {
    return bytes.toByteArray();
  }

  public void writeLong(long value) {
    long rest = (value << 1) ^ (value >> 63);
    while ((rest & ~0x7FL) != 0) {
      bytes.write((byte) (rest | 0x80));
      rest >>>= 7;
    }
    bytes.write((byte) rest);
  }

  public void writeInt(int value) {
    writeLong(value);
  }

  public void writeBoolean(boolean value) {
    writeLong(value ? 1 : 0);
  }

  public void writeDouble(double value) {
    long bits = Double.doubleToLongBits(value);
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      bytes.write((byte) (bits >>> shift));
    }
  }

  public void writeBytes(byte[] values) {
    writeInt(values.length);
    bytes.writeBytes(values);
  }

  public void writeString(String value) {
    writeBytes(value.getBytes(StandardCharsets.UTF_8));
  }

  public void writeInts(int[] values) {
    writeInt(values.length);
    for (int value : values) {
      writeInt(value);
    }
  }

  public void writeLongs(long[] values) {
    writeInt(values.length);
    for (long value : values) {
      writeLong(value);
    }
  }

  public void writeDoubles(double[] values) {
    writeInt(values.length);
    for (double value : values) {
      writeDouble(value);
    }
  }

  /** Writes a count, then has {@code writeOne} write each item. */
  public <T> void writeList(Collection<T> items, Consumer<T> writeOne) {
    writeInt(items.size());
    items.forEach(writeOne);
  }

  /** Writes whether there is a value, then has {@code writeOne} write it. */
  public <T> void writeOptional(@Nullable T value, Consumer<T> writeOne) {
    writeBoolean(value != null);
    if (value != null) {
      writeOne.accept(value);
    }
  }

  public void writeTime(Time time) {
    writeDouble(time.value());
    writeBoolean(time.calendar());
  }

  /** Writes a graph as {@link #writeGraph} does, and then its weights if it has any. */
  public void writeWeightedGraph(Graph graph) {
    writeGraph(graph);
    writeBoolean(graph.isWeighted());
    for (int e = 0; graph.isWeighted() && e < graph.edgeCount(); e++) {
      writeDouble(graph.weight(e));
    }
  }

  /** Writes a graph without its weights. */
  public void writeGraph(Graph graph) {
    writeInt(KINDS.indexOf(graph.kind()));
    writeInt(graph.vertexCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      writeString(graph.vertexLabel(v));
    }
    if (graph.kind() != Graph.Kind.CLIQUE) {
      writeInt(graph.edgeCount());
      for (int e = 0; e < graph.edgeCount(); e++) {
        writeInt(graph.source(e));
        writeInt(graph.target(e));
        writeString(graph.edgeLabel(e));
      }
    }
    writeOptional(graph.time(), this::writeTime);
    writeOptional(graph.name(), this::writeString);
    writeOptional(graph.classLabel(), this::writeString);
  }
}
