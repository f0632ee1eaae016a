package moa.graphstreams;

import com.yahoo.labs.samoa.instances.Instance;
import com.yahoo.labs.samoa.instances.InstanceImpl;
import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** A MOA instance that carries a graph beside its attributes, also through copies. */
@Internal
public final class GraphInstance extends InstanceImpl {
  private static final long serialVersionUID = 1L;

  private transient Graph graph;

  public GraphInstance(Graph graph, double[] values) {
    super(1, values);
    this.graph = graph;
  }

  private GraphInstance(GraphInstance original) {
    super(original);
    graph = original.graph;
  }

  /** The graph of an instance that should have one. */
  public static Graph graphOf(Instance instance) {
    if (instance instanceof GraphInstance carrier) {
      return carrier.graph;
    }
    throw new InputException(
        "this stream's instances carry no graphs: use a graph stream such as GraphFileStream or"
            + " EdgeFileStream");
  }

  @Override
  public Instance copy() {
    return new GraphInstance(this);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    StateWriter state = new StateWriter();
    state.writeGraph(graph);
    out.writeObject(state.toBytes());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    graph = new StateReader((byte[]) in.readObject()).readGraph();
  }
}
