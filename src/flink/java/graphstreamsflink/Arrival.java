package graphstreamsflink;

import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.SimpleTypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;

/**
 * What one record of a topic gave.
 *
 * @param key its stream, or the topic's name if it has no edges
 * @param kind what it is
 * @param partition its partition
 * @param offset its place there
 * @param edges single edges of one time; nearly always one
 * @param text why it is bad, or the remark
 */
record Arrival(String key, Kind kind, int partition, long offset, List<Graph> edges, String text) {
  static final TypeInformation<Arrival> TYPE = new Serializer().typeOf(Arrival.class);

  /** The order of records with edges, which does not depend on when they were read. */
  static final Comparator<Arrival> BY_TIME =
      Comparator.comparingDouble(Arrival::time)
          .thenComparingInt(Arrival::partition)
          .thenComparingLong(Arrival::offset);

  /** Checkpoints hold these names. */
  enum Kind {
    /** Edges whose record has its stream as its Kafka key: that stream has one partition. */
    KEYED,
    /** Edges of a stream that may lie in any partition. */
    SPREAD,
    BAD,
    /** Something was read in a way that the user should know of. */
    REMARK
  }

  static Arrival read(StateReader in) {
    return new Arrival(
        in.readString(),
        Kind.valueOf(in.readString()),
        in.readInt(),
        in.readLong(),
        in.readList(in::readWeightedGraph),
        in.readString());
  }

  void write(StateWriter out) {
    out.writeString(key);
    out.writeString(kind.name());
    out.writeInt(partition);
    out.writeLong(offset);
    out.writeList(edges, out::writeWeightedGraph);
    out.writeString(text);
  }

  double time() {
    return Objects.requireNonNull(edges.get(0).time()).value();
  }

  /** Where the record is, and its time or else what is wrong with it. */
  String describe() {
    String what = edges.isEmpty() ? text : "its time is " + edges.get(0).time();
    return "partition " + partition + ", offset " + offset + ": " + what;
  }

  private static final class Snapshot extends SimpleTypeSerializerSnapshot<Arrival> {
    Snapshot() {
      super(Serializer::new);
    }
  }

  private static final class Serializer extends StoredSerializer<Arrival> {
    private static final long serialVersionUID = 1L;

    @Override
    void write(Arrival value, StateWriter out) {
      value.write(out);
    }

    @Override
    Arrival read(StateReader in) {
      return Arrival.read(in);
    }

    @Override
    public TypeSerializerSnapshot<Arrival> snapshotConfiguration() {
      return new Snapshot();
    }
  }
}
