package graphstreamsflink;

import graphstreams.drift.Change;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.typeinfo.TypeInfo;
import org.apache.flink.api.common.typeinfo.TypeInfoFactory;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.SimpleTypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;

/**
 * A change in one of many streams.
 *
 * @param key the stream
 * @param change the change, whose index counts that stream's graphs; its evidence is dropped
 */
@TypeInfo(KeyedChange.Factory.class)
public record KeyedChange(String key, Change change) {
  /** The type by which Flink sends these. */
  public static final TypeInformation<KeyedChange> TYPE =
      new Serializer().typeOf(KeyedChange.class);

  public KeyedChange {
    change =
        new Change(
            change.index(),
            change.time(),
            change.kind(),
            change.score(),
            change.description(),
            change.start(),
            List.of());
  }

  /** Lets Flink find {@link #TYPE} by itself. */
  public static final class Factory extends TypeInfoFactory<KeyedChange> {
    public Factory() {}

    @Override
    public TypeInformation<KeyedChange> createTypeInfo(
        Type type, Map<String, TypeInformation<?>> parameters) {
      return TYPE;
    }
  }

  /** Names the serialiser in a checkpoint. */
  public static final class Snapshot extends SimpleTypeSerializerSnapshot<KeyedChange> {
    public Snapshot() {
      super(Serializer::new);
    }
  }

  private static final class Serializer extends StoredSerializer<KeyedChange> {
    private static final long serialVersionUID = 1L;

    @Override
    void write(KeyedChange value, StateWriter out) {
      out.writeString(value.key);
      Change change = value.change;
      out.writeLong(change.index());
      out.writeOptional(change.time(), out::writeTime);
      out.writeString(change.kind().name());
      out.writeDouble(change.score());
      out.writeString(change.description());
      out.writeLong(change.start());
    }

    @Override
    KeyedChange read(StateReader in) {
      return new KeyedChange(
          in.readString(),
          new Change(
              in.readLong(),
              in.readOptional(in::readTime),
              Change.Kind.valueOf(in.readString()),
              in.readDouble(),
              in.readString(),
              in.readLong(),
              List.of()));
    }

    @Override
    public TypeSerializerSnapshot<KeyedChange> snapshotConfiguration() {
      return new Snapshot();
    }
  }
}
