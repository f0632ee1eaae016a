package graphstreamsflink;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.io.IOException;
import org.apache.flink.api.common.serialization.SerializerConfig;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.base.TypeSerializerSingleton;
import org.apache.flink.api.common.typeutils.base.array.BytePrimitiveArraySerializer;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/**
 * Sends an immutable value through Flink in the versioned form of {@link StateWriter}.
 *
 * @param <T> the value's class
 */
abstract class StoredSerializer<T> extends TypeSerializerSingleton<T> {
  private static final long serialVersionUID = 1L;

  abstract void write(T value, StateWriter out);

  abstract T read(StateReader in);

  /** The type that tells Flink to use this serialiser for a class. */
  final TypeInformation<T> typeOf(Class<T> type) {
    return new Type<>(type, this);
  }

  @Override
  public final void serialize(T value, DataOutputView target) throws IOException {
    StateWriter out = new StateWriter();
    write(value, out);
    BytePrimitiveArraySerializer.INSTANCE.serialize(out.toBytes(), target);
  }

  @Override
  public final T deserialize(DataInputView source) throws IOException {
    return read(new StateReader(BytePrimitiveArraySerializer.INSTANCE.deserialize(source)));
  }

  @Override
  public final T deserialize(T reuse, DataInputView source) throws IOException {
    return deserialize(source);
  }

  @Override
  public final void copy(DataInputView source, DataOutputView target) throws IOException {
    BytePrimitiveArraySerializer.INSTANCE.copy(source, target);
  }

  @Override
  public final T copy(T from) {
    return from;
  }

  @Override
  public final T copy(T from, T reuse) {
    return from;
  }

  @Override
  public final boolean isImmutableType() {
    return true;
  }

  /** Flink allows null where there is no blank value to fill in. */
  @Override
  public final @Nullable T createInstance() {
    return null;
  }

  @Override
  public final int getLength() {
    return -1;
  }

  private static final class Type<T> extends TypeInformation<T> {
    private static final long serialVersionUID = 1L;

    private final Class<T> type;
    private final TypeSerializer<T> serializer;

    Type(Class<T> type, TypeSerializer<T> serializer) {
      this.type = type;
      this.serializer = serializer;
    }

    @Override
    public TypeSerializer<T> createSerializer(SerializerConfig config) {
      return serializer;
    }

    @Override
    public Class<T> getTypeClass() {
      return type;
    }

    @Override
    public boolean isBasicType() {
      return false;
    }

    @Override
    public boolean isTupleType() {
      return false;
    }

    @Override
    public boolean isKeyType() {
      return false;
    }

    @Override
    public int getArity() {
      return 1;
    }

    @Override
    public int getTotalFields() {
      return 1;
    }

    @Override
    public boolean canEqual(Object other) {
      return other instanceof Type<?>;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Type<?> that && type == that.type;
    }

    @Override
    public int hashCode() {
      return type.getName().hashCode();
    }

    @Override
    public String toString() {
      return type.getSimpleName();
    }
  }
}
