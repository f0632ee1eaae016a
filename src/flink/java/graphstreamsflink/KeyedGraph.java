package graphstreamsflink;

import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.lang.reflect.Type;
import java.util.Map;
import org.apache.flink.api.common.typeinfo.TypeInfo;
import org.apache.flink.api.common.typeinfo.TypeInfoFactory;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.SimpleTypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;

/**
 * The next graph of one of many streams.
 *
 * @param key the stream: a network or a tenant
 * @param graph the graph, which keeps its weights
 */
@TypeInfo(KeyedGraph.Factory.class)
public record KeyedGraph(String key, Graph graph) {
  /** The type by which Flink sends these. */
  public static final TypeInformation<KeyedGraph> TYPE = new Serializer().typeOf(KeyedGraph.class);

  /** Lets Flink find {@link #TYPE} by itself. */
  public static final class Factory extends TypeInfoFactory<KeyedGraph> {
    public Factory() {}

    @Override
    public TypeInformation<KeyedGraph> createTypeInfo(
        Type type, Map<String, TypeInformation<?>> parameters) {
      return TYPE;
    }
  }

  /** Names the serialiser in a checkpoint. */
  public static final class Snapshot extends SimpleTypeSerializerSnapshot<KeyedGraph> {
    public Snapshot() {
      super(Serializer::new);
    }
  }

  private static final class Serializer extends StoredSerializer<KeyedGraph> {
    private static final long serialVersionUID = 1L;

    @Override
    void write(KeyedGraph value, StateWriter out) {
      out.writeString(value.key);
      out.writeWeightedGraph(value.graph);
    }

    @Override
    KeyedGraph read(StateReader in) {
      String key = in.readString();
      return new KeyedGraph(key, in.version() < 2 ? in.readGraph() : in.readWeightedGraph());
    }

    @Override
    public TypeSerializerSnapshot<KeyedGraph> snapshotConfiguration() {
      return new Snapshot();
    }
  }
}
