package graphstreamsflink;

import graphstreams.run.JsonLine;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.SimpleTypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;

/**
 * Something that a job has found, ready to be written.
 *
 * @param table the table whose row it is; empty for a record of the output topic
 * @param key its stream
 * @param text a line of CSV, or for the topic of JSON
 */
record KeyedFinding(String table, String key, String text) {
  static final TypeInformation<KeyedFinding> TYPE = new Serializer().typeOf(KeyedFinding.class);

  static KeyedFinding forTopic(String key, JsonLine line) {
    return new KeyedFinding("", key, line.key(key).toString());
  }

  private static final class Snapshot extends SimpleTypeSerializerSnapshot<KeyedFinding> {
    Snapshot() {
      super(Serializer::new);
    }
  }

  private static final class Serializer extends StoredSerializer<KeyedFinding> {
    private static final long serialVersionUID = 1L;

    @Override
    void write(KeyedFinding value, StateWriter out) {
      out.writeString(value.table);
      out.writeString(value.key);
      out.writeString(value.text);
    }

    @Override
    KeyedFinding read(StateReader in) {
      return new KeyedFinding(in.readString(), in.readString(), in.readString());
    }

    @Override
    public TypeSerializerSnapshot<KeyedFinding> snapshotConfiguration() {
      return new Snapshot();
    }
  }
}
